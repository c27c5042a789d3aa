import type { Reference } from "@/lib/features/reference";
import { add3, scale3, toWorld, type Frame, type Vec2, type Vec3 } from "@/lib/sketch/space";
import { project, type Lens } from "./lens";

type Glyph =
  | { readonly shape: "dot"; readonly at: Vec3 }
  | { readonly shape: "curve"; readonly points: readonly Vec3[] }
  /** `pixels` long, whatever the zoom. */
  | { readonly shape: "arm"; readonly at: Vec3; readonly direction: Vec3; readonly pixels: number }
  /** From one corner to the other, in pixels along the frame's axes. */
  | { readonly shape: "tile"; readonly frame: Frame; readonly from: Vec2; readonly to: Vec2 };

/** A datum, or something else to pick that is drawn over the solids. */
export type Mark = Glyph & {
  readonly reference: Reference;
  readonly name?: string;
  readonly tint?: "x" | "y" | "z" | "sketch";
};

/** How near the pointer must be, in pixels. Smaller things reach further, and are preferred. */
const REACH = { dot: 7, arm: 5, curve: 5, tile: 3 };

/** The points of a mark that do not depend on the zoom. */
export function anchorsOf(mark: Mark): readonly Vec3[] {
  if (mark.shape === "curve") return mark.points;
  return [mark.shape === "tile" ? mark.frame.origin : mark.at];
}

export function outlineOf(mark: Mark, { zoom }: Lens): readonly Vec3[] {
  if (mark.shape === "dot" || mark.shape === "curve") return anchorsOf(mark);
  if (mark.shape === "arm") return [mark.at, add3(mark.at, scale3(mark.direction, mark.pixels / zoom))];
  const { frame, from, to } = mark;
  const corners: Vec2[] = [from, [to[0], from[1]], to, [from[0], to[1]], from];
  return corners.map(([h, v]) => toWorld(frame, [h / zoom, v / zoom]));
}

function gapTo(outline: readonly Vec2[], [x, y]: Vec2, isFilled: boolean): number {
  let gap = Math.hypot(outline[0]![0] - x, outline[0]![1] - y);
  const sides = new Set<number>();
  for (let index = 1; index < outline.length; index++) {
    const [[startX, startY], [endX, endY]] = [outline[index - 1]!, outline[index]!];
    const [runX, runY] = [endX - startX, endY - startY];
    const along = ((x - startX) * runX + (y - startY) * runY) / (runX ** 2 + runY ** 2 || 1);
    const share = Math.min(1, Math.max(0, along));
    gap = Math.min(gap, Math.hypot(startX + runX * share - x, startY + runY * share - y));
    sides.add(Math.sign(runX * (y - startY) - runY * (x - startX)));
  }
  return isFilled && sides.size === 1 && !sides.has(0) ? Math.min(gap, REACH.tile) : gap;
}

/** The marks under a pixel, the likeliest first. */
export function marksAt(marks: readonly Mark[], lens: Lens, x: number, y: number): Mark[] {
  const gapOf = (mark: Mark): number =>
    gapTo(
      outlineOf(mark, lens).map((point) => project(lens, point)),
      [x, y],
      mark.shape === "tile",
    );
  return marks
    .map((mark) => ({ mark, gap: gapOf(mark), reach: REACH[mark.shape] }))
    .filter(({ gap, reach }) => gap <= reach)
    .sort((a, b) => b.reach - a.reach || a.gap - b.gap)
    .map(({ mark }) => mark);
}
