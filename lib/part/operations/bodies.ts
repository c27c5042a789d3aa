import { PART, type Id } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { addItem, firstFreeNumber, isNameUsed } from "./items";

/** The main body counts as the first, so the next is `Body.2`. */
export function addBody(part: Part): Id {
  const number = firstFreeNumber((count) => count === 1 || isNameUsed(part, `Body.${count}`));
  return addItem(part, { kind: "body", name: `Body.${number}`, parent: PART });
}
