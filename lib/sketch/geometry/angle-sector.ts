import { directionOf, dot, meetingOf, midpoint, scale, type Span, subtract, turnBetween } from "./plane";
import type { Vec2 } from "@/lib/sketch/space";

/** One of the four angles that two lines make. */
export interface Sector {
  /** Whether each line bounds the sector from its end toward its start. */
  readonly reversed: readonly [boolean, boolean];
  readonly rays: readonly [Vec2, Vec2];
  /** 1 if the sector runs counter-clockwise from the first line, else -1. */
  readonly sense: 1 | -1;
}

/** Without a stored choice, this is the sector in which the two lines mostly lie. */
export function sectorOf(a: Span, b: Span, stored?: readonly [boolean, boolean], clockwise = false): Sector {
  const vertex = meetingOf(a, b);
  const runsInward = (line: Span) =>
    vertex !== undefined && dot(directionOf(line), subtract(midpoint(line.start, line.end), vertex)) < -1e-9;
  const reversed = stored ?? [runsInward(a), runsInward(b)];
  const rays = [
    scale(directionOf(a), reversed[0] ? -1 : 1),
    scale(directionOf(b), reversed[1] ? -1 : 1),
  ] as const;
  return { reversed, rays, sense: (stored ? clockwise : turnBetween(...rays) < 0) ? -1 : 1 };
}
