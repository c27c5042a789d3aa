import { BufferGeometry, Group, Mesh } from "three";
import type { SolidMesh } from "@/lib/update/geometry";
import type { Palette } from "./palette";
import { SolidModel } from "./solid-model";
import { joinRuns, Strokes } from "./strokes";
import { outlineMaterial, screenColour, shadedMaterial, triangleGeometry } from "./surfaces";

export interface ShownSolid {
  readonly mesh: SolidMesh;
  /** The last good solid of a body that no longer builds. */
  readonly stale?: boolean;
}

const EDGE_WIDTH = 1.2;

/** One body, in three draw calls however many faces it has. */
class BodyView extends Group {
  private readonly faces = new Mesh(new BufferGeometry(), shadedMaterial());
  private readonly outline = new Mesh(this.faces.geometry, outlineMaterial());
  private readonly edges = new Strokes({ width: EDGE_WIDTH, order: 3 });
  private mesh: SolidMesh | undefined;

  constructor() {
    super();
    this.outline.renderOrder = 1;
    this.faces.frustumCulled = this.outline.frustumCulled = false;
    this.add(this.faces, this.outline, this.edges);
  }

  show({ mesh, stale }: ShownSolid, palette: Palette): void {
    if (mesh !== this.mesh) {
      this.mesh = mesh;
      this.faces.geometry.dispose();
      this.faces.geometry = this.outline.geometry = triangleGeometry(
        mesh.positions,
        mesh.normals,
        mesh.triangles,
      );
      this.edges.setSegments(mesh.segments);
    }
    const edge = stale ? palette.staleEdge : palette.edge;
    this.faces.material.uniforms.colour!.value = screenColour(stale ? palette.staleFace : palette.face);
    this.outline.material.uniforms.colour!.value = screenColour(edge);
    this.edges.setColour(edge);
  }

  setPixelSize(size: number): void {
    this.outline.material.uniforms.width!.value = size * EDGE_WIDTH;
  }

  release(): void {
    this.faces.geometry.dispose();
    this.faces.material.dispose();
    this.outline.material.dispose();
    this.edges.release();
  }
}

/** The solids on show, and the faint edges of the ones that are picked in their place. */
export class SolidLayer extends Group {
  shown: readonly SolidModel[] = [];
  ghosts: readonly SolidModel[] = [];
  private readonly bodies: BodyView[] = [];
  private readonly ghostEdges = new Strokes({ width: 1, order: 2, opacity: 0.35 });
  private readonly models = new WeakMap<SolidMesh, SolidModel>();

  constructor() {
    super();
    this.add(this.ghostEdges);
  }

  get pickable(): readonly SolidModel[] {
    return this.ghosts.length > 0 ? this.ghosts : this.shown;
  }

  show(solids: readonly ShownSolid[], ghosts: readonly SolidMesh[], palette: Palette): void {
    for (const body of this.bodies.splice(solids.length)) body.removeFromParent().release();
    solids.forEach((solid, index) => {
      const body = (this.bodies[index] ??= new BodyView());
      if (!body.parent) this.add(body);
      body.show(solid, palette);
    });
    this.shown = solids.map(({ mesh }) => this.modelOf(mesh));
    this.ghosts = ghosts.map((mesh) => this.modelOf(mesh));
    this.ghostEdges.setSegments(joinRuns(ghosts.map(({ segments }) => segments)));
    this.ghostEdges.setColour(palette.sketch);
  }

  setPixelSize(size: number): void {
    for (const body of this.bodies) body.setPixelSize(size);
  }

  release(): void {
    for (const part of [...this.bodies, this.ghostEdges]) part.release();
  }

  private modelOf(mesh: SolidMesh): SolidModel {
    const model = this.models.get(mesh) ?? new SolidModel(mesh);
    this.models.set(mesh, model);
    return model;
  }
}
