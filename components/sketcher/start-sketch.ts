import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import type { Reference } from "@/lib/features/reference";
import { addFeature } from "@/lib/part/operations/features";

function sketchOn(session: Session, support: Reference): void {
  const id = session.attempt(() =>
    session.edit(text.session.add(text.sketcher.label), (part) =>
      addFeature(part, "sketch", { inputs: { support: [support] } }),
    ),
  );
  if (id !== undefined) session.open(id, "sketch");
}

/** Whether the Sketch command is waiting for a plane. */
export const isAskingForSupport = ({ state }: Session): boolean =>
  !state.editing && state.hint === text.sketcher.pickSupport;

export const stopAskingForSupport = (session: Session): void =>
  session.set({ picking: undefined, hint: undefined });

/** Starts a sketch on the selected plane or flat face, or asks for one. */
export function startSketch(session: Session): void {
  if (isAskingForSupport(session)) return stopAskingForSupport(session);
  const support = session.state.selection.findLast((reference) => session.fits("plane", reference));
  if (support) return sketchOn(session, support);
  session.set({
    picking: { kind: "plane", onPick: (picked) => sketchOn(session, picked) },
    hint: text.sketcher.pickSupport,
  });
}
