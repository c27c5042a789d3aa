"use client";

import { Paperclip } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { toastError } from "@/components/ui";
import { attachFiles } from "./files";

const holdsFiles = (event: DragEvent) => event.dataTransfer.types.includes("Files");

/** Attaches the files that are dropped on what it wraps. */
export function AttachmentDrop({ children }: { children: ReactNode }): ReactNode {
  const session = useSession();
  const [isOver, setOver] = useState(false);
  return (
    <div
      className="relative h-full"
      onDragOver={(event) => {
        if (!holdsFiles(event)) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        if (!holdsFiles(event)) return;
        event.preventDefault();
        setOver(false);
        attachFiles(session, [...event.dataTransfer.files]).catch(toastError);
      }}
    >
      {children}
      {isOver && (
        <div className="pointer-events-none absolute inset-1.5 flex flex-col items-center justify-center gap-2 rounded-lg border-2 border-dashed border-accent bg-panel/90 font-medium text-accent-ink">
          <Paperclip size={20} />
          {text.attachments.drop}
        </div>
      )}
    </div>
  );
}
