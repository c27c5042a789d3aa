import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { FEATURES } from "@/lib/features";
import { macroOfPart, macroOfSteps } from "@/lib/macro/recorder";
import { Recording } from "@/lib/macro/recorder/recording";
import { PartDocument } from "@/lib/part/document";
import { dependantsOf } from "@/lib/part/dependants";
import { ATTACHMENTS, MAIN_BODY, PARAMETERS, PART, RELATIONS } from "@/lib/part/fields";
import { saveAttachment } from "@/lib/part/operations/attachments";
import { addFeature, changeFeature } from "@/lib/part/operations/features";
import { move, remove, rename } from "@/lib/part/operations/items";
import { OperationError } from "@/lib/part/operations/operation";
import { addParameter, setActive, setValue } from "@/lib/part/operations/parameters";
import { addProjection, redirectProjection } from "@/lib/part/operations/projections";
import { addRelation, changeRelation, setFormula } from "@/lib/part/operations/relations";
import { addSet, moveToSet } from "@/lib/part/operations/sets";
import { changeSettings } from "@/lib/part/operations/settings";
import {
  addConstraint,
  changeConstraint,
  removeFromSketch,
  storeElements,
} from "@/lib/part/operations/sketch";
import { parameterIdsOf, parameterOf } from "@/lib/part/parameters";
import { Part } from "@/lib/part/part";
import { nameOf, pathOf } from "@/lib/part/paths";
import { descendantsOf } from "@/lib/part/reader";
import { addBlock, cap, circle, cold, parameter, prism, set, sketchOn } from "@/tests/support/model";
import { edge, live, side } from "@/tests/support/model";
import { expectSameDesign, expectSamePart, replay } from "./replay";

function opened() {
  const document = new PartDocument(new Y.Doc());
  document.edit("Start", (part) => addBlock(part));
  return document;
}

const replayed = ({ start, steps }, options?) =>
  replay(macroOfSteps(start, steps, options).source, new Part(start));
const labelsOf = ({ steps }) => steps.map(({ label }) => label);

test("a recording holds committed steps, each under its label, and no preview or undone step", () => {
  const document = opened();
  const recording = new Recording(document);
  document.edit("Set\nWidth", (part) => set(part, "Width", "80mm"));
  const preview = document.startPreview();
  preview.edit("", (part) => set(part, "Depth", "1mm"));
  preview.cancel();
  document.edit("Set Height", (part) => set(part, "Height", "5mm"));
  document.edit("Set Depth", (part) => set(part, "Depth", "7mm"));
  document.undo();
  document.undo();
  document.redo();
  expect(labelsOf(recording)).toEqual(["Set\nWidth", "Set Height"]);
  expect(macroOfSteps(recording.start, recording.steps).source).toContain("' Set Width\n");
  expect(cold(replayed(recording)).solid.volume_mm3).toBeCloseTo(80 * 60 * 5);
});

test("undoing a step from before the recording is a step, until it is redone", () => {
  const document = opened();
  document.edit("Set Width", (part) => set(part, "Width", "80mm"));
  const recording = new Recording(document);
  document.undo();
  expect(cold(replayed(recording)).solid.volume_mm3).toBeCloseTo(100 * 60 * 20);
  document.redo();
  expect(recording.steps).toEqual([]);
});

