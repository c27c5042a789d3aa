import { expect, test } from "vitest";
import { UpdateService } from "@/lib/update/service";
import * as m from "@/tests/support/model";

test("a rule's message follows the person's units, and the text that it stores does not", () => {
  const part = m.emptyPart();
  const label = m.parameter(part, "Label", "", "String");
  const rule = m.rule(part, "Tell", 'Message("Gap #", 25.4mm) Label = ToString(25.4mm)');
  const service = new UpdateService(m.solver);
  const first = service.update({ writes: part.fields(), meshes: [] }).results;
  expect([first.get(rule).messages, first.get(label).value]).toEqual([["Gap 25.4mm"], "25.4mm"]);
  const { results } = service.update({ writes: new Map(), units: "in", meshes: [] });
  expect([...results.keys()]).toEqual([rule]);
  expect(results.get(rule).messages).toEqual(["Gap 1in"]);
});

test("an export names the features that its solid lacks", () => {
  const part = m.block();
  const service = new UpdateService(m.solver, m.kernel);
  expect(service.export(part.fields(), "stl").faults).toEqual([]);
  m.fillet(part, [m.edge(m.side(part, 0), m.side(part, 1))], 500);
  expect(service.export(part.fields(), "stl").faults).toEqual(["EdgeFillet.1"]);
});
