import { boundsOf } from "@/lib/sketch/geometry/curves";
import { add, boundsAround, distance, scale } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { type Chain, headingAt } from "./chains";
import { facesAlong, regionOf, stepsRound } from "./loops";
import { networkOf, type Piece } from "./network";
import type { Region } from "./types";

/** The id of the sides of the box that closes an open chain. */
export const FENCE = "fence";

const MARGIN = 2;

const segment = (id: string, start: Vec2, end: Vec2): Piece => ({ id, curve: { shape: "line", start, end } });

/** What lies to the left of an open chain whose ends run straight on, within a box round it and some points. */
export function leftSideOf(chain: Chain, points: readonly Vec2[]): Region[] {
  const own = chain.map(({ curve }) => boundsOf(curve)).flatMap(({ low, high }) => [low, high]);
  const box = boundsAround([...points, ...own]);
  // Unequal margins keep a diagonal from ending at a corner of the box.
  const [low, high] = [add(box.low, [-MARGIN, -1.3 * MARGIN]), add(box.high, [1.7 * MARGIN, MARGIN])];
  const corners: Vec2[] = [low, [high[0], low[1]], high, [low[0], high[1]]];
  const [first, last, reach] = [chain[0]!, chain.at(-1)!, distance(low, high)];
  const network = networkOf([
    ...chain,
    segment(first.id, first.start, add(first.start, scale(headingAt(first, "start"), -reach))),
    segment(last.id, last.end, add(last.end, scale(headingAt(last, "end"), reach))),
    ...corners.map((corner, index) => segment(FENCE, corners.at(index - 1)!, corner)),
  ]);
  const ways = new Map<Piece, boolean>(chain.map((link) => [link, link.backward]));
  return (network ? facesAlong(network, [...network.values()].flat()) : [])
    .filter((face) => stepsRound(face).some(({ piece, from, to }) => ways.get(piece) === to < from))
    .map(regionOf);
}
