import {
  inOrder,
  turned,
  type EdgeReference,
  type FaceReference,
  type Origin,
  type ShapeReference,
  type VertexReference,
} from "@/lib/features/reference";
import type { Vec3 } from "@/lib/sketch/space";
import { areaOf, lengthOf, positionOf } from "@/kernel/occt/measure";
import { compoundOf, subShapes, type Shape } from "@/kernel/occt/shapes";
import { sortedOnce } from "./history";
import type { NamedShape } from "./named-shape";
import { clearlyNearest, placesOf, type Place } from "./place";
import { edgeShapes } from "./topology";

/** A face or an edge, described in full. An edge can be read in either direction. */
interface Reading {
  readonly index: number;
  readonly reference: FaceReference | EdgeReference;
}

const overlap = (a: readonly Origin[], b: readonly Origin[]) => a.some((origin) => b.includes(origin));

const indicesOf = (readings: readonly Reading[]) => [...new Set(readings.map(({ index }) => index))];

/** Every fact that a reference states. */
function marksOf(reference: FaceReference | EdgeReference): string[] {
  const groups =
    reference.kind === "face"
      ? [reference.origins, reference.neighbours ?? []]
      : [...reference.faces, ...(reference.ends ?? [])];
  return groups.flatMap((origins, group) => origins.map((origin) => `${group} ${origin}`));
}

/** Keeps the readings that fit every fact that any of them fits. If the facts disagree, keeps them all. */
function bestFitting(
  wanted: FaceReference | EdgeReference,
  readings: readonly Reading[],
): readonly Reading[] {
  const facts = new Set(marksOf(wanted));
  const fits = readings.map((reading) => {
    const marks = marksOf(reading.reference);
    return { reading, stated: marks.length, shared: marks.filter((mark) => facts.has(mark)) };
  });
  const fitted = new Set(fits.flatMap(({ shared }) => shared)).size;
  const best = fits.filter(({ shared }) => shared.length === fitted);
  const hasTieBreak = (wanted.kind === "face" ? wanted.neighbours : wanted.ends) !== undefined;
  const exact = best.filter(({ stated }) => hasTieBreak && stated === facts.size && fitted === facts.size);
  return ([exact, best].find((kept) => kept.length > 0) ?? fits).map(({ reading }) => reading);
}

/** Goes between references and the faces and edges of one shape. It lasts no longer than its scope. */
export class Names {
  private readonly facesByOrigin = new Map<Origin, number[]>();
  private readonly places = new Map<string, Place[]>();
  private verticesOfFace?: number[][];
  private faceShapes?: Shape[];
  private pieceShapes?: Shape[];

  constructor(private readonly named: NamedShape) {
    named.origins.forEach((origins, face) => {
      for (const origin of origins) {
        if (!this.facesByOrigin.get(origin)?.push(face)) this.facesByOrigin.set(origin, [face]);
      }
    });
  }

  face(index: number): Shape {
    return (this.faceShapes ??= subShapes(this.named.shape, "FACE"))[index]!;
  }

  piece(index: number): Shape {
    return (this.pieceShapes ??= edgeShapes(this.named.shape))[index]!;
  }

  piecesOfEdge(index: number): Shape[] {
    return this.named.topology.edges[index]!.pieces.map((piece) => this.piece(piece));
  }

  vertex(index: number): Shape {
    const { piece, isAtEnd } = this.named.topology.vertices[index]!;
    const edge = this.piece(piece);
    const isLast = isAtEnd !== (edge.Orientation() === "TopAbs_REVERSED");
    const ends = subShapes(edge, "VERTEX");
    return ends.find((end) => (end.Orientation() === "TopAbs_REVERSED") === isLast) ?? ends[0]!;
  }

  vertexPosition(index: number): Vec3 {
    return positionOf(this.vertex(index));
  }

  /** The faces or edges that a reference may mean: none if it is lost, and several if it is ambiguous. */
  matches(wanted: ShapeReference): number[] {
    if (wanted.kind === "face") {
      const faces = this.facesFrom(wanted.origins);
      if (faces.length < 2) return faces;
    }
    const tied =
      wanted.kind === "vertex"
        ? this.verticesAt(wanted)
        : indicesOf(bestFitting(wanted, this.readingsOf(wanted)));
    if (tied.length < 2 || !wanted.place) return tied;
    const nearest = clearlyNearest(wanted.place, this.placesOf(wanted.kind, tied));
    return nearest === undefined ? tied : [tied[nearest]!];
  }

  faceReference(index: number): FaceReference {
    const origins = this.named.origins[index]!;
    if (this.facesFrom(origins).length === 1) return { kind: "face", origins };
    return this.placed(this.describeFace(index), index);
  }

  edgeReference(index: number): EdgeReference {
    return this.placed(this.describeEdge(index), index);
  }

