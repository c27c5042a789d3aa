import type { BRepFilletAPI_MakeFillet } from "opencascade.js";
import { faceOrigin, type Origin, type ShapeReference } from "@/lib/features/reference";
import { FaceNames, sortedOnce } from "@/kernel/naming/history";
import { pickedEdges } from "@/kernel/naming/locate";
import { Names } from "@/kernel/naming/names";
import { attempt, oc, own, scoped } from "@/kernel/occt/scope";
import { drain, subShapes } from "@/kernel/occt/shapes";
import { refuse } from "@/kernel/refusal";
import { Body } from "./body";

/** A blend is named from each pair of its faces' origins, but from no more than this many of either. */
const MOST_SOURCES = 4;
/** How many edges of a failed fillet are tried alone, to find the one to blame. */
const MOST_SUSPECTS = 12;

interface Fillet {
  readonly feature: string;
  readonly body: Body;
  readonly names: Names;
  readonly radius: number;
}

function blendOrigins(feature: string, left: readonly Origin[], right: readonly Origin[]): Origin[] {
  const pairs = left
    .slice(0, MOST_SOURCES)
    .flatMap((a) => right.slice(0, MOST_SOURCES).map((b) => [a, b].sort()));
  return sortedOnce(pairs.map((pair) => faceOrigin(feature, "blend", ...pair)));
}

function nameFillet(maker: BRepFilletAPI_MakeFillet, { feature, body, names }: Fillet): Body {
  const result = new FaceNames(own(maker.Shape()));
  result.inherit(body, maker);
  const rounded = body.topology.edges.flatMap((edge, index) =>
    names
      .piecesOfEdge(index)
      .filter((piece) => maker.Contour(own(oc.TopoDS.Edge(piece))) > 0)
      .map((piece) => ({ ...edge, piece })),
  );
  for (const { faces, ends, piece } of rounded) {
    const origins = blendOrigins(feature, body.origins[faces[0]]!, body.origins[faces[1]]!);
    result.name(drain(maker.Generated(piece)), origins);
    for (const vertex of subShapes(piece, "VERTEX")) {
      const others = ends[vertex.Orientation() === "TopAbs_FORWARD" ? 0 : 1];
      const sources = sortedOnce([...faces, ...others].map((face) => body.origins[face]![0]!));
      result.name(drain(maker.Generated(vertex)), [faceOrigin(feature, "corner", ...sources)]);
    }
  }
  result.name(result.unnamed(), [faceOrigin(feature, "corner")]);
  return new Body(result.shape, result.origins);
}

function round(fillet: Fillet, edges: readonly number[]): Body | "smooth" | undefined {
  return attempt(() => {
    const maker = own(new oc.BRepFilletAPI_MakeFillet(fillet.body.shape));
    for (const piece of edges.flatMap((edge) => fillet.names.piecesOfEdge(edge))) {
      maker.Add(fillet.radius, own(oc.TopoDS.Edge(piece)));
    }
    if (maker.NbContours() === 0) return "smooth";
    maker.Build();
    if (!maker.IsDone()) return undefined;
    const result = nameFillet(maker, fillet);
    return result.isSound() ? result : undefined;
  });
}

function blame(fillet: Fillet, edges: readonly number[]): never {
  const failsAlone = (edge: number) => scoped(() => round(fillet, [edge]) === undefined);
  const culprit = edges.length === 1 ? edges[0] : edges.slice(0, MOST_SUSPECTS).find(failsAlone);
  if (culprit !== undefined) {
    refuse("A fillet of this radius does not fit on {0}. Try a smaller radius.", {
      subjects: [fillet.names.edgeReference(culprit)],
    });
  }
  refuse("Fillets of this radius do not fit on {0} and the other edges together. Try a smaller radius.", {
    subjects: edges.map((edge) => fillet.names.edgeReference(edge)),
  });
}

/** Rounds the picked edges, and those that continue them tangentially. */
export function roundEdges(
  body: Body,
  picks: readonly ShapeReference[],
  radius: number,
  feature: string,
): Body {
  const fillet = { feature, body, radius, names: new Names(body) };
  const edges = pickedEdges(body, fillet.names, picks);
  const result = round(fillet, edges);
  if (result === "smooth") {
    refuse("There is no sharp corner to round at {0}. Pick a sharp edge.", { subjects: picks });
  }
  return result ?? blame(fillet, edges);
}
