import {
  Box3,
  BufferGeometry,
  Color,
  DoubleSide,
  Group,
  InvertStencilOp,
  Mesh,
  MeshBasicMaterial,
  NotEqualStencilFunc,
  ShaderMaterial,
  Sphere,
  ZeroStencilOp,
} from "three";
import { frameAt } from "@/lib/features/form";
import { toPlane, toWorld } from "@/lib/sketch/space";
import type { Plane, SolidMesh } from "@/lib/update/geometry";
import { outlineOfCut } from "./cut";
import { Strokes } from "./strokes";
import { screenColour, triangleGeometry } from "./surfaces";

const VERTEX = /* glsl */ `
  void main() {
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const HATCHING = /* glsl */ `
  uniform vec3 colour;
  uniform float slope;
  uniform float pitch;
  void main() {
    float across = abs(fract((gl_FragCoord.x + slope * gl_FragCoord.y) / pitch) - 0.5);
    gl_FragColor = vec4(mix(colour * 0.45, mix(colour, vec3(1.0), 0.35), smoothstep(0.02, 0.14, across)), 1.0);
  }`;

/** In CSS pixels. */
const PITCH = 10;
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;

/**
 * The hatched face that closes a cut body. Each face left of the body flips the stencil, which so ends up set just
 * where the line of sight passes through the cut.
 */
export class Cap extends Group {
  readonly outline = new Strokes({ width: 1.6, order: 3 });
  private readonly parity = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({
      ...{ side: DoubleSide, colorWrite: false, depthWrite: false, depthTest: false },
      ...{ stencilWrite: true, stencilZPass: InvertStencilOp },
    }),
  );
  private readonly sheet = new Mesh(
    new BufferGeometry(),
    new ShaderMaterial({
      ...{ vertexShader: VERTEX, fragmentShader: HATCHING, side: DoubleSide },
      ...{ polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2 },
      ...{ stencilWrite: true, stencilFunc: NotEqualStencilFunc },
      ...{ stencilZPass: ZeroStencilOp, stencilZFail: ZeroStencilOp },
      uniforms: { colour: { value: new Color() }, slope: { value: 1 }, pitch: { value: PITCH } },
    }),
  );

  /** Neighbouring ranks are hatched opposite ways. */
  constructor(rank: number) {
    super();
    this.parity.renderOrder = 1 + rank / 1000;
    this.sheet.renderOrder = 1 + (rank + 0.5) / 1000;
    this.sheet.material.uniforms.slope!.value = rank % 2 ? 1 : -1;
    this.parity.frustumCulled = this.sheet.frustumCulled = false;
    this.sheet.userData.isUncut = this.outline.userData.isUncut = true;
    this.add(this.parity, this.sheet, this.outline);
  }

  /** `faces` is the mesh as the body draws it, and stays the body's. */
  show(mesh: SolidMesh, faces: BufferGeometry, cut: Plane | undefined, colour: string): void {
    this.visible = cut !== undefined;
    if (!cut) return;
    const { center, radius } = new Box3().setFromArray(mesh.positions).getBoundingSphere(new Sphere());
    const frame = frameAt(cut.point, cut.normal);
    const [h, v] = toPlane(frame, center.toArray());
    this.parity.geometry = faces;
    this.sheet.geometry.dispose();
    this.sheet.geometry = triangleGeometry(
      Float32Array.from(SQUARE.flatMap(([x, y]) => toWorld(frame, [h + x * radius, v + y * radius]))),
    );
    this.sheet.material.uniforms.colour!.value = screenColour(colour);
    this.sheet.material.uniforms.pitch!.value = PITCH * Math.min(devicePixelRatio, 2);
    this.outline.setSegments(outlineOfCut(mesh, cut));
  }

  release(): void {
    for (const part of [this.parity.material, this.sheet.material, this.sheet.geometry]) part.dispose();
    this.outline.release();
  }
}
