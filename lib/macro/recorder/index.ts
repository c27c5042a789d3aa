import { ownerOf, splitKey, type Fields, type Id, type Writes } from "@/lib/part/fields";
import { newPartFields } from "@/lib/part/new-part";
import { LIMITS } from "@/lib/vbscript";
import { writeChange } from "./change";
import { quote } from "./literals";
import type { Step } from "./recording";
import { Script, Unwritable } from "./script";

export { Unwritable } from "./script";

export interface WritingOptions {
  /** The part is left with errors, so the macro does not end with `Update`, which would raise them. */
  readonly hasErrors?: boolean;
}

function finish({ listing }: Script, document: string, { hasErrors }: WritingOptions): string {
  listing.section();
  if (!hasErrors && !listing.isEmpty) listing.call("part.Update");
  const source = listing.text(document);
  if (source.length <= LIMITS.sourceLength) return source;
  const limit = LIMITS.sourceLength.toLocaleString("en-US");
  throw new Unwritable(`The macro would pass the limit of ${limit} characters. Remove a large attachment.`);
}

/** A macro that builds a part in a new document. Throws `Unwritable`. */
export function macroOfPart(fields: Fields, options: WritingOptions = {}): string {
  const script = new Script(newPartFields(), true);
  writeChange(script, fields);
  return finish(script, 'CATIA.Documents.Add("Part")', options);
}

export interface RecordingOptions extends WritingOptions {
  /** Names an item that is in neither the starting part nor the steps, as someone else made it meanwhile. */
  readonly nameOfOther?: (id: Id) => string;
}

function demandKnown({ goal }: Script, writes: Writes, { nameOfOther }: RecordingOptions): void {
  for (const key of writes.keys()) {
    const id = ownerOf(splitKey(key)[0]);
    if (goal.item(id) || writes.get(`${id}/kind`) !== undefined) continue;
    throw new Unwritable(`${nameOfOther?.(id) || "An item"} was made by someone else during the recording.`);
  }
}

/**
 * A macro that repeats steps on the active part. A step that cannot be written raises an error in its place, which is
 * also among the `problems`, so that the other steps are not lost.
 */
export function macroOfSteps(
  start: Fields,
  steps: readonly Step[],
  options: RecordingOptions = {},
): { source: string; problems: string[] } {
  const script = new Script(start, false);
  const problems: string[] = [];
  for (const { label, writes } of steps) {
    script.listing.section(label);
    try {
      demandKnown(script, writes, options);
      writeChange(script, writes);
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      problems.push(error.message);
      script.listing.call("Err.Raise", "vbObjectError", '"Recorder"', quote(error.message));
      for (const part of [script.goal, script.now]) part.apply(writes);
    }
  }
  return { source: finish(script, "CATIA.ActiveDocument", options), problems };
}
