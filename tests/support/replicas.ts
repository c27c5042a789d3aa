import * as Y from "yjs";
import { encodeFields } from "@/lib/part/binding";
import { PartDocument } from "@/lib/part/document";

/** Copies of a part that hear from one another only when told to. A later one wins ties. */
export function replicasOf(part, count = 2) {
  const seed = encodeFields(part.fields());
  return Array.from({ length: count }, (_, index) => {
    const doc = new Y.Doc();
    doc.clientID = index + 1;
    Y.applyUpdate(doc, seed);
    return new PartDocument(doc);
  });
}

export const deliver = (from, to) =>
  Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)));

export function merge(...replicas) {
  for (const from of replicas) for (const to of replicas) if (from !== to) deliver(from, to);
}
