import { selectedSet } from "@/components/datums/holder";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import type { Reference } from "@/lib/features/reference";
import type { Id } from "@/lib/part/fields";
import { addFeature } from "@/lib/part/operations/features";
import type { Part } from "@/lib/part/part";
import { remove } from "@/lib/part/operations/items";
import { nameOf } from "@/lib/part/paths";
import { asSeen } from "@/lib/part/pick-context";
import { childrenOf } from "@/lib/part/reader";

/** What a new sketch starts with, in the same undo step. */
interface Filling {
  readonly label: string;
  fill(part: Part, sketch: Id): unknown;
  done(): void;
}

/** A new sketch that is closed with nothing in it goes, unless someone else has it open. */
function removeIfLeftEmpty(session: Session, id: Id): void {
  const isOpen = () => session.state.editing?.id === id;
  function settle() {
    if (isOpen()) return;
    stop();
    const { part, state } = session;
    const isUsed = childrenOf(part, id).length > 0 || state.peers.some(({ editing }) => editing === id);
    if (isUsed || !part.item(id)) return;
    session.attempt(() =>
      session.edit(text.sketcher.steps.discard(nameOf(part, id)), (edited) => remove(edited, [id])),
    );
  }
  // Going from the sketcher to the sketch's panel closes it for a moment.
  const stop = session.store.subscribe(({ editing }, before) => {
    if (editing !== before.editing) queueMicrotask(settle);
  });
}

function sketchOn(session: Session, support: Reference, filling?: Filling): void {
  const id = session.attempt(() =>
    session.edit(filling?.label ?? text.session.add(text.sketcher.label), (part) => {
      const sketch = addFeature(part, "sketch", {
        inputs: asSeen(part, session.state.inWork, { support: [support] }),
        ...session.placeOfNew(selectedSet(session)),
      });
      filling?.fill(part, sketch);
      return sketch;
    }),
  );
  if (id === undefined) return;
  session.open(id, "sketch");
  filling?.done();
  removeIfLeftEmpty(session, id);
}

/** Whether the Sketch command is waiting for a plane. */
export const isAskingForSupport = ({ state }: Session): boolean =>
  !state.editing && state.hint === text.sketcher.pickSupport;

export const stopAskingForSupport = (session: Session): void =>
  session.set({ picking: undefined, hint: undefined });

/** Starts a sketch on the selected plane or flat face, or asks for one. */
export function startSketchWith(session: Session, filling?: Filling): void {
  const support = session.state.selection.findLast((reference) => session.fits("plane", reference));
  if (support) return sketchOn(session, support, filling);
  session.set({
    picking: { kind: "plane", onPick: (picked) => sketchOn(session, picked, filling) },
    hint: text.sketcher.pickSupport,
  });
}

export const startSketch = (session: Session): void =>
  isAskingForSupport(session) ? stopAskingForSupport(session) : startSketchWith(session);
