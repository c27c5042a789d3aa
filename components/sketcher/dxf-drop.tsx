"use client";

import { FileInput } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { toast, toastError } from "@/components/ui";
import { useViewer } from "@/components/viewport";
import { importDxf } from "./import-dxf";

const words = text.sketchEditing;

/** Imports a file that is dropped on the 3D view. */
export function DxfDrop(): ReactNode {
  const session = useSession();
  const viewer = useViewer();
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function handle(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      const [file, another] = event.type === "drop" ? event.dataTransfer.files : [];
      if (another) toast(words.oneFile);
      else if (file) importDxf(session, file).catch(toastError);
    }
    const mounted = new AbortController();
    const view = viewer.element.closest<HTMLElement>("[data-viewport]");
    for (const type of ["dragover", "dragleave", "drop"] as const)
      view?.addEventListener(type, handle, { signal: mounted.signal });
    return () => mounted.abort();
  }, [session, viewer]);

  if (!isOver) return null;
  return (
    <div className="pointer-events-none absolute inset-1.5 z-30 flex flex-col items-center justify-center gap-2 rounded-lg border-2 border-dashed border-accent bg-panel/90 font-medium text-accent-ink">
      <FileInput size={20} />
      {words.drop}
    </div>
  );
}
