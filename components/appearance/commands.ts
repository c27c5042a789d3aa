import { Eye, EyeOff, Palette, ScanEye } from "lucide-react";
import { create } from "zustand";
import type { Command } from "@/components/commands";
import { whyPanelIsOpen } from "@/components/feature-panel/commands";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { featureOfOrigin, originsOf, type Reference } from "@/lib/features/reference";
import { canBeColoured, canBeHidden, isDrawn, isVisible } from "@/lib/part/appearance";
import type { Id } from "@/lib/part/fields";
import { setVisible } from "@/lib/part/operations/appearance";

const words = text.appearance;

/** What the colour dialog is open for. */
export const useColouring = create<{ references?: readonly Reference[] }>(() => ({}));

const whyBusy = (session: Session): string | undefined => session.state.readOnly ?? whyPanelIsOpen(session);

export function switchVisible(session: Session, ids: readonly Id[], visible: boolean): void {
  session.edit(visible ? words.showStep : words.hideStep, (part) =>
    ids.forEach((id) => setVisible(part, id, visible)),
  );
  if (visible) return;
  // What is pointed out is drawn, hidden or not.
  session.select([]);
  session.set({ hover: undefined });
}

const hideable = ({ part, state }: Session): Id[] =>
  state.selection.flatMap((each) => (each.kind === "item" && canBeHidden(part, each.id) ? each.id : []));

const areDrawn = (session: Session): boolean => hideable(session).every((id) => isDrawn(session.part, id));

const colourable = ({ part, state }: Session): Reference[] =>
  state.selection.filter((each) => canBeColoured(part, each));

/** The bodies on screen that have the selected faces, edges and vertices. */
function selectedBodies({ state: { scene, selection } }: Session): Id[] {
  const makers = new Set(
    selection.flatMap((each) => (each.kind === "item" ? [] : originsOf(each))).map(featureOfOrigin),
  );
  if (makers.size === 0) return [];
  return scene.bodies
    .filter(({ mesh }) =>
      mesh.faces.some(({ reference }) =>
        reference.origins.some((origin) => makers.has(featureOfOrigin(origin))),
      ),
    )
    .map(({ id }) => id);
}

const hiddenItems = ({ part }: Session): Id[] =>
  [...part.allItems()].flatMap(({ id, kind }) => (kind !== "part" && !isVisible(part, id) ? id : []));

/** The parts of a command that needs something in a list. */
const onSome = (listOf: (session: Session) => readonly unknown[], otherwise: string) =>
  ({
    category: "item",
    context: "part",
    inMenu: (session: Session) => listOf(session).length > 0,
    disabled: (session: Session) => whyBusy(session) ?? (listOf(session).length > 0 ? undefined : otherwise),
  }) as const;

export const APPEARANCE_COMMANDS: readonly Command[] = [
  {
    id: "appearance.visible",
    ...words.visible,
    ...onSome(hideable, words.selectHideable),
    icon: Eye,
    menu: ["item", "canvas"],
    shortcut: "V",
    pressed: areDrawn,
    run: (session) => switchVisible(session, hideable(session), !areDrawn(session)),
  },
  {
    id: "appearance.hide-body",
    ...words.hideBody,
    ...onSome(selectedBodies, words.selectCell),
    icon: EyeOff,
    menu: "canvas",
    shortcut: "V",
    run: (session) => switchVisible(session, selectedBodies(session), false),
  },
  {
    id: "appearance.show-all",
    ...words.showAll,
    ...onSome(hiddenItems, words.nothingHidden),
    icon: ScanEye,
    menu: "canvas",
    run: (session) => switchVisible(session, hiddenItems(session), true),
  },
  {
    id: "appearance.colour",
    ...words.colour,
    ...onSome(colourable, words.selectColourable),
    icon: Palette,
    menu: ["item", "canvas"],
    run: (session) => useColouring.setState({ references: colourable(session) }),
  },
];
