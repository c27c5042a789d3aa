"use client";

import { Square } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { runCommand } from "@/components/commands";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { Tooltip } from "@/components/ui";
import { endRecording, RECORD, useRecorder } from "./commands";

const words = text.recorder;

/** Says that a recording is under way, and stops it. */
export function RecordingIndicator(): ReactNode {
  const session = useSession();
  const { recording, steps } = useRecorder();
  // A recording belongs to one part.
  useEffect(() => endRecording, [session]);
  if (!recording) return null;
  return (
    <div className="absolute bottom-3 left-1/2 z-10 flex h-8 -translate-x-1/2 items-center gap-2 rounded-full border bg-raised pr-1 pl-3 text-xs font-medium whitespace-nowrap shadow-md">
      <span className="size-2 rounded-full bg-danger motion-safe:animate-pulse" />
      <span role="status" className="tabular-nums">
        {words.recording(steps)}
      </span>
      <Tooltip label={words.stopHelp}>
        <button
          type="button"
          aria-label={words.stopRecording}
          onClick={() => void runCommand(RECORD, session)}
          className="flex h-6 items-center gap-1.5 rounded-full bg-danger-soft px-2.5 text-danger hover:brightness-95"
        >
          <Square size={9} fill="currentColor" />
          {words.stop}
        </button>
      </Tooltip>
    </div>
  );
}
