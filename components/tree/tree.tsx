"use client";

import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import { menuOf } from "@/components/commands";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { ContextMenu } from "@/components/ui";
import { itemReference } from "@/lib/features/reference";
import { useRenaming } from "./commands";
import { DropMark } from "./drop-mark";
import { useLineage } from "./lineage";
import { LineagePanel } from "./lineage-panel";
import { RollBackBar } from "./roll-back-bar";
import { useRowDrag } from "./row-drag";
import { isSelectable } from "./rows";
import { SearchField } from "./search-field";
import { useTreeControl } from "./tree-control";
import { elementIdOf, TreeRow } from "./tree-row";

const ROW_HEIGHT = 26;
const PADDING = 6;

/** The part's planes, bodies, features, parameters and relations. Only the rows in sight are rendered. */
export function Tree(): ReactNode {
  const session = useSession();
  const [query, setQuery] = useState("");
  const isSearching = query.trim() !== "";
  const { rows, cursor, ...control } = useTreeControl(query.trim());
  const lineage = useLineage();
  const list = useRef<HTMLDivElement>(null);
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
  const bottomOf = (index: number) => virtualizer.measurementsCache[index]?.end ?? PADDING;
  const drag = useRowDrag(rows, list, bottomOf);

  function leaveSearch(selects: boolean) {
    const first = rows.find((row) => row.isMatch && isSelectable(row));
    if (selects && first) control.pick(first);
    list.current?.focus({ preventScroll: true });
  }

  return (
    <nav aria-label={text.tree.title} className="relative flex h-full flex-col">
      <div className="flex h-10 shrink-0 items-center gap-3 border-b pr-1.5 pl-3">
        <h2 className="font-medium">{text.tree.title}</h2>
        <SearchField query={query} onChange={setQuery} onLeave={leaveSearch} />
      </div>
      {rows.length === 0 && <p className="p-3 text-muted">{text.tree.noMatch}</p>}
      <div ref={scroller} className="min-h-0 flex-1 overflow-y-auto">
        <div className="relative flex min-h-full flex-col">
          <ContextMenu items={() => menuOf("item", session)} disabled={isEditing}>
            <div
              ref={list}
              role="tree"
              aria-label={text.tree.label}
              aria-multiselectable
              aria-activedescendant={
                cursorRow && shown.some(({ index }) => index === cursor) ? elementIdOf(cursorRow) : undefined
              }
              tabIndex={0}
              onKeyDown={control.onKeyDown}
              onClick={(event) => event.target === event.currentTarget && session.pick(undefined)}
              className="group flex-1 outline-none select-none"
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
                      onPointerDown={(event) => !isSearching && drag.onPointerDown(row, event)}
                      onDoubleClick={() => control.open(row)}
                      onContextMenu={() => control.onContextMenu(row)}
                      onPointerEnter={() => session.set({ hover })}
                      onPointerLeave={() => session.set({ hover: undefined })}
                      className="absolute inset-x-1.5"
                    >
                      <TreeRow
                        row={row}
                        isCursor={index === cursor}
                        kin={
                          lineage?.parents.includes(row.id)
                            ? "parent"
                            : lineage?.children.includes(row.id)
                              ? "child"
                              : undefined
                        }
                        onToggle={() => control.toggle(row)}
                      />
                    </div>
                  );
                })}
              </div>
            </div>
          </ContextMenu>
          {!isSearching && <RollBackBar rows={rows} bottomOf={bottomOf} />}
          {drag.drop && <DropMark drop={drag.drop} bottomOf={bottomOf} />}
        </div>
      </div>
      {lineage && <LineagePanel lineage={lineage} />}
    </nav>
  );
}
