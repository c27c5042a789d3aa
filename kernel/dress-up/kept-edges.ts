import { add, distance, dot, leftOf, midpoint, scale, subtract, unit } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { TOLERANCE } from "@/kernel/occt/space";
import { setbackOf, type Ball, type Corner } from "./corner";
import type { Survey } from "./survey";
import { follows, wallOf, type Wall } from "./track";

/** Where the nearest kept edge crosses a wall, if it runs all along the corner and the fillet would pass it. */
function stopOn(
  survey: Survey,
  corner: Corner,
  wall: Wall,
  kept: readonly number[],
  radius: number,
): Vec2 | undefined {
  const { track, apex } = corner;
  const depthOf = (point: Vec2) => dot(subtract(point, apex), wall.inward);
  return kept
    .filter((edge) => survey.edgesOf(wall.face).includes(edge) && follows(survey, track, edge))
    .filter((edge) => track.isRound || survey.length(edge) > survey.length(wall.edge) - TOLERANCE)
    .map((edge) => wallOf(survey, track, wall.face, edge)!.point)
    .filter((point) => depthOf(point) > TOLERANCE && depthOf(point) < radius * setbackOf(corner) - TOLERANCE)
    .sort((a, b) => depthOf(a) - depthOf(b))[0];
}

function ballThrough({ apex }: Corner, first: Vec2, second: Vec2, radius: number): Ball {
  const middle = midpoint(first, second);
  const across = leftOf(unit(subtract(second, first)));
  const rise =
    Math.sqrt(radius ** 2 - distance(first, middle) ** 2) * Math.sign(dot(across, subtract(middle, apex)));
  return { centre: add(middle, scale(across, rise)), contacts: [first, second] };
}

/** The ball that rolls on the kept edges which are in its way, or nothing if none is. */
export function rollingBall(
  survey: Survey,
  corner: Corner,
  kept: readonly number[],
  radius: number,
): Ball | undefined {
  const stops = corner.walls.map((wall) => stopOn(survey, corner, wall, kept, radius));
  const [first, second] = stops;
  const stop = first ?? second;
  if (!stop) return undefined;
  if (first && second) return ballThrough(corner, first, second, radius);
  const { inward, normal } = corner.walls[first ? 1 : 0];
  const lift = scale(normal, corner.isConvex ? -radius : radius);
  const offset = subtract(stop, add(corner.apex, lift));
  const travel = dot(offset, inward) + Math.sqrt(radius ** 2 - dot(offset, normal) ** 2);
  const contact = add(corner.apex, scale(inward, travel));
  return { centre: add(contact, lift), contacts: first ? [stop, contact] : [contact, stop] };
}
