"use client";

import { lazy, type ReactNode, Suspense } from "react";
import { usePart } from "@/components/session";
import { Spinner } from "@/components/ui";
import type { Id } from "@/lib/part/fields";
import { itemOf } from "@/lib/part/reader";

// The editor brings the parser and the object model with it.
const MacroEditor = lazy(async () => ({ default: (await import("./macro-editor")).MacroEditor }));

export function MacroDrawer({ id }: { id: Id }): ReactNode {
  const macro = itemOf(usePart(), id, "macro");
  const loading = (
    <div className="grid h-full place-items-center">
      <Spinner />
    </div>
  );
  return <Suspense fallback={loading}>{macro && <MacroEditor key={id} macro={macro} />}</Suspense>;
}
