import { isSolid } from "@/lib/features/solid";
import type { BuildRequest } from "@/lib/update/geometry";

function canonical(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (isSolid(value)) return value.key;
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  fields.sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${fields.map(([name, field]) => canonical(name) + canonical(field)).join()}}`;
}

const MULTIPLIERS = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];

function lane(text: string, multiplier: number): string {
  let state = multiplier;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), multiplier);
    state ^= state >>> 15;
  }
  return (state >>> 0).toString(16).padStart(8, "0");
}

/** 32 bits. */
export const hashOfText = (text: string): string => lane(text, MULTIPLIERS[0]!);

/** 128 bits. Not `crypto.subtle`, which is asynchronous and absent on plain http. */
export function keyOf({ type, id, values, before, startsNegative }: BuildRequest): string {
  const text = canonical([type, id, values, before?.key ?? startsNegative]);
  return MULTIPLIERS.map((multiplier) => lane(text, multiplier)).join("");
}
