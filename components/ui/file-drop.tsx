"use client";

import { FileUp } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";

/** Takes files dropped anywhere on the page, and covers the page while they are held over it. */
export function FileDrop({ label, onDrop }: { label: string; onDrop(files: File[]): void }): ReactNode {
  // Entering a child comes before leaving its parent, so the events are counted.
  const [depth, setDepth] = useState(0);
  const handleDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "dragenter") setDepth((count) => count + 1);
    if (event.type === "dragleave") setDepth((count) => Math.max(0, count - 1));
    if (event.type !== "drop") return;
    setDepth(0);
    onDrop([...event.dataTransfer.files]);
  });

  useEffect(() => {
    const mounted = new AbortController();
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, (event) => handleDrag(event), { signal: mounted.signal });
    }
    return () => mounted.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className="pointer-events-none fixed inset-0 z-50 flex animate-appear bg-app/90 p-4">
      <div className="flex flex-1 flex-col items-center justify-center gap-3 rounded-2xl border-2 border-dashed border-accent text-base font-medium text-accent-ink">
        <FileUp size={28} />
        {label}
      </div>
    </div>
  );
}
