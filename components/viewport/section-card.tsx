import { FlipHorizontal2, MousePointerClick, Slice } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { text } from "@/components/messages";
import {
  frameOfSupport,
  useSession,
  useSessionState,
  type PickRequest,
  type Section,
} from "@/components/session";
import { classes, IconButton, QuantityField } from "@/components/ui";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { itemReference, referenceKey, type Reference } from "@/lib/features/reference";
import { describeReference } from "@/lib/part/describe";
import { fromModel, toModel } from "@/lib/units";
import { ToolCard } from "./tool-card";
import { sectionOn } from "./tool-commands";
import { useViewer } from "./viewer-context";

const words = text.viewport.section;

/** In metres. */
const FURTHEST = 1000;

export function SectionCard({ section }: { section: Section }): ReactNode {
  const session = useSession();
  const viewer = useViewer();
  const system = useSessionState((state) => state.units);
  const isEditing = useSessionState((state) => state.editing !== undefined);
  const [isAsking, setAsking] = useState(false);
  const change = (changes: Partial<Section>) => session.setView({ section: { ...section, ...changes } });
  const lieOn = (on: Reference) => session.setView({ section: sectionOn(viewer, session, on) });
  if (isAsking && isEditing) setAsking(false);

  useEffect(() => {
    if (!isAsking) return;
    const picking: PickRequest = {
      kind: "plane",
      accepts: (each) => frameOfSupport(session, each) !== undefined,
      onPick(on) {
        session.setView({ section: sectionOn(viewer, session, on) });
        setAsking(false);
      },
    };
    session.set({ picking, hint: words.pickHint });
    return () => {
      if (session.state.picking === picking) session.set({ picking: undefined, hint: undefined });
    };
  }, [session, viewer, isAsking]);

  return (
    <ToolCard
      title={words.title}
      icon={Slice}
      closeLabel={words.close}
      onClose={() => session.setView({ section: undefined })}
    >
      <div className="flex items-center gap-1">
        {[...ORIGIN_PLANES].map(([id, { name }]) => {
          const isChosen = referenceKey(section.on) === referenceKey(itemReference(id));
          return (
            <button
              key={id}
              type="button"
              aria-label={name}
              aria-pressed={isChosen}
              onClick={() => lieOn(itemReference(id))}
              className={classes(
                "h-7 flex-1 rounded-md",
                isChosen ? "bg-selected text-accent-ink" : "bg-field hover:bg-hover",
              )}
            >
              {id}
            </button>
          );
        })}
        <IconButton
          icon={MousePointerClick}
          label={words.pick}
          pressed={isAsking}
          disabled={isEditing}
          onClick={() => setAsking(!isAsking)}
        />
      </div>
      {!(section.on.kind === "item" && ORIGIN_PLANES.has(section.on.id)) && (
        <p className="truncate text-xs text-muted">{words.on(describeReference(session.part, section.on))}</p>
      )}
      <div className="flex items-start gap-1">
        <span className="pr-1 leading-7 text-muted">{words.offset}</span>
        <QuantityField
          label={words.offsetLabel}
          type="Length"
          system={system}
          min={-FURTHEST}
          max={FURTHEST}
          value={fromModel(section.offset, "Length")}
          onCommit={(value) => change({ offset: toModel(Number(value), "Length") })}
          className="flex-1"
        />
        <IconButton
          icon={FlipHorizontal2}
          label={words.flip}
          onClick={() => change({ flipped: !section.flipped })}
        />
      </div>
    </ToolCard>
  );
}