  vertexReference(index: number): VertexReference {
    const faces = this.named.topology.vertices[index]!.faces.map((face) => this.named.origins[face]!);
    return this.placed(
      { kind: "vertex", faces: faces.sort((a, b) => (a.join() < b.join() ? -1 : 1)) },
      index,
    );
  }

  reference(kind: ShapeReference["kind"], index: number): ShapeReference {
    if (kind === "vertex") return this.vertexReference(index);
    return kind === "face" ? this.faceReference(index) : this.edgeReference(index);
  }

  facesFrom(origins: readonly Origin[]): number[] {
    return [...new Set(origins.flatMap((origin) => this.facesByOrigin.get(origin) ?? []))];
  }

  edgesAround(origins: readonly Origin[]): number[] {
    return [...new Set(this.facesFrom(origins).flatMap((face) => this.named.topology.edgesOfFace[face]!))];
  }

  verticesAround(origins: readonly Origin[]): number[] {
    return [...new Set(this.facesFrom(origins).flatMap((face) => this.cornersOf(face)))];
  }

  private cornersOf(face: number): number[] {
    if (!this.verticesOfFace) {
      const lists = (this.verticesOfFace = this.named.origins.map((): number[] => []));
      this.named.topology.vertices.forEach(({ faces }, index) =>
        faces.forEach((at) => lists[at]!.push(index)),
      );
    }
    return this.verticesOfFace[face]!;
  }

  private verticesAt({ faces: wanted }: VertexReference): number[] {
    const { origins, topology } = this.named;
    const count = (side: readonly Origin[]) =>
      this.facesFrom(side).reduce((sum, face) => sum + this.cornersOf(face).length, 0);
    const [fewest = []] = wanted.toSorted((a, b) => count(a) - count(b));
    return this.verticesAround(fewest).filter((index) =>
      wanted.every((side) => topology.vertices[index]!.faces.some((face) => overlap(origins[face]!, side))),
    );
  }

  private placed<R extends ShapeReference>(reference: R, index: number): R {
    const tied = this.matches(reference);
    if (tied.length === 1) return reference;
    return { ...reference, place: this.placesOf(reference.kind, tied)[tied.indexOf(index)] };
  }

  private readingsOf(wanted: FaceReference | EdgeReference): Reading[] {
    if (wanted.kind === "face") {
      return this.facesFrom(wanted.origins).map((index) => ({ index, reference: this.describeFace(index) }));
    }
    const { topology } = this.named;
    const [left, right] = wanted.faces;
    // Searching from the side with fewer edges keeps a plate with many holes linear.
    const edgeCount = (side: readonly Origin[]) =>
      this.facesFrom(side).reduce((sum, face) => sum + topology.edgesOfFace[face]!.length, 0);
    return this.edgesAround(edgeCount(left) < edgeCount(right) ? left : right).flatMap((index) => {
      const forward = this.describeEdge(index);
      return [forward, turned(forward)]
        .filter(({ faces }) => overlap(faces[0], left) && overlap(faces[1], right))
        .map((reference) => ({ index, reference }));
    });
  }

  private originsOf(faces: readonly number[]): Origin[] {
    return sortedOnce(faces.flatMap((face) => this.named.origins[face]!));
  }

  private describeFace(index: number): FaceReference {
    const { edges, edgesOfFace } = this.named.topology;
    const around = edgesOfFace[index]!.flatMap((edge) => edges[edge]!.faces).filter((face) => face !== index);
    return { kind: "face", origins: this.named.origins[index]!, neighbours: this.originsOf(around) };
  }

  /** The faces come in the order of their origins, so that the reference does not depend on the kernel's order. */
  private describeEdge(index: number): EdgeReference {
    const { faces, ends } = this.named.topology.edges[index]!;
    const reference: EdgeReference = {
      kind: "edge",
      faces: [this.named.origins[faces[0]]!, this.named.origins[faces[1]]!],
      ends: [this.originsOf(ends[0]), this.originsOf(ends[1])],
    };
    return inOrder(reference);
  }

  private placesOf(kind: ShapeReference["kind"], tied: readonly number[]): Place[] {
    const key = `${kind} ${tied.join()}`;
    if (!this.places.has(key))
      this.places.set(key, placesOf(tied.map((index) => this.extentOf(kind, index))));
    return this.places.get(key)!;
  }

  /** The centre, and the radius of a circle of the same size. */
  private extentOf(kind: ShapeReference["kind"], index: number): number[] {
    if (kind === "vertex") return [...this.vertexPosition(index)];
    const { centre, amount } =
      kind === "face" ? areaOf(this.face(index)) : lengthOf(compoundOf(this.piecesOfEdge(index)));
    return [...centre, kind === "face" ? Math.sqrt(amount / Math.PI) : amount / (2 * Math.PI)];
  }
}
