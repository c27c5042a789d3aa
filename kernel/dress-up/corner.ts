import { faceOrigin, type Origin } from "@/lib/features/reference";
import { add, cross, distance, dot, scale, subtract } from "@/lib/sketch/geometry/plane";
import { add3, scale3, toWorld, type Vec2 } from "@/lib/sketch/space";
import type { Body } from "@/kernel/modelling/body";
import { add as fuse, cut } from "@/kernel/modelling/booleans";
import { sortedOnce } from "@/kernel/naming/history";
import { TOLERANCE } from "@/kernel/occt/space";
import { distanceBetween, vertexAt } from "@/kernel/regions";
import { seatedStrip, type Leg } from "./strip";
import { SQUARE, type Survey } from "./survey";
import { trackOf, wallOf, type Track, type Wall } from "./track";

/** A blend is named from each pair of its faces' origins, but from no more than this many of either. */
const MOST_SOURCES = 4;

export function blendOrigins(feature: string, left: readonly Origin[], right: readonly Origin[]): Origin[] {
  const pairs = left
    .slice(0, MOST_SOURCES)
    .flatMap((a) => right.slice(0, MOST_SOURCES).map((b) => [a, b].sort()));
  return sortedOnce(pairs.map((pair) => faceOrigin(feature, "blend", ...pair)));
}

/** Two walls in one section, and the point where their lines meet. */
export interface Corner {
  readonly track: Track;
  readonly walls: readonly [Wall, Wall];
  readonly apex: Vec2;
  readonly isConvex: boolean;
}

/** The section of a fillet: an arc from a point of each wall to the other. */
export interface Ball {
  readonly centre: Vec2;
  readonly contacts: readonly [Vec2, Vec2];
}

export function cornerOf(track: Track, first?: Wall, second?: Wall): Corner | undefined {
  if (!first || !second || Math.abs(cross(first.normal, second.normal)) < SQUARE) return undefined;
  const lean = dot(first.inward, second.normal);
  const apex = add(
    first.point,
    scale(first.inward, dot(subtract(second.point, first.point), second.normal) / lean),
  );
  const leadsAway = ({ point, inward }: Wall) => dot(subtract(point, apex), inward) > -TOLERANCE;
  if (!leadsAway(first) || !leadsAway(second) || lean * dot(second.inward, first.normal) < 0)
    return undefined;
  return { track, walls: [first, second], apex, isConvex: lean < 0 };
}

export function cornerAt(survey: Survey, edge: number, track = trackOf(survey, edge)): Corner | undefined {
  const [left, right] = survey.edge(edge).faces;
  return track && cornerOf(track, wallOf(survey, track, left, edge), wallOf(survey, track, right, edge));
}

/** How far from the apex a ball of radius 1 touches the walls. */
export const setbackOf = ({ walls: [first, second] }: Corner): number =>
  (1 + dot(first.inward, second.inward)) / Math.abs(cross(first.inward, second.inward));

export function ballIn(corner: Corner, radius: number): Ball {
  const { apex, walls, isConvex } = corner;
  const contact = ({ inward }: Wall) => add(apex, scale(inward, radius * setbackOf(corner)));
  const centre = add(contact(walls[0]), scale(walls[0].normal, isConvex ? -radius : radius));
  return { centre, contacts: [contact(walls[0]), contact(walls[1])] };
}

/** Whether the wall's face is there at this point of the section, somewhere along the wall's edge. */
export function reaches(survey: Survey, { frame, isRound }: Track, wall: Wall, point: Vec2): boolean {
  if (distance(point, wall.point) < TOLERANCE) return true;
  const shifts = isRound ? [0] : [0, -0.4, 0.4].map((share) => share * survey.length(wall.edge));
  return shifts.some((shift) => {
    const place = vertexAt(add3(toWorld(frame, point), scale3(frame.normal, shift)));
    return distanceBetween(place, survey.names.face(wall.face)) < TOLERANCE;
  });
}

/** Material to take away or to add. */
export interface Strip {
  readonly body: Body;
  readonly removes: boolean;
}

/** All that lies between the ball and the apex, if the walls are wide enough to hold it. No centre makes a bevel. */
export function spandrelOf(
  survey: Survey,
  corner: Corner,
  ball: Pick<Ball, "contacts"> & Partial<Ball>,
  blend: readonly Origin[],
): Strip | undefined {
  const { track, walls, apex, isConvex: removes } = corner;
  if (!walls.every((wall, index) => reaches(survey, track, wall, ball.contacts[index]!))) return undefined;
  const { origins } = survey.body;
  const legs: Leg[] = [
    { from: ball.contacts[0], origins: origins[walls[0].face]! },
    { from: apex, origins: origins[walls[1].face]! },
    { from: ball.contacts[1], centre: ball.centre, origins: blend },
  ];
  const body = seatedStrip(survey, track, { edges: walls.map(({ edge }) => edge), legs, removes });
  return body && { body, removes };
}

export const withStrips = (body: Body, strips: readonly Strip[]): Body =>
  strips.reduce(
    (rest, strip) => (strip.removes ? cut(rest, strip.body, "fillet") : fuse(rest, strip.body)),
    body,
  );
