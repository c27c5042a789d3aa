import { distance } from "@/lib/sketch/geometry/plane";
import { add3, cross3, dot3, scale3, subtract3, unit3 } from "@/lib/sketch/space";
import type { Body } from "@/kernel/modelling/body";
import { ballIn, blendOrigins, cornerAt, setbackOf, spandrelOf, withStrips, type Corner } from "./corner";
import { isSquare, type Survey } from "./survey";
import { follows, frameAcross, trackOf, type Track } from "./track";

type Pair<T> = readonly [T, T];

/** Three planes that meet in a point hold a cone, whose axis makes the same angle with each. */
function coneTrack(survey: Survey, [first, second]: Pair<number>, removed: number): Track | undefined {
  const [a, b, c] = [survey.across(first, removed), survey.across(second, removed), removed].map((face) =>
    survey.plane(face),
  );
  if (!a || !b || !c) return undefined;
  const { point, tangent } = survey.sample(removed, first);
  if (isSquare(tangent, b.normal)) return undefined;
  const apex = add3(
    point,
    scale3(tangent, dot3(subtract3(b.point, point), b.normal) / dot3(tangent, b.normal)),
  );
  const axis = unit3(cross3(subtract3(a.normal, c.normal), subtract3(b.normal, c.normal)));
  return { frame: frameAcross(point, axis), apex };
}

/** The corners at two edges of a face, in one section, if one ball can touch all three faces. */
export function cornersBeside(
  survey: Survey,
  edges: Pair<number>,
  removed: number,
): Pair<Corner> | undefined {
  const plain = trackOf(survey, edges[0]);
  const track = plain && follows(survey, plain, edges[1]) ? plain : coneTrack(survey, edges, removed);
  const [first, second] = edges.map((edge) => track && cornerAt(survey, edge, track));
  return first && second && first.isConvex === second.isConvex ? [first, second] : undefined;
}

/** Two fillets that meet on the face between them. `sides` are the other two faces. */
export function roundOver(
  survey: Survey,
  corners: Pair<Corner>,
  sides: Pair<number>,
  feature: string,
): Body | undefined {
  const radius = distance(corners[0].apex, corners[1].apex) / (setbackOf(corners[0]) + setbackOf(corners[1]));
  const origins = blendOrigins(feature, survey.body.origins[sides[0]]!, survey.body.origins[sides[1]]!);
  const strips = corners.map((corner) => spandrelOf(survey, corner, ballIn(corner, radius), origins));
  return strips.every((strip) => strip !== undefined) ? withStrips(survey.body, strips) : undefined;
}
