import { Check, Parentheses } from "lucide-react";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { useResult, useSession } from "@/components/session";
import { Badge, Button, classes, FLOATING, Tooltip } from "@/components/ui";
import type { Id } from "@/lib/part/fields";
import { nameOf } from "@/lib/part/paths";
import type { SketchEditor } from "@/lib/sketch/tools/editor";
import type { Scene } from "@/lib/sketch/tools/edits";
import type { ProfileOutcome } from "@/lib/sketch/profile/types";
import { errorOf } from "@/lib/update/result";
import { ConflictOffers } from "./conflict-offers";
import { withEditor } from "./open-sketch";
import { LostProjections } from "./projecting";

interface SketchStatusProps {
  id: Id;
  editor: SketchEditor;
  scene: Scene;
  profile: ProfileOutcome;
}

/** The open sketch's name, its freedoms or its conflict, and Finish. */
export function SketchStatus({ id, editor, scene, profile }: SketchStatusProps): ReactNode {
  const session = useSession();
  const words = text.sketcher;
  const error = errorOf(useResult(id));
  // The page solves first, so of the update's errors only those that are not the solver's count.
  const { conflict, selectedDimensions } = editor;
  const message =
    conflict?.message ?? scene.problem?.message ?? (error?.culprits ? undefined : error?.message);
  const culprits = conflict?.culprits ?? scene.problem?.culprits ?? [];
  return (
    <section
      aria-label={words.label}
      className={classes(FLOATING, "absolute top-3 left-3 z-10 max-w-[min(26rem,70%)] p-1.5 pl-3")}
    >
      <div className="flex items-center gap-2">
        <h2 className="truncate font-semibold">{nameOf(session.part, id)}</h2>
        <span role="status" className="mr-auto flex gap-1">
          {message ? (
            <Badge tone="danger">{conflict ? words.conflict : words.unsolved}</Badge>
          ) : scene.elements.length === 0 ? (
            <Badge>{words.empty}</Badge>
          ) : scene.freedoms === 0 ? (
            <Badge tone="success">{words.fullyConstrained}</Badge>
          ) : (
            <Badge tone="accent">{words.freedoms(scene.freedoms)}</Badge>
          )}
          {!profile.ok && profile.at.length > 0 && (
            <Tooltip label={profile.message}>
              <Badge tone="warning">{profile.hasRegions ? words.regionsToPick : words.openProfile}</Badge>
            </Tooltip>
          )}
        </span>
        {selectedDimensions.length > 0 && culprits.length === 0 && (
          <Button icon={Parentheses} onClick={() => withEditor((open) => open.toggleDriven())}>
            {selectedDimensions.every(({ driven }) => driven) ? words.makeDriving : words.makeDriven}
          </Button>
        )}
        <Button variant="primary" icon={Check} onClick={() => void session.finishEditing()}>
          {words.finish.short}
        </Button>
      </div>
      {message && (
        <p role="alert" className="py-1.5 pr-1.5 wrap-break-word text-danger">
          {message}
        </p>
      )}
      {culprits.length > 0 && <ConflictOffers scene={scene} culprits={culprits} />}
      {conflict && (
        <div className="flex justify-end pt-1">
          <Button onClick={() => editor.offer(undefined)}>{words.giveUp}</Button>
        </div>
      )}
      <LostProjections sketch={id} error={error} />
    </section>
  );
}
