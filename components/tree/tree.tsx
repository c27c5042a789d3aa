"use client";

import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useCallback, useEffect, useRef } from "react";
import { menuOf } from "@/components/commands";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { ContextMenu } from "@/components/ui";
import { itemReference } from "@/lib/features/reference";
import { MAIN_BODY } from "@/lib/part/fields";
import { useRenaming } from "./commands";
import { isSelectable } from "./rows";
import { useTreeControl } from "./tree-control";
import { elementIdOf, TreeRow } from "./tree-row";

const ROW_HEIGHT = 26;
const PADDING = 6;

/** The part's planes, bodies, features, parameters and relations. Only the rows in sight are rendered. */
export function Tree(): ReactNode {
  const session = useSession();
  const { rows, cursor, ...control } = useTreeControl();
  const isEmpty = useSessionState(() => session.part.group("children", MAIN_BODY).length === 0);
  const isEditing = useSessionState((state) => state.editing !== undefined);
  const renaming = useRenaming((state) => state.id);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index]?.id ?? index, [rows]),
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    paddingStart: PADDING,
    paddingEnd: PADDING,
    useFlushSync: false,
  });

  const cursorRow = rows[cursor];
  const cursorId = cursorRow?.id;
  // Rows that others add above the cursor must not scroll the tree, so this follows its id and not its index.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => virtualizer.scrollToIndex(cursor), [cursorId, renaming]);
  useEffect(() => {
    if (renaming !== undefined && !rows.some((row) => row.id === renaming))
      useRenaming.setState({ id: undefined });
  }, [renaming, rows]);

  const shown = virtualizer.getVirtualItems();
  return (
    <nav aria-label={text.tree.title} className="relative flex h-full flex-col">
      <h2 className="flex h-10 shrink-0 items-center border-b px-3 font-medium">{text.tree.title}</h2>
      <ContextMenu items={() => menuOf("item", session)} disabled={isEditing}>
        <div
          ref={scroller}
          role="tree"
          aria-label={text.tree.label}
          aria-multiselectable
          aria-activedescendant={
            cursorRow && shown.some(({ index }) => index === cursor) ? elementIdOf(cursorRow) : undefined
          }
          tabIndex={0}
          onKeyDown={control.onKeyDown}
          onClick={(event) => event.target === event.currentTarget && session.pick(undefined)}
          className="group min-h-0 flex-1 overflow-y-auto outline-none select-none"
        >
          <div role="none" className="relative" style={{ height: virtualizer.getTotalSize() }}>
            {shown.map(({ index, start, key }) => {
              const row = rows[index];
              if (!row) return null;
              const hover = isSelectable(row) ? itemReference(row.id) : undefined;
              return (
                <div
                  key={key}
                  role="none"
                  ref={virtualizer.measureElement}
                  data-index={index}
                  style={{ top: start }}
                  onClick={(event) => control.onClick(row, event)}
                  onDoubleClick={() => control.open(row)}
                  onContextMenu={() => control.onContextMenu(row)}
                  onPointerEnter={() => session.set({ hover })}
                  onPointerLeave={() => session.set({ hover: undefined })}
                  className="absolute inset-x-1.5"
                >
                  <TreeRow row={row} isCursor={index === cursor} onToggle={() => control.toggle(row)} />
                </div>
              );
            })}
          </div>
        </div>
      </ContextMenu>
      {isEmpty && <p className="m-3 rounded-md bg-field px-3 py-2 text-muted">{text.tree.emptyBody}</p>}
    </nav>
  );
}
