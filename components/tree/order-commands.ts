import { ArrowDown, ArrowDownToLine, ArrowUp, Crosshair } from "lucide-react";
import type { Command } from "@/components/commands";
import { whyPanelIsOpen } from "@/components/feature-panel/commands";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import type { Id } from "@/lib/part/fields";
import { type InWork, inWorkAt } from "@/lib/part/in-work";
import { reorder } from "@/lib/part/operations/reorder";
import { nameOf } from "@/lib/part/paths";
import { type Gap, gapBeside, positionOf } from "./places";
import { rowsOf, selectedIds, treeOf } from "./rows";

const words = text.tree;

function onlySelected({ state }: Session): Id | undefined {
  const [id, other] = selectedIds(state.selection);
  return other === undefined ? id : undefined;
}

function selectedInWork(session: Session): InWork | undefined {
  const id = onlySelected(session);
  return id === undefined ? undefined : inWorkAt(session.part, id);
}

function nextGap(session: Session, step: 1 | -1): Gap | undefined {
  const rows = rowsOf(treeOf(session.part), new Set());
  const row = rows.find(({ id }) => id === onlySelected(session));
  return row && gapBeside(rows, row, step);
}

const IN_TREE = { category: "item", context: "part", menu: "item" } as const;

const mover = (step: 1 | -1) => ({
  ...IN_TREE,
  inMenu: (session: Session) => nextGap(session, step) !== undefined,
  disabled: (session: Session) =>
    session.state.readOnly ??
    whyPanelIsOpen(session) ??
    (nextGap(session, step) ? undefined : words.selectMovable),
  run(session: Session) {
    const [id, gap] = [onlySelected(session)!, nextGap(session, step)!];
    session.edit(words.moveStep(nameOf(session.part, id)), (part) => reorder(part, id, positionOf(gap)));
  },
});

export const ORDER_COMMANDS: readonly Command[] = [
  {
    id: "item.in-work",
    ...words.inWork,
    ...IN_TREE,
    icon: Crosshair,
    shortcut: "W",
    inMenu: (session) => selectedInWork(session) !== undefined,
    disabled: (session) =>
      whyPanelIsOpen(session) ?? (selectedInWork(session) ? undefined : words.selectInBody),
    run: (session) => session.setInWork(selectedInWork(session)!),
  },
  {
    id: "item.roll-to-end",
    ...words.rollToEnd,
    ...IN_TREE,
    icon: ArrowDownToLine,
    shortcut: "Shift+W",
    inMenu: ({ state }) => state.inWork.from !== undefined,
    disabled: (session) =>
      whyPanelIsOpen(session) ?? (session.state.inWork.from === undefined ? words.isAtEnd : undefined),
    run: (session) => session.setInWork({ body: session.state.inWork.body }),
  },
  { id: "item.up", ...words.moveUp, ...mover(-1), icon: ArrowUp, shortcut: "Alt+ArrowUp" },
  { id: "item.down", ...words.moveDown, ...mover(1), icon: ArrowDown, shortcut: "Alt+ArrowDown" },
];
