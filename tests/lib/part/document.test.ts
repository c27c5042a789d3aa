import { expect, test } from "vitest";
import { fieldsOf } from "@/lib/part/binding";
import { newPartFields } from "@/lib/part/new-part";
import { addParameter, setValue } from "@/lib/part/operations/parameters";
import { Part } from "@/lib/part/part";
import { replicasOf } from "@/tests/support/replicas";

/** A document with a Real of 1, and a preview that shows it as 3. */
function previewing() {
  const part = new Part(newPartFields());
  const id = addParameter(part, { type: "Real", value: 1 });
  const [document] = replicasOf(part, 1);
  const preview = document.startPreview();
  const show = () => preview.edit("Preview", (own) => setValue(own, id, 3));
  const set = (value) => document.edit("Set", (own) => setValue(own, id, value));
  const shownAndSaved = () => [document.part.stored(id), document.savedFields().get(`${id}/value`)];
  return { document, preview, show, set, shownAndSaved };
}

test("undo and redo act beneath a preview, which is then cancelled to what they left", () => {
  const { document, preview, show, set, shownAndSaved } = previewing();
  set(2);
  show();
  document.undo();
  expect(shownAndSaved()).toEqual([3, 1]);
  document.redo();
  preview.cancel();
  expect(shownAndSaved()).toEqual([2, 2]);
});

test("a refused commit keeps its preview", () => {
  const { document, preview, show, shownAndSaved } = previewing();
  show();
  fieldsOf(document.doc).set("part/format", 99);
  expect(() => preview.commit("OK")).toThrow(/read-only/);
  expect(shownAndSaved()).toEqual([3, 1]);
});

test("an edit is saved though a listener fails", () => {
  const { document, set, shownAndSaved } = previewing();
  document.onStep(() => {
    throw new Error("Broken");
  });
  expect(() => set(2)).toThrow("Broken");
  expect(shownAndSaved()).toEqual([2, 2]);
});
