import { distanceTo, nearestOn } from "@/lib/sketch/geometry/curves";
import { cross, distance, scale, subtract, TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { Figures } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { demandPlain, headingAt, isPlain, type Plain } from "./carriers";

export interface Link {
  readonly id: string;
  readonly curve: Plain;
  /** 1 if the chain runs the curve's own way. */
  readonly sense: 1 | -1;
}

export interface Chain {
  readonly links: readonly Link[];
  readonly closed: boolean;
}

/** Where the chain enters a link, and where it leaves it. */
export function gatesOf({ curve, sense }: Pick<Link, "curve" | "sense">): [Vec2, Vec2] {
  if (curve.shape === "circle") return [curve.centre, curve.centre];
  return sense > 0 ? [curve.start, curve.end] : [curve.end, curve.start];
}

export const courseAt = ({ curve, sense }: Link, place: Vec2): Vec2 => scale(headingAt(curve, place), sense);

/** The curves of `among` that follow on from `seed`, either way, as far as an end or a fork. */
export function chainThrough(figures: Figures, seed: string, among: readonly string[]): Chain {
  const links: Link[] = [{ id: seed, curve: demandPlain(figures.get(seed), "offset"), sense: 1 }];
  if (links[0]!.curve.shape === "circle") return { links, closed: true };
  const candidates = among.flatMap((id) => {
    const curve = figures.get(id);
    return isPlain(curve) && curve.shape !== "circle"
      ? ([1, -1] as const).map((sense) => ({ id, curve, sense }))
      : [];
  });
  for (const forward of [true, false]) {
    for (;;) {
      const last = links.at(forward ? -1 : 0)!;
      const gate = gatesOf(last)[forward ? 1 : 0];
      const [next, fork] = candidates.filter(
        (link) => link.id !== last.id && distance(gatesOf(link)[forward ? 0 : 1], gate) <= TOLERANCE,
      );
      if (!next || fork) break;
      if (links.some(({ id }) => id === next.id)) return { links, closed: true };
      links.splice(forward ? links.length : 0, 0, next);
    }
  }
  return {
    links,
    closed: distance(gatesOf(links[0]!)[0], gatesOf(links.at(-1)!)[1]) <= TOLERANCE && links.length > 1,
  };
}

/** How far a place is to the left of a chain. */
export function leftOfChain({ links }: Chain, place: Vec2): number {
  const gap = Math.min(...links.map(({ curve }) => distanceTo(curve, place)));
  // Off a corner two links are equally near, and only the two together tell the side.
  const side = links
    .filter(({ curve }) => distanceTo(curve, place) <= gap + 1e-9)
    .reduce((sum, link) => {
      const foot = nearestOn(link.curve, place);
      return sum + cross(courseAt(link, foot), subtract(place, foot));
    }, 0);
  return side < 0 ? -gap : gap;
}
