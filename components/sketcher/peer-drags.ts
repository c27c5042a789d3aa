import type { Session } from "@/components/session";
import { type Id, keyOf } from "@/lib/part/fields";
import { constraintSchema, elementSchema, type Sketch } from "@/lib/sketch/model";

/** A sketch with what others are dragging in it. What this person drags stays where they have it. */
export function withPeerDrags(session: Session, id: Id, sketch: Sketch): Sketch {
  const writes = new Map(
    session.state.peers.flatMap(({ editing, preview }) => (editing === id ? [...preview] : [])),
  );
  if (writes.size === 0) return sketch;
  const own = session.document.previewWrites();
  function dragged<Item extends { id: string }>(
    item: Item,
    schema: typeof elementSchema | typeof constraintSchema,
  ): Item {
    const fields = ["at", "radius", "minorRadius", "label"].flatMap((field) => {
      const key = keyOf(item.id, field);
      return writes.has(key) && !own.has(key) ? [[field, writes.get(key)]] : [];
    });
    return fields.length === 0
      ? item
      : { ...item, ...schema.safeParse({ ...item, ...Object.fromEntries(fields) }).data };
  }
  return {
    elements: sketch.elements.map((element) => dragged(element, elementSchema)),
    constraints: sketch.constraints.map((constraint) => dragged(constraint, constraintSchema)),
  };
}
