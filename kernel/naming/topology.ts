import { scoped } from "@/kernel/occt/scope";
import { hashOf, ShapeIndex, subShapes, type Shape } from "@/kernel/occt/shapes";

type Pair<T> = readonly [T, T];

/** What a designer calls an edge: OpenCascade's edges between two faces, joined where only a seam parts them. */
export interface Edge {
  /** The face on the left, seen from outside, and the one on the right. */
  readonly faces: Pair<number>;
  /** The other faces at its start and at its end. */
  readonly ends: Pair<readonly number[]>;
  /** Indices into `edgeShapes`. */
  readonly pieces: readonly number[];
}

/** How a shape's faces meet, as plain indices. They mean nothing outside that shape, and are never stored. */
export interface Topology {
  readonly edges: readonly Edge[];
  readonly edgesOfFace: readonly (readonly number[])[];
  readonly faceHashes: readonly number[];
  readonly pieceHashes: readonly number[];
}

interface Piece {
  readonly index: number;
  readonly faces: number[];
  readonly vertices: { readonly vertex: number; readonly isStart: boolean }[];
}

/** OpenCascade's edges, each once, seams included. */
export const edgeShapes = (shape: Shape): Shape[] => new ShapeIndex(subShapes(shape, "EDGE")).shapes;

function survey(shape: Shape) {
  const faces = subShapes(shape, "FACE");
  const edges = new ShapeIndex();
  const vertices = new ShapeIndex();
  const pieces: Piece[] = [];
  const facesAt: Set<number>[] = [];
  const verticesOf = (edge: Shape) =>
    subShapes(edge, "VERTEX").map((end) => ({
      vertex: vertices.add(end),
      isStart: end.Orientation() === "TopAbs_FORWARD",
    }));
  faces.forEach((face, faceIndex) => {
    for (const edge of subShapes(face, "EDGE")) {
      const index = edges.add(edge);
      const piece = (pieces[index] ??= { index, faces: [], vertices: verticesOf(edge) });
      if (!piece.faces.includes(faceIndex)) piece.faces.push(faceIndex);
      for (const { vertex } of piece.vertices) (facesAt[vertex] ??= new Set()).add(faceIndex);
    }
  });
  return { pieces, facesAt, faceHashes: faces.map(hashOf), pieceHashes: edges.hashes };
}

function chains(pieces: readonly Piece[], isJoint: (vertex: number) => boolean): Piece[][] {
  const jointsOf = (piece: Piece) => piece.vertices.map(({ vertex }) => vertex).filter(isJoint);
  const piecesAt: Piece[][] = [];
  for (const piece of pieces) for (const joint of jointsOf(piece)) (piecesAt[joint] ??= []).push(piece);
  const left = new Set(pieces);
  const found: Piece[][] = [];
  for (const first of left) {
    const chain = new Set([first]);
    for (const piece of chain) {
      left.delete(piece);
      for (const next of jointsOf(piece).flatMap((joint) => piecesAt[joint]!)) chain.add(next);
    }
    found.push([...chain]);
  }
  return found;
}

export function topologyOf(shape: Shape): Topology {
  const { pieces, facesAt, faceHashes, pieceHashes } = scoped(() => survey(shape));
  const borders = pieces.filter(({ faces }) => faces.length > 1);
  const edges = chains(borders, (vertex) => facesAt[vertex]!.size === 2).map((chain): Edge => {
    const [left, right] = chain[0]!.faces as [number, number];
    const facesAtEnd = (start: boolean) =>
      chain
        .flatMap(({ vertices }) => vertices.filter(({ isStart }) => isStart === start))
        .flatMap(({ vertex }) => [...facesAt[vertex]!])
        .filter((face) => face !== left && face !== right);
    const ends = [facesAtEnd(true), facesAtEnd(false)] as const;
    return { faces: [left, right], ends, pieces: chain.map(({ index }) => index) };
  });
  const edgesOfFace = faceHashes.map((): number[] => []);
  edges.forEach(({ faces }, index) => faces.forEach((face) => edgesOfFace[face]!.push(index)));
  return { edges, edgesOfFace, faceHashes, pieceHashes };
}
