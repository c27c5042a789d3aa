import { BufferGeometry, Group, Mesh } from "three";
import type { Vec3 } from "@/lib/sketch/space";
import type { SolidMesh } from "@/lib/update/geometry";
import type { Palette } from "./palette";
import { silhouetteOf } from "./silhouette";
import { SolidModel } from "./solid-model";
import { joinRuns, Strokes } from "./strokes";
import { screenColour, shadedMaterial, triangleGeometry } from "./surfaces";

export interface ShownSolid {
  readonly mesh: SolidMesh;
  /** The last good solid of a body that no longer builds. */
  readonly stale?: boolean;
  /** Its material's, in place of the theme's. */
  readonly colour?: string;
}

const EDGE_WIDTH = 1.2;

/** One body, in three draw calls however many faces it has. */
class BodyView extends Group {
  private readonly faces = new Mesh(new BufferGeometry(), shadedMaterial());
  private readonly outline = new Strokes({ width: EDGE_WIDTH, order: 3 });
  private readonly edges = new Strokes({ width: EDGE_WIDTH, order: 3 });
  private mesh: SolidMesh | undefined;
  private outlinedFrom: string | undefined;

  constructor() {
    super();
    this.faces.frustumCulled = false;
    this.add(this.faces, this.outline, this.edges);
  }

  show({ mesh, stale, colour }: ShownSolid, palette: Palette): void {
    if (mesh !== this.mesh) {
      this.mesh = mesh;
      this.outlinedFrom = undefined;
      this.faces.geometry.dispose();
      this.faces.geometry = triangleGeometry(mesh.positions, mesh.normals, mesh.triangles);
      this.edges.setSegments(mesh.segments);
    }
    const edge = stale ? palette.staleEdge : palette.edge;
    this.faces.material.uniforms.colour!.value = screenColour(
      stale ? palette.staleFace : (colour ?? palette.face),
    );
    this.outline.setColour(edge);
    this.edges.setColour(edge);
  }

  outlineFrom(direction: Vec3): void {
    if (!this.mesh || this.outlinedFrom === direction.join()) return;
    this.outlinedFrom = direction.join();
    this.outline.setSegments(silhouetteOf(this.mesh, direction));
  }

  release(): void {
    this.faces.geometry.dispose();
    this.faces.material.dispose();
    this.outline.release();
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

  outlineFrom(direction: Vec3): void {
    for (const body of this.bodies) body.outlineFrom(direction);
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
