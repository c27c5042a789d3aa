import type { TopoDS_Edge } from "opencascade.js";
import { lengthOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import { TOLERANCE } from "@/kernel/occt/space";
import { refuse } from "@/kernel/refusal";
import type { Roller } from "./rolling";
import type { Survey } from "./survey";

/** OpenCascade draws a smooth law through the radii that it is given, so each edge gives this many steps of ours. */
const STEPS = 16;

export const VARIATIONS = {
  linear: (share: number): number => share,
  /** Level at both ends. */
  cubic: (share: number): number => share * share * (3 - 2 * share),
};

/** Radii by the index of an edge, which holds for both its ends, and by that of a vertex, which overrules it. */
export interface Radii {
  readonly ofEdges: ReadonlyMap<number, number>;
  readonly ofVertices: ReadonlyMap<number, number>;
  readonly variation: keyof typeof VARIATIONS;
}

/** A radius, at a distance along a contour. */
interface Knot {
  readonly at: number;
  readonly radius: number;
}

function radiusAt(knots: readonly Knot[], at: number, variation: Radii["variation"]): number {
  const next = knots.find((knot) => knot.at > at);
  const last = knots.findLast((knot) => knot.at <= at);
  if (!next || !last) return (next ?? last)!.radius;
  return (
    last.radius + (next.radius - last.radius) * VARIATIONS[variation]((at - last.at) / (next.at - last.at))
  );
}

const abscissaOf = ({ names }: Survey, roller: Roller, contour: number, vertex: number): number =>
  roller.Abscissa(contour, own(oc.TopoDS.Vertex(names.vertex(vertex))));

function knotsOf(
  survey: Survey,
  roller: Roller,
  contour: number,
  pieces: TopoDS_Edge[],
  joints: number[],
  radii: Radii,
): Knot[] {
  const radiusOf = (piece: TopoDS_Edge) =>
    [...radii.ofEdges].find(([edge]) =>
      survey.names.piecesOfEdge(edge).some((each) => each.IsSame(piece)),
    )?.[1];
  const given = [
    ...Array.from(radii.ofVertices, ([vertex, radius]) => ({
      at: abscissaOf(survey, roller, contour, vertex),
      radius,
    })),
    ...pieces.flatMap((piece, index) => {
      const radius = radiusOf(piece);
      return radius === undefined ? [] : joints.slice(index, index + 2).map((at) => ({ at, radius }));
    }),
  ].filter(({ at }) => at > -TOLERANCE);
  const laps = roller.ClosedAndTangent(contour) ? [-joints.at(-1)!, 0, joints.at(-1)!] : [0];
  const all = given.flatMap(({ at, radius }) => laps.map((lap) => ({ at: at + lap, radius })));
  return all
    .filter((knot) => all.find(({ at }) => Math.abs(at - knot.at) < 100 * TOLERANCE) === knot)
    .sort((a, b) => a.at - b.at);
}

function varyContour(survey: Survey, roller: Roller, contour: number, radii: Radii): void {
  const pieces = Array.from({ length: roller.NbEdges(contour) }, (_, index) =>
    own(roller.Edge(contour, index + 1)),
  );
  const joints = [0];
  for (const piece of pieces) joints.push(joints.at(-1)! + lengthOf(piece).amount);
  const knots = knotsOf(survey, roller, contour, pieces, joints, radii);
  const { radius } = knots[0]!;
  pieces.forEach((_, index) => {
    if (knots.every((knot) => knot.radius === radius)) return roller.SetRadius(radius, contour, index + 1);
    const law = own(new oc.NCollection_Array1_gp_Pnt2d(0, STEPS));
    for (let step = 0; step <= STEPS; step++) {
      const share = step / STEPS;
      const at = joints[index]! * (1 - share) + joints[index + 1]! * share;
      law.SetValue(step, own(new oc.gp_Pnt2d(share, radiusAt(knots, at, radii.variation))));
    }
    roller.SetRadius(law, contour, index + 1);
  });
}

/** Gives every contour its radii. */
export function vary(survey: Survey, roller: Roller, radii: Radii): Roller {
  const contours = Array.from({ length: roller.NbContours() }, (_, index) => index + 1);
  for (const vertex of radii.ofVertices.keys()) {
    if (contours.some((contour) => abscissaOf(survey, roller, contour, vertex) > -TOLERANCE)) continue;
    refuse(
      "A radius is imposed at {0}, which is not on an edge of the fillet. Remove it, or pick its edge too.",
      {
        subjects: [survey.names.vertexReference(vertex)],
      },
    );
  }
  for (const contour of contours) varyContour(survey, roller, contour, radii);
  return roller;
}
