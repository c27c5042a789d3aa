import type { Messages } from "@/components/messages";
import type { Session } from "@/components/session";
import type { Icon } from "@/components/ui";

/** The toolbar and the palette show categories in the order of the catalog. */
export type Category = keyof Messages["commands"]["categories"];

export type Group = keyof Messages["commands"]["groups"];

export type MenuName = "canvas" | "display" | "file" | "item" | "theme" | "view";

/** Something that a person can do. Toolbars, menus, the palette and shortcuts are all views of these. */
export interface Command {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly icon: Icon;
  readonly category: Category;
  /** Such as `L`, `Delete` or `Mod+Shift+Z`, where `Mod` is Ctrl or ⌘. Of several, the first is shown. */
  readonly shortcut?: string | readonly string[];
  /** Its shortcut works even while someone types in a field. */
  readonly whileTyping?: boolean;
  /** Other words by which the palette finds it. */
  readonly keywords?: readonly string[];
  /** It exists only in the sketcher, or only outside it. */
  readonly context?: "part" | "sketch";
  /** Whether it is on the toolbar, and if so whether its title is written out there. */
  readonly toolbar?: "icon" | "labelled" | "primary";
  /** Commands of one group share a place on the toolbar: the last one used, and a drop-down with them all. */
  readonly group?: Group;
  /** The menus that list it. `item` is the context menu of the tree, and `canvas` that of the view. */
  readonly menu?: MenuName | readonly MenuName[];
  /** Whether its menu lists it now. By default it always does. */
  inMenu?(session: Session, menu: MenuName): boolean;
  /** Why it cannot run now, if it cannot. */
  disabled?(session: Session): string | undefined;
  /** The state of a command that is on or off. */
  pressed?(session: Session): boolean;
  /** A store besides the session's that `disabled` or `pressed` reads. */
  readonly watches?: { subscribe(listener: () => void): () => void };
  /** What it throws or rejects with is shown to the person. */
  run(session: Session): unknown;
}

export const shortcutsOf = ({ shortcut = [] }: Command): readonly string[] => [shortcut].flat();

/** The `disabled` of a command that changes the part. */
export const whyReadOnly = (session: Session): string | undefined => session.state.readOnly;
