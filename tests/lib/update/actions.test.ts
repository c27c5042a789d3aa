import { expect, test, vi } from "vitest";
import { commitEvent } from "@/lib/part/operations/event";
import { remove } from "@/lib/part/operations/items";
import { addRelation } from "@/lib/part/operations/relations";
import { performEvent } from "@/lib/update/event-runner";
import { runScript } from "@/lib/update/script";
import {
  block,
  cold,
  emptyPart,
  errorsOf,
  formula,
  idOf,
  kernel,
  live,
  parameter,
  set,
  solver,
} from "@/tests/support/model";

const action = (part, name, declared, text) =>
  addRelation(part, "action", { name, arguments: declared, text });

async function perform(part, id, { inputs = [], answers = [] } = {}) {
  const heard = [];
  const attendant = {
    say: (line) => heard.push(line),
    ask: async ({ text, buttons }) => (heard.push(text), { button: buttons.indexOf(answers.shift()) }),
  };
  const loadGeometry = vi.fn(async () => kernel);
  const request = { fields: part.fields(), job: { kind: "action", id, inputs }, units: "mm" };
  return { ...(await performEvent(request, attendant, { solver, loadGeometry })), heard, loadGeometry };
}

test("an action takes arguments, reads what follows from its assignments, and needs no kernel for that", async () => {
  const part = block();
  const text = 'Height = Width * 2\nMessage("#", PartBody\\Pad.1\\FirstLimit\\Length)';
  const id = action(part, "Grow", "Width: Length", text);
  expect(cold(part).parameters.Height.value).toBe(0.02);
  const outcome = await perform(part, id, { inputs: [{ type: "Length", value: 0.015 }] });
  expect(outcome.output).toEqual(["30mm"]);
  expect(outcome.loadGeometry).not.toHaveBeenCalled();
  commitEvent(part, outcome.writes, outcome.before);
  expect(cold(part).solid.volume_mm3).toBeCloseTo(100 * 60 * 30);
});

test("each question and message comes once, although the run is replayed for answers and for the kernel", async () => {
  const part = block();
  const id = action(
    part,
    "Ask",
    "",
    `Message("start")
    Height = Height + 5mm
    if Question("Height is # | Add more?", Height) Height = Height + 5mm
    Notify("#", smartVolume(PartBody) / (Width * Depth))
    if not Question("Go on?") return
    Height = 1m`,
  );
  const { heard, writes, loadGeometry } = await perform(part, id, { answers: ["Yes", "No"] });
  expect(heard).toEqual(["start", "Height is 25mm \n Add more?", "30mm", "Go on?"]);
  expect([...writes.values()]).toEqual([expect.closeTo(0.03)]);
  expect(loadGeometry).toHaveBeenCalledOnce();
});

test.each([
  ["PartBody\\Pad.1\\FirstLimit\\Length = 5mm", /Length is driven by Formula\.3/],
  ["Height = 51mm", /nearest value in that range is 50 mm/],
  ["while true {}", /limit of 1000000 steps/],
  ["Relations\\Bad->Run()", /limit of 100\./],
])("an action that fails at %s changes nothing", async (line, message) => {
  const part = block();
  part.write(idOf(part, "Height"), { max: 0.05 });
  const outcome = await perform(part, action(part, "Bad", "", `Width = 1mm\n${line}`));
  expect(outcome).toMatchObject({
    status: "failed",
    where: "Bad, line 2",
    message: expect.stringMatching(message),
  });
  expect(outcome.writes).toBeUndefined();
});

test("a run does not overwrite what a colleague did meanwhile", async () => {
  const part = block();
  const { writes, before } = await perform(part, action(part, "Reset", "", "Width = 1mm Height = 1mm"));
  const commit = () => part.record((own) => commitEvent(own, writes, before));
  set(part, "Height", "7mm");
  expect(commit).toThrow("Height was changed while this was running");
  remove(part, [idOf(part, "Height")]);
  expect(commit).toThrow("was deleted");
  expect(part.stored(idOf(part, "Width"))).toBe(0.1);
});

test("a script runs an action that runs another, and a question there is answered No", () => {
  const part = block();
  action(part, "Scale", "by: Real, of: Feature", 'Width = Width * by if Question("Also #?", of) Depth = 0mm');
  action(part, "Double", "", "Relations\\Scale->Run(2, PartBody)");
  const { update } = live(part);
  const { value, messages, errors } = runScript(update, "Double.Run() Width + Depth", "eval");
  expect(errors).toEqual([]);
  expect(value).toBeCloseTo(0.26);
  expect(messages).toEqual(["Also PartBody? [answered No by default]"]);
  expect(part.stored(idOf(part, "Width"))).toBe(0.1);
  expect(runScript(update, "Scale.Run(1)", "eval").errors[0].message).toContain("Write Scale->Run(by, of)");
});

test.each([
  ["rule", 'if Question("Sure?") Width = 1mm', "Question"],
  ["check", 'Question("Sure?")', "Question"],
  ["rule", "Relations\\Idle->Run()", "Run"],
  ["rule", "for x inside List(Relations\\Idle) x.Run()", "Run"],
  ["function", 'CreateXMLDocument("a.xml").Save() return 1', "Save"],
])("a %s may not say %s", (type, text, name) => {
  const part = emptyPart();
  parameter(part, "Width", "5mm");
  action(part, "Idle", "", "");
  addRelation(part, type, { text });
  expect(errorsOf(cold(part))).toContain(`${name} has side effects, so a ${type} cannot use it`);
});

test("a formula may not ask either", () => {
  const part = block();
  formula(part, "Width", 'Question("Wide?") ? 2mm ; 1mm');
  expect(errorsOf(cold(part))).toContain("Question has side effects");
});

test("an action sets the attributes and options of a feature, and a function that it calls may not", async () => {
  const part = block();
  const pad = idOf(part, "Pad.1");
  const inputs = [{ type: "Pad", value: { id: pad, path: "PartBody\\Pad.1" } }];
  const text = "target.Activity = false return target.Name";
  addRelation(part, "function", { name: "Hide", arguments: "target: Pad", returns: "String", text });
  const hiding = action(part, "Hiding", "target: Pad", "Message(target.Name + Hide(target))");
  expect((await perform(part, hiding, { inputs })).message).toContain("cannot change");
  const turning = action(part, "Turn", "target: Pad", "target.Reversed = true target.Activity = true");
  const { writes, before } = await perform(part, turning, { inputs });
  commitEvent(part, writes, before);
  expect(cold(part).solid.centroid_mm[2]).toBeCloseTo(-10);
});
