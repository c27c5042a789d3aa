import {
  type PointerEvent as ReactPointerEvent,
  useEffect,
  useEffectEvent,
  useState,
  type RefObject,
} from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import type { Id } from "@/lib/part/fields";
import { moveInto } from "@/lib/part/operations/geometrical-sets";
import { reorder, whyNotReordered } from "@/lib/part/operations/reorder";
import { type Gap, gapsFor, goesInto, nearestGap, positionOf } from "./places";
import type { Row } from "./rows";

/** In pixels. A press that strays no further is a click. */
const SLACK = 6;

/** Where a dragged row would go: below the row at `index`, or `into` it. */
export type Drop = Gap & { readonly into?: Id; readonly refusal?: string };

export interface RowDrag {
  readonly drop: Drop | undefined;
  onPointerDown(row: Row, event: ReactPointerEvent): void;
}

/** Reorders rows by dragging. `list` is the element from whose top `bottomOf` measures. */
export function useRowDrag(
  rows: readonly Row[],
  list: RefObject<HTMLElement | null>,
  bottomOf: (index: number) => number,
): RowDrag {
  const session = useSession();
  const [press, setPress] = useState<{ row: Row; y: number }>();
  const [drop, setDrop] = useState<Drop>();

  function dropAt(row: Row, clientY: number): Drop | undefined {
    const y = clientY - list.current!.getBoundingClientRect().top;
    const index = rows.findIndex((_row, each) => bottomOf(each) > y);
    if (rows[index] && goesInto(row, rows[index])) return { index, into: rows[index].id };
    const gaps = gapsFor(rows, row);
    const gap = nearestGap(gaps, y, bottomOf);
    if (!gap || gap.after === row.id || gaps[gaps.indexOf(gap) + 1]?.after === row.id) return undefined;
    return gap.index === drop?.index && !drop.into
      ? drop
      : { ...gap, refusal: whyNotReordered(session.part, row.id, positionOf(gap)) };
  }

  const hear = useEffectEvent((event: PointerEvent | KeyboardEvent) => {
    if (!press || (event instanceof KeyboardEvent && event.key !== "Escape")) return;
    const { row } = press;
    const isFar = "clientY" in event && Math.abs(event.clientY - press.y) > SLACK;
    const target = isFar ? dropAt(row, event.clientY) : undefined;
    if (event.type === "pointermove") return setDrop(target);
    setPress(undefined);
    setDrop(undefined);
    if (event.type !== "pointerup" || !target) return;
    session.attempt(() =>
      session.edit(text.tree.moveStep(row.name), (part) =>
        target.into ? moveInto(part, row.id, target.into) : reorder(part, row.id, positionOf(target)),
      ),
    );
  });

  useEffect(() => {
    if (!press) return;
    const listening = new AbortController();
    for (const type of ["pointermove", "pointerup", "pointercancel", "keydown"] as const)
      window.addEventListener(type, (event) => hear(event), { signal: listening.signal });
    return () => listening.abort();
  }, [press]);

  return {
    drop,
    onPointerDown(row, { button, clientY, target }) {
      const { editing, readOnly } = session.state;
      if (button === 0 && !editing && !readOnly && !(target instanceof HTMLInputElement))
        setPress({ row, y: clientY });
    },
  };
}
