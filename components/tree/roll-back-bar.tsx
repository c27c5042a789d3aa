"use client";

import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { classes } from "@/components/ui";
import { inWorkAt, inWorkAtStart, isRolledBack } from "@/lib/part/in-work";
import { nameOf } from "@/lib/part/paths";
import { type Gap, gapsIn, nearestGap } from "./places";
import type { Row } from "./rows";

const words = text.tree;

/** Where the body in work stops for this person. It lies over the rows, in their coordinates. */
export function RollBackBar({
  rows,
  bottomOf,
}: {
  rows: readonly Row[];
  bottomOf: (index: number) => number;
}): ReactNode {
  const session = useSession();
  const { part } = session;
  const inWork = useSessionState((state) => state.inWork);
  const isEditing = useSessionState((state) => state.editing !== undefined);
  const gaps = gapsIn(rows, inWork.body);
  const at = gaps.findLastIndex(({ after }) => after === undefined || !isRolledBack(part, inWork, after));
  const gap = gaps[at];
  if (!gap) return null;

  function moveTo(to: Gap | undefined) {
    if (!to || isEditing) return;
    const next = to.after === undefined ? inWorkAtStart(part, inWork.body) : inWorkAt(part, to.after);
    if (next) session.setInWork(next);
  }

  function onPointerMove({ currentTarget, pointerId, clientY }: PointerEvent<HTMLElement>) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    moveTo(nearestGap(gaps, clientY - currentTarget.parentElement!.getBoundingClientRect().top, bottomOf));
  }

  function onKeyDown(event: KeyboardEvent) {
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: gaps.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    moveTo(gaps[to]);
  }

  const isAtEnd = inWork.from === undefined;
  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={words.bar}
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={gaps.length - 1}
      aria-valuenow={at}
      aria-valuetext={gap.after === undefined ? words.barAtStart : words.barAfter(nameOf(part, gap.after))}
      aria-disabled={isEditing}
      title={words.barHelp}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => moveTo(gaps.at(-1))}
      style={{ top: bottomOf(gap.index) - 4 }}
      className={classes(
        "absolute right-2 left-6 flex h-2 touch-none items-center outline-none focus-visible:text-accent",
        isEditing ? "pointer-events-none" : "cursor-ns-resize hover:text-accent",
        isAtEnd ? "text-line-strong" : "text-accent",
      )}
    >
      <span className="h-0.5 flex-1 rounded-full bg-current" />
      <span className="h-1.5 w-5 rounded-full bg-current" />
    </div>
  );
}
