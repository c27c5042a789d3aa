import { expect, test } from "vitest";
import * as Y from "yjs";
import { Draft } from "@/components/knowledge/draft";

function twoPeople(clientIds = [1, 2]) {
  const docs = clientIds.map((clientID) => Object.assign(new Y.Doc(), { clientID }));
  const drafts = docs.map((doc) => new Draft(doc, "rule"));
  for (const draft of drafts) draft.watch(() => undefined);
  function sync() {
    for (const from of [0, 1, 0, 1]) Y.applyUpdate(docs[1 - from], Y.encodeStateAsUpdate(docs[from]));
    return drafts.map((draft) => draft.state.text);
  }
  return { drafts, sync };
}

test("two people who open a relation, or see a rename, at once have its text once", () => {
  const { drafts, sync } = twoPeople();
  for (const applied of ["Width > 1mm", "Span > 1mm"]) {
    for (const draft of drafts) draft.follow(applied);
    expect(sync()).toEqual([applied, applied]);
  }
});

test("a draft that was typed in stays until it is reverted", () => {
  const { drafts, sync } = twoPeople();
  drafts[0].follow("Width");
  drafts[0].state.shared.insert(5, " / 2");
  drafts[0].choose({ severity: "silent" });
  sync();
  drafts[1].follow("Span");
  expect(sync()).toEqual(["Width / 2", "Width / 2"]);
  drafts[1].reset("Span");
  expect(sync()).toEqual(["Span", "Span"]);
  expect(drafts[0].state.settings).toEqual({});
});

test.each([[[1, 2]], [[2, 1]]])(
  "typing offline outlives another's opening of the relation (%j)",
  (clientIds) => {
    const { drafts, sync } = twoPeople(clientIds);
    for (const draft of drafts) draft.follow("Width");
    drafts[0].state.shared.insert(5, " / 2");
    expect(sync()).toEqual(["Width / 2", "Width / 2"]);
  },
);

test("two people who revert at once have the text once", () => {
  const { drafts, sync } = twoPeople();
  drafts[0].follow("Width");
  drafts[0].state.shared.insert(5, " / 2");
  sync();
  for (const draft of drafts) draft.reset("Width");
  expect(sync()).toEqual(["Width", "Width"]);
});

test("a revert does not take typing that it had not seen", () => {
  const { drafts, sync } = twoPeople();
  drafts[0].follow("Width");
  drafts[0].state.shared.insert(5, " / 2");
  sync();
  drafts[0].state.shared.insert(9, " + Gap");
  drafts[1].reset("Width");
  expect(sync()).toEqual(["Width / 2 + Gap", "Width / 2 + Gap"]);
});
