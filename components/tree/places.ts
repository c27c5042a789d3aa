import type { Id } from "@/lib/part/fields";
import { BUILT_IN_ITEMS } from "@/lib/part/items";
import { fitsInSet } from "@/lib/part/operations/geometrical-sets";
import type { Position } from "@/lib/part/operations/items";
import type { Row } from "./rows";

/** A place between two children of a row: below the row at `index`, and after the child `after` if there is one. */
export interface Gap {
  readonly index: number;
  readonly after?: Id;
}

/** Before the first child of a row, and after each of them with all that is open below it. */
export function gapsIn(rows: readonly Row[], parent: Id | undefined): Gap[] {
  const top = rows.findIndex(({ id }) => id === parent);
  if (parent !== undefined && !rows[top]?.isExpanded) return [];
  const level = rows[top]?.level ?? 0;
  const gaps: Gap[] = [{ index: top }];
  for (let index = top + 1; (rows[index]?.level ?? 0) > level; index++) {
    const after = rows[index]!.parent === parent ? rows[index]!.id : gaps.pop()!.after;
    gaps.push({ index, after });
  }
  return gaps;
}

export const positionOf = ({ after }: Gap): Position => (after === undefined ? "first" : { after });

/** The places among its siblings to which a row can go. A sketch under its feature goes where that does. */
export function gapsFor(rows: readonly Row[], { id, item, parent }: Row): Gap[] {
  if (!item || BUILT_IN_ITEMS.has(id) || (parent !== undefined && parent !== item.parent)) return [];
  const isSibling = (after: Id): boolean =>
    rows.some((row) => row.id === after && row.item?.parent === item.parent);
  return gapsIn(rows, parent).filter(
    ({ after }) => parent !== undefined || (after !== undefined && isSibling(after)),
  );
}

/** The next place up or down. */
export function gapBeside(rows: readonly Row[], row: Row, step: 1 | -1): Gap | undefined {
  const gaps = gapsFor(rows, row);
  const own = gaps.findIndex(({ after }) => after === row.id);
  return own < 0 ? undefined : gaps[step > 0 ? own + 1 : own - 2];
}

/** Whether dropping one row on another would put it inside. */
export const goesInto = ({ id, item }: Row, target: Row): boolean =>
  fitsInSet(item) &&
  target.id !== id &&
  target.id !== item?.parent &&
  (target.item?.kind === "geometricalSet" || target.item?.kind === "body");

/** `bottomOf` gives the height at which a row ends. */
export const nearestGap = (
  gaps: readonly Gap[],
  y: number,
  bottomOf: (index: number) => number,
): Gap | undefined =>
  gaps.toSorted((a, b) => Math.abs(bottomOf(a.index) - y) - Math.abs(bottomOf(b.index) - y))[0];
