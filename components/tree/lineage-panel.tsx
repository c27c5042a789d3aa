"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { IconButton } from "@/components/ui";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { itemReference } from "@/lib/features/reference";
import type { Id } from "@/lib/part/fields";
import { nameOf } from "@/lib/part/paths";
import { iconOf } from "./item-icon";
import { type Lineage, useLineagePanel } from "./lineage";

const words = text.tree;

/** What the selected item is built on, and what is built on it. A click goes on to that one's. */
export function LineagePanel({ lineage: { id, parents, children } }: { lineage: Lineage }): ReactNode {
  const session = useSession();
  const titleOf = (each: Id) => ORIGIN_PLANES.get(each)?.name ?? nameOf(session.part, each);

  const list = (title: string, ids: readonly Id[]) => (
    <div role="group" aria-label={title}>
      <h3 className="px-1.5 pt-1.5 pb-0.5 text-xs text-muted">{title}</h3>
      {ids.length === 0 && <p className="px-1.5 text-muted">{words.none}</p>}
      {ids.map((each) => {
        const Glyph = iconOf({ id: each, name: "", item: session.part.item(each), children: [] });
        return (
          <button
            key={each}
            type="button"
            onClick={() => {
              session.set({ hover: undefined });
              session.pick(itemReference(each));
            }}
            onPointerEnter={() => session.set({ hover: itemReference(each) })}
            onPointerLeave={() => session.set({ hover: undefined })}
            className="flex h-6.5 w-full items-center gap-1.5 rounded-md px-1.5 hover:bg-hover"
          >
            <Glyph size={16} className="text-muted" />
            <span className="truncate">{titleOf(each)}</span>
          </button>
        );
      })}
    </div>
  );

  return (
    <section aria-label={words.lineage.title} className="flex max-h-2/5 shrink-0 flex-col border-t">
      <div className="flex h-8 shrink-0 items-center pr-1.5 pl-3">
        <h2 className="flex-1 truncate font-medium">
          {id === undefined ? words.lineage.title : titleOf(id)}
        </h2>
        <IconButton
          icon={X}
          size="small"
          label={text.ui.close}
          onClick={() => useLineagePanel.setState({ isOpen: false })}
        />
      </div>
      <div className="overflow-y-auto px-1.5 pb-2">
        {id === undefined ? (
          <p className="px-1.5 text-muted">{words.selectOne}</p>
        ) : (
          <>
            {list(words.parents, parents)}
            {list(words.children, children)}
          </>
        )}
      </div>
    </section>
  );
}
