import type { Id } from "@/lib/part/fields";
import type { PartReader } from "@/lib/part/reader";

function hash(text: string, start: number): string {
  let state = start;
  for (let at = 0; at < text.length; at++) {
    state = Math.imul(state ^ text.charCodeAt(at), 0x9e3779b1);
    state ^= state >>> 15;
  }
  return (Math.imul(state, 0x85ebca6b) >>> 0).toString(36).padStart(7, "0");
}

/** The same ids for the same seed, leaving out those that the part already has. */
export function seededIds(seed: string, part: PartReader): () => Id {
  let count = 0;
  return () => {
    for (;;) {
      const text = `${(count += 1)}/${seed}`;
      const id = hash(text, 0x243f6a88) + hash(text, 0x13198a2e);
      if (!part.item(id)) return id;
    }
  };
}
