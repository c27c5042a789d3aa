import { expect, test } from "vitest";
import { merge, replicasOf } from "@/tests/support/replicas";
import { at } from "@/tests/support/places";
import { openSketch } from "./open-sketch";

/** Two people with one sketch of a rectangle and a line, who hear of each other only on `meet`. */
function twoPeople() {
  const { part, id, use } = openSketch();
  use("rectangle", ...at("0,0 40,30"));
  use("line", ...at("60,10 80,25"));
  const replicas = replicasOf(part);
  const [one, other] = replicas.map((replica) =>
    openSketch(replica.part, id, (change) => replica.edit("Edit", change)),
  );
  function meet() {
    merge(...replicas);
    expect(one.scene()).toEqual(other.scene());
    return one.scene();
  }
  return { one, other, meet, replicas };
}

test("what both draw is kept, and undo takes back one's own", () => {
  const { one, other, meet, replicas } = twoPeople();
  one.use("circle", ...at("10,10 14,10"));
  other.use("slot", ...at("20,20 30,20 30,23"));
  expect(meet().freedoms).toBe(6 + 3 + 4);
  replicas[0].undo();
  expect([meet().freedoms, one.figures("circle")]).toEqual([6 + 4, []]);
});

test("drags of different things both hold", () => {
  const { one, other, meet } = twoPeople();
  one.drag([40, 30], [50, 35]);
  other.drag([80, 25], [85, 45]);
  meet();
  expect(one.points()).toEqual(at("0,0 50,0 50,35 0,35 60,10 85,45"));
});

test("when both drag one corner, it ends where one of them left it", () => {
  const { one, other, meet } = twoPeople();
  one.drag([40, 30], [50, 35]);
  other.drag([40, 30], [30, 20]);
  expect(meet().problem).toBeUndefined();
  expect(one.points().slice(0, 4)).toEqual(at("0,0 30,0 30,20 0,20"));
});

test("a drag of what the other deletes does not bring it back", () => {
  const { one, other, meet } = twoPeople();
  one.use("select", [65, 14]);
  one.editor.deleteSelection();
  other.drag([80, 25], [85, 45]);
  expect([meet().problem, one.points().length]).toEqual([undefined, 4]);
});

test("a line drawn to a point that the other deletes is named, and is whole again if they undo", () => {
  const { one, other, meet, replicas } = twoPeople();
  one.use("select", [80, 25]);
  one.editor.deleteSelection();
  other.use("line", ...at("70,50 80,25"));
  const { message, culprits } = meet().problem;
  expect([message, culprits]).toEqual([expect.stringContaining("lost"), [other.scene().elements.at(-1).id]]);
  replicas[0].undo();
  expect([meet().problem, one.figures("line").length]).toEqual([undefined, 6]);
  replicas[0].redo();
  meet();
  other.editor.resolve(culprits[0], "delete");
  expect([meet().problem, one.points().length]).toEqual([undefined, 4]);
});

test("a stroke whose start the other deletes is dropped", () => {
  const { one, other, meet } = twoPeople();
  other.use("line", [80, 25]);
  one.use("select", [80, 25]);
  one.editor.deleteSelection();
  meet();
  other.click(...at("70,50 90,60"));
  expect([meet().problem, one.points().slice(4)]).toEqual([undefined, at("70,50 90,60")]);
});

test("two sizes given to one width conflict, until one is made driven", () => {
  const { one, other, meet } = twoPeople();
  one.use("dimension", ...at("10,30 10,40"));
  one.editor.setDimension(one.editor.editing, 50);
  other.use("dimension", ...at("10,0 10,-10"));
  const theirs = other.editor.editing;
  other.editor.setDimension(theirs, 60);
  expect(meet().problem.culprits).toContain(theirs);
  one.editor.resolve(theirs, "driven");
  expect([meet().problem, one.scene().measured[theirs]]).toEqual([undefined, expect.closeTo(50)]);
});
