import type { FaceReference } from "@/lib/features/reference";
import { cross3, dot3, scale3, unit3, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import type { Body } from "@/kernel/modelling/body";
import { indexOf } from "@/kernel/naming/locate";
import { Names } from "@/kernel/naming/names";
import type { Edge } from "@/kernel/naming/topology";
import { curveOf, lengthOf, surfaceOf } from "@/kernel/occt/measure";
import { oc, own, scoped } from "@/kernel/occt/scope";
import { compoundOf, subShapes, type Shape } from "@/kernel/occt/shapes";
import { coordinates, TOLERANCE, type Axis } from "@/kernel/occt/space";
import { distanceBetween, vertexAt } from "@/kernel/regions";

/** Unit vectors whose product is within this of 0 are square to each other. */
export const SQUARE = 1e-7;
const SMOOTH = 1e-6;
const EXTENT_STEPS = 32;

export const isSquare = (a: Vec3, b: Vec3): boolean => Math.abs(dot3(a, b)) < SQUARE;
export const isParallel = (a: Vec3, b: Vec3): boolean => Math.hypot(...cross3(a, b)) < SQUARE;

/** A place on a face's boundary. `inward` leads into the face, and `normal` out of the material. */
export interface Sample {
  readonly point: Vec3;
  readonly tangent: Vec3;
  readonly normal: Vec3;
  readonly inward: Vec3;
}

/** The least and the greatest height of a shape's edges along a unit vector. Curves are sampled. */
export function extentAlong(shape: Shape, direction: Vec3): [number, number] {
  const extent: [number, number] = [Infinity, -Infinity];
  for (const edge of subShapes(shape, "EDGE")) {
    scoped(() => {
      const curve = own(new oc.BRepAdaptor_Curve(own(oc.TopoDS.Edge(edge))));
      const [first, last] = [curve.FirstParameter(), curve.LastParameter()];
      const steps = curve.GetType() === "GeomAbs_Line" ? 1 : EXTENT_STEPS;
      for (let step = 0; step <= steps; step++) {
        const height = dot3(coordinates(curve.Value(first + ((last - first) * step) / steps)), direction);
        extent[0] = Math.min(extent[0], height);
        extent[1] = Math.max(extent[1], height);
      }
    });
  }
  return extent;
}

/** Answers questions about the faces and edges of a body, by their indices. It lasts no longer than its scope. */
export class Survey {
  readonly names: Names;

  constructor(readonly body: Body) {
    this.names = new Names(body);
    // The shapes must belong to this scope, not to an inner one that first asks for them.
    this.names.face(0);
    this.names.piece(0);
  }

  find(faces: readonly FaceReference[]): number[] {
    return [...new Set(faces.map((face) => indexOf(this.body, face, this.names)))];
  }

  edge(index: number): Edge {
    return this.body.topology.edges[index]!;
  }

  edgesOf(face: number): readonly number[] {
    return this.body.topology.edgesOfFace[face]!;
  }

  across(edge: number, face: number): number {
    const [left, right] = this.edge(edge).faces;
    return left === face ? right : left;
  }

  edgesBetween(first: number, second: number): number[] {
    return this.edgesOf(first).filter((edge) => this.across(edge, first) === second);
  }

  neighbours(face: number): number[] {
    return [...new Set(this.edgesOf(face).map((edge) => this.across(edge, face)))];
  }

  plane(face: number): Plane | undefined {
    return surfaceOf(this.names.face(face)).plane;
  }

  /** Whether a cut through its axis, if it has one, gives a line. */
  isStraightInSection(face: number): boolean {
    const { type } = surfaceOf(this.names.face(face));
    return type === "GeomAbs_Plane" || type === "GeomAbs_Cylinder" || type === "GeomAbs_Cone";
  }

  cylinder(face: number): (Axis & { readonly radius: number }) | undefined {
    const surface = own(new oc.BRepAdaptor_Surface(own(oc.TopoDS.Face(this.names.face(face))), false));
    if (surface.GetType() !== "GeomAbs_Cylinder") return undefined;
    const cylinder = own(surface.Cylinder());
    const axis = own(cylinder.Axis());
    const [point, direction] = [coordinates(axis.Location()), coordinates(axis.Direction())];
    return { point, direction, radius: cylinder.Radius() };
  }

  curve(edge: number): ReturnType<typeof curveOf> {
    return curveOf(this.names.piecesOfEdge(edge)[0]!);
  }

  length(edge: number): number {
    return lengthOf(compoundOf(this.names.piecesOfEdge(edge))).amount;
  }

  passesThrough(edge: number, point: Vec3): boolean {
    return distanceBetween(vertexAt(point), compoundOf(this.names.piecesOfEdge(edge))) < TOLERANCE;
  }

  /** `share` runs along the curve of the edge's first piece. The tangent has the face on its left. */
  sample(face: number, edge: number, share = 0.5): Sample {
    const piece = this.edge(edge).pieces[0]!;
    const { reversed } = this.body.topology.sidesOfFace[face]!.find((side) => side.piece === piece)!;
    const [faceShape, edgeShape] = [this.names.face(face), this.names.piece(piece)];
    return scoped(() => {
      const [support, border] = [own(oc.TopoDS.Face(faceShape)), own(oc.TopoDS.Edge(edgeShape))];
      const curve = own(new oc.BRepAdaptor_Curve(border));
      const at = curve.FirstParameter() * (1 - share) + curve.LastParameter() * share;
      const place = own(own(new oc.BRepAdaptor_Curve2d(border, support)).Value(at));
      const surface = own(new oc.BRepAdaptor_Surface(support, false));
      const slope = (u: number, v: number) => coordinates(surface.EvalDN(place.X(), place.Y(), u, v));
      const outward = support.Orientation() === "TopAbs_REVERSED" ? -1 : 1;
      const normal = scale3(unit3(cross3(slope(1, 0), slope(0, 1))), outward);
      const tangent = scale3(unit3(coordinates(curve.EvalDN(at, 1))), reversed ? -1 : 1);
      return { point: coordinates(curve.Value(at)), tangent, normal, inward: cross3(normal, tangent) };
    });
  }

  isSmooth(edge: number): boolean {
    const [left, right] = this.edge(edge).faces;
    return dot3(this.sample(left, edge).normal, this.sample(right, edge).normal) > 1 - SMOOTH;
  }

  /** The faces, with all those that continue them without a crease. */
  smoothlyJoined(faces: readonly number[]): number[] {
    const found = new Set(faces);
    for (const face of found) {
      for (const edge of this.edgesOf(face)) if (this.isSmooth(edge)) found.add(this.across(edge, face));
    }
    return [...found];
  }
}
