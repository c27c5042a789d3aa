"use client";

import { useVirtualizer } from "@tanstack/react-virtual";
import { Plus, SlidersHorizontal } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { text } from "@/components/messages";
import { usePart, useSessionState } from "@/components/session";
import { Button, EmptyState } from "@/components/ui";
import { PARAMETERS } from "@/lib/part/fields";
import { showDialog } from "./actions";
import { parameterLines } from "./parameter-lines";
import { ParameterRow } from "./parameter-row";

const LINE_HEIGHT = 32;

export function ParametersPanel(): ReactNode {
  const part = usePart();
  const selection = useSessionState((state) => state.selection);
  const readOnly = useSessionState((state) => state.readOnly !== undefined);
  const scroller = useRef<HTMLDivElement>(null);
  const lines = parameterLines(part, selection);
  const list = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => lines[index]?.key ?? index,
    estimateSize: () => LINE_HEIGHT,
    overscan: 10,
  });

  const [first] = selection;
  const selectedIndex = first?.kind === "item" ? lines.findIndex(({ key }) => key === first.id) : -1;
  useEffect(() => {
    if (selectedIndex >= 0) list.scrollToIndex(selectedIndex);
  }, [list, selectedIndex]);

  return (
    <section aria-label={text.knowledge.parameters} className="flex h-full min-h-0 flex-1 flex-col">
      <div ref={scroller} className="min-h-0 flex-1 overflow-y-auto p-1.5">
        {part.group("children", PARAMETERS).length === 0 && (
          <EmptyState
            icon={SlidersHorizontal}
            title={text.knowledge.noParameters}
            description={text.knowledge.noParametersAdvice}
          />
        )}
        <div className="relative" style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ key, index, start }) => {
            const line = lines[index];
            return (
              <div
                key={key}
                ref={list.measureElement}
                data-index={index}
                className="absolute inset-x-0"
                style={{ top: start }}
              >
                {line?.kind === "parameter" ? (
                  <ParameterRow parameter={line.parameter} name={line.name} />
                ) : (
                  <h3 className="truncate px-2 pt-3 pb-1 text-xs font-semibold text-faint">{line?.title}</h3>
                )}
              </div>
            );
          })}
        </div>
      </div>
      <div className="border-t p-1.5">
        <Button
          variant="ghost"
          icon={Plus}
          disabled={readOnly}
          onClick={() => showDialog({ kind: "parameter" })}
        >
          {text.knowledge.newParameter}
        </Button>
      </div>
    </section>
  );
}
