"use client";

import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useCallback, useEffect, useMemo, useRef } from "react";
import { classes } from "@/components/ui";

const ROW_HEIGHT = 32;

interface VirtualRowsProps<Row> {
  rows: readonly Row[];
  draw: (row: Row, index: number) => ReactNode;
  /** The id of a row to scroll to. */
  shown?: string;
  className?: string;
  /** Stands above the rows. */
  children?: ReactNode;
}

/** Renders only the rows in sight. `rows` has to be memoized, or every render costs as much as the list is long. */
export function VirtualRows<Row extends { id: string }>(props: VirtualRowsProps<Row>): ReactNode {
  const { rows, draw, shown, className, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index]?.id ?? index, [rows]),
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    useFlushSync: false,
  });
  const wanted = useMemo(() => rows.findIndex(({ id }) => id === shown), [rows, shown]);
  // Rows that others add above it must not scroll the list, so this follows the id and not the index.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => void (wanted >= 0 && list.scrollToIndex(wanted)), [shown]);

  return (
    <div ref={scroller} className={classes("min-h-0 flex-1 overflow-y-auto", className)}>
      {children}
      <div className="relative" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ key, index, start }) => {
          const row = rows[index];
          return (
            <div
              key={key}
              ref={list.measureElement}
              data-index={index}
              className="absolute inset-x-0"
              style={{ top: start }}
            >
              {row && draw(row, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
