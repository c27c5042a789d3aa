"use client";

import { Check } from "lucide-react";
import { ContextMenu as RadixContext, DropdownMenu as RadixDropdown } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { CHOICE, classes, FLOATING } from "./classes";
import type { Icon } from "./icons";
import { Shortcut } from "./shortcut";

export interface MenuItem {
  label: string;
  icon?: Icon;
  shortcut?: string;
  /** A string is the reason. */
  disabled?: boolean | string;
  checked?: boolean;
  danger?: boolean;
  onSelect: () => void;
}

export type MenuEntry = MenuItem | "separator";

/** A function is called only when the menu opens. */
type Entries = readonly MenuEntry[] | (() => readonly MenuEntry[]);

const CONTENT = classes(FLOATING, "max-h-(--radix-popper-available-height) min-w-48 overflow-y-auto p-1");

function Items({ items, kit }: { items: Entries; kit: typeof RadixContext | typeof RadixDropdown }) {
  return (typeof items === "function" ? items() : items).map((item, index) => {
    if (item === "separator") return <kit.Separator key={index} className="-mx-1 my-1 border-t" />;
    const { label, icon: Glyph, shortcut, disabled, checked, danger, onSelect } = item;
    return (
      <kit.Item
        key={index}
        {...(checked === undefined ? {} : { role: "menuitemcheckbox", "aria-checked": checked })}
        disabled={Boolean(disabled)}
        title={typeof disabled === "string" ? disabled : undefined}
        // The menu holds the focus until it has closed, and the action may want to move it.
        onSelect={() => setTimeout(onSelect)}
        className={classes(CHOICE, danger && "text-danger")}
      >
        {Glyph ? (
          <Glyph size={15} className={danger ? undefined : "text-muted"} />
        ) : (
          <span className="w-3.75" />
        )}
        <span className="flex-1 pr-4">{label}</span>
        {checked && <Check size={14} />}
        {shortcut && <Shortcut keys={shortcut} />}
      </kit.Item>
    );
  });
}

/** Leaves the focus where an action has put it. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

interface MenuProps {
  items: Entries;
  /** The button that opens a menu, or the area that has a context menu. */
  children: ReactElement;
}

export function Menu({
  items,
  children,
  align = "start",
}: MenuProps & { align?: "start" | "end" }): ReactNode {
  return (
    <RadixDropdown.Root modal={false}>
      <RadixDropdown.Trigger asChild>{children}</RadixDropdown.Trigger>
      <RadixDropdown.Portal>
        <RadixDropdown.Content
          align={align}
          sideOffset={4}
          className={CONTENT}
          onCloseAutoFocus={keepMovedFocus}
        >
          <Items items={items} kit={RadixDropdown} />
        </RadixDropdown.Content>
      </RadixDropdown.Portal>
    </RadixDropdown.Root>
  );
}

export function ContextMenu({ items, children, disabled }: MenuProps & { disabled?: boolean }): ReactNode {
  return (
    <RadixContext.Root modal={false}>
      <RadixContext.Trigger asChild disabled={disabled}>
        {children}
      </RadixContext.Trigger>
      <RadixContext.Portal>
        <RadixContext.Content className={CONTENT} onCloseAutoFocus={keepMovedFocus}>
          <Items items={items} kit={RadixContext} />
        </RadixContext.Content>
      </RadixContext.Portal>
    </RadixContext.Root>
  );
}
