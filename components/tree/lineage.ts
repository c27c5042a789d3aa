import { useMemo } from "react";
import { create } from "zustand";
import { useOutline, useSessionState } from "@/components/session";
import { featureOfOrigin, originsOf } from "@/lib/features/reference";
import type { Id } from "@/lib/part/fields";
import { childItemsOf, parentItemsOf } from "@/lib/part/lineage";

export const useLineagePanel = create(() => ({ isOpen: false }));

export interface Lineage {
  readonly id?: Id;
  readonly parents: readonly Id[];
  readonly children: readonly Id[];
}

/** Of the last thing selected, while the panel is open. A face stands for its feature. */
export function useLineage(): Lineage | undefined {
  const outline = useOutline();
  const isOpen = useLineagePanel((state) => state.isOpen);
  const id = useSessionState(({ selection }) => {
    const last = isOpen ? selection.at(-1) : undefined;
    return last?.kind === "item" ? last.id : last && originsOf(last).map(featureOfOrigin).at(-1);
  });
  return useMemo(() => {
    if (!isOpen) return undefined;
    if (id === undefined) return { parents: [], children: [] };
    return { id, parents: parentItemsOf(outline.part, id), children: childItemsOf(outline.part, id) };
  }, [outline, isOpen, id]);
}