test("a colleague's edits are left out, and a step on what they made is an error that names it", () => {
  const mine = opened();
  const theirs = new PartDocument(new Y.Doc());
  Y.applyUpdate(theirs.doc, Y.encodeStateAsUpdate(mine.doc));
  theirs.doc.on("update", (update) => Y.applyUpdate(mine.doc, update));
  const recording = new Recording(mine);
  theirs.edit("Set Depth", (part) => set(part, "Depth", "1mm"));
  theirs.edit("Add Gap", (part) => parameter(part, "Gap", "1mm"));
  mine.edit("Set Width", (part) => set(part, "Width", "80mm"));
  expect(cold(replayed(recording)).solid.volume_mm3).toBeCloseTo(80 * 60 * 20);

  mine.edit("Set Gap", (part) => set(part, "Gap", "2mm"));
  const nameOfOther = (id) => nameOf(mine.part, id);
  const { source, problems } = macroOfSteps(recording.start, recording.steps, { nameOfOther });
  expect(problems).toEqual(["Gap was made by someone else during the recording."]);
  expect(source).toMatch(/\.Value = 80\n\n {2}' Set Gap\n {2}Err\.Raise /);
});

const NAMES = ["Width", "Pad.1", "Pad.2", "Sketch.1", "Formula.1", "Length.6", "Bore", 'a "b"', "Next"];

/** Edits as a person makes them. `pick` chooses from a list. */
function editsOf(part, pick) {
  const below = (...roots) => roots.flatMap((root) => descendantsOf(part, root));
  const all = below(PART, PARAMETERS, RELATIONS, ATTACHMENTS).filter(({ id }) => id !== MAIN_BODY);
  const one = (test) => pick(all.filter(test));
  const ofKind = (...kinds) => one(({ kind }) => kinds.includes(kind));
  const shaped = (shape) => one(({ element }) => element?.shape === shape);
  const sketch = () => one(({ declaration }) => declaration?.type === "sketch");
  const size = () => pick([1, 2.5, 4, 7 / 3, 12]);
  const length = () =>
    pick(
      all
        .flatMap((item) => (item.kind === "parameter" ? [item.id] : parameterIdsOf(item)))
        .filter((id) => parameterOf(part, id).type === "Length"),
    );
  const face = () =>
    cap(part, pathOf(part, one(({ declaration }) => declaration?.type === "pad").id), pick(["start", "end"]));
  const holder = () => pick([PARAMETERS, ...all.filter(({ kind }) => kind === "set").map(({ id }) => id)]);
  const bound = () => pick([undefined, size() / 1000]);
  const on = ({ id, parent }, type, value) => addConstraint(part, parent, { type, on: [id] }, value);
  return [
    () => addParameter(part, { type: "Length", parent: holder(), value: size() / 1000 }),
    () => addSet(part, { parent: holder() }),
    () => moveToSet(part, [ofKind("parameter", "set").id], holder()),
    () => setValue(part, length(), size() / 1000),
    () => changeSettings(part, length(), { min: bound(), max: bound(), step: bound() }, { fit: true }),
    () => rename(part, one(({ kind }) => kind !== "element").id, pick(NAMES)),
    () => rename(part, length(), pick(NAMES)),
    () => move(part, ofKind("feature", "parameter", "relation").id, pick(["first", "last"])),
    () => setActive(part, ofKind("feature", "relation").id, pick([true, false])),
    () => setFormula(part, length(), `\`${pathOf(part, length())}\` / 2`),
    () => addRelation(part, "formula", { target: length() }),
    () => changeRelation(part, ofKind("relation").id, { text: `${size()}mm`, comment: pick(NAMES) }),
    () => saveAttachment(part, "data.bin", Uint8Array.of(size(), 200)),
    () => circle(part, sketchOn(part, pick([true, false]) ? "xy" : face()), [20, 20], size()),
    () => prism(part, pick(["pad", "pocket"]), sketch().id, size()),
    () => addFeature(part, "hole", { inputs: { support: [face()] }, values: { h: size() / 200, v: 0.03 } }),
    () =>
      changeFeature(part, sketch().id, { inputs: { support: [{ kind: "item", id: pick(["xy", "yz"]) }] } }),
    () => part.write(shaped("point").id, { at: [size(), size() * 3] }),
    () => part.write(shaped("circle").id, { radius: size(), construction: pick([true, false]) }),
    () => on(shaped("circle"), pick(["radius", "diameter"]), size()),
    () => on(shaped("line"), "horizontal-distance", size() * 10),
    () => changeConstraint(part, ofKind("constraint").id, { inactive: pick([true, undefined]) }),
    () => removeFromSketch(part, shaped("circle").parent, [ofKind("constraint").id]),
    () => {
      const { id, declaration } = one(
        ({ declaration }) => declaration && declaration !== FEATURES.get("sketch"),
      );
      const [key, option] = pick(Object.entries(declaration.options));
      const value = pick(option.kind === "flag" ? [true, false] : Object.keys(option.choices));
      changeFeature(part, id, { options: { [key]: value } });
    },
    () => {
      const { id } = one((item) => item.kind !== "element" && dependantsOf(part, [item.id]).length === 0);
      remove(part, [id]);
    },
  ];
}

test("random edits are repeated by their recording, and their outcome is rebuilt by its export", () => {
  const choices = fc.array(fc.nat(9999), { minLength: 16, maxLength: 16 });
  const property = fc.property(fc.array(choices, { minLength: 10, maxLength: 24 }), (steps) => {
    const document = opened();
    const recording = new Recording(document);
    for (const numbers of steps) {
      let at = 0;
      function pick(list) {
        if (list.length === 0) throw new OperationError("There is nothing to choose.");
        return list[numbers[at++ % numbers.length] % list.length];
      }
      try {
        const count = pick([1, 1, 1, 3, 0]);
        if (count === 0 && recording.steps.length > 0) pick([() => document.undo(), () => document.redo()])();
        document.edit("Edit", (part) => {
          for (let done = 0; done < count; done += 1) pick(editsOf(part, pick))();
        });
      } catch (error) {
        if (!(error instanceof OperationError)) throw error;
      }
    }
    const { source, problems } = macroOfSteps(recording.start, recording.steps, { hasErrors: true });
    expect(problems).toEqual([]);
    expectSamePart(replay(source, new Part(recording.start)), document.part, source);
    const exported = macroOfPart(document.savedFields(), { hasErrors: true });
    expectSameDesign(replay(exported), document.part, exported);
  });
  fc.assert(property, { seed: 4, numRuns: 20, endOnFailure: true });
});

test("an edit that joins the step before is recorded, undone and redone with it", () => {
  const document = opened();
  const recording = new Recording(document);
  const volume = () => cold(document.part).solid.volume_mm3;
  document.edit("Resize", (part) => set(part, "Width", "80mm"));
  document.edit("Finish", (part) => [set(part, "Width", "50mm"), set(part, "Height", "10mm")], true);
  document.undo();
  expect([volume(), labelsOf(recording)]).toEqual([expect.closeTo(100 * 60 * 20), []]);
  document.redo();
  expect([volume(), labelsOf(recording)]).toEqual([expect.closeTo(50 * 60 * 10), ["Resize"]]);
  expectSamePart(replayed(recording), document.part);
});

test("a projection that is given another source is recorded", () => {
  const document = opened();
  const { part } = document;
  const rim = (index) => edge(cap(part, "Pad.1"), side(part, index));
  const sketch = document.edit("Sketch", () => sketchOn(part, "xy"));
  const keep = () => {
    const report = live(part);
    report();
    storeElements(part, report.update.result(sketch).sketch.elements);
  };
  const projection = document.edit("Project", () => addProjection(part, sketch, "project", rim(1)));
  document.edit("Keep", keep);
  const recording = new Recording(document);
  document.edit("Pick again", () => redirectProjection(part, projection, rim(3)));
  document.edit("Keep", keep, true);
  expect(replayed(recording).item(projection)).toEqual(part.item(projection));
});
