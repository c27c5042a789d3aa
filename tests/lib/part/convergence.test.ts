import fc from "fast-check";
import { expect, test } from "vitest";
import { writePartFile } from "@/lib/part/file";
import { move, remove, rename } from "@/lib/part/operations/items";
import { OperationError } from "@/lib/part/operations/operation";
import { setActive, setValue } from "@/lib/part/operations/parameters";
import { addRelation, setFormula } from "@/lib/part/operations/relations";
import { pathOf } from "@/lib/part/paths";
import { quotePath } from "@/lib/ekl";
import { childrenOf } from "@/lib/part/reader";
import * as m from "@/tests/support/model";
import { deliver, merge, replicasOf } from "@/tests/support/replicas";

const nth = (part, parent, n) =>
  childrenOf(part, parent).at(n % (childrenOf(part, parent).length || 1))?.id ?? "none";
const named = (part, n) => quotePath(pathOf(part, nth(part, "parameters", n)) || "Missing");
const anyItem = (part, n, k) => nth(part, ["parameters", "relations", "body"][k % 3], n);

const OPERATIONS = [
  (part, n, k) => setValue(part, nth(part, "parameters", n), (20 + k) / 1000),
  (part, n) => m.parameter(part, `P${n % 4}`, `${10 + n}mm`),
  (part, n, k) => setFormula(part, nth(part, "parameters", n), `${named(part, k)} / 2 + 10mm`),
  (part, n, k) => m.rule(part, "", `if ${named(part, k)} > 30mm ${named(part, n)} = 25mm`),
  (part, n) => m.check(part, "", `smartVolume(PartBody) > ${named(part, n)} ** 3`),
  (part, n, k) => {
    const change = k % 3 ? `p.Length = p.Length / 2 + ${named(part, n)} / 4` : "p.Reversed = p.Length < 5mm";
    m.rule(part, "", `let p (Pad) for p inside PartBody.Query("Pad", "x.Length < ${k}mm") ${change}`);
  },
  (part, n) => addRelation(part, "check", { text: `x.Length > ${named(part, n)} / 4`, forEvery: "Pad" }),
  (part, n, k) => rename(part, anyItem(part, n, k), `Name${k % 5}`),
  (part, n, k) => remove(part, [anyItem(part, n, k)]),
  (part, n, k) => setActive(part, anyItem(part, n, k), k % 2 === 0),
  (part, n, k) => move(part, nth(part, "body", n), { after: nth(part, "body", k) }),
  (part, n, k, top) => {
    const sketch = m.sketchOn(part, top);
    m.circle(part, sketch, [5 + n, 5 + k], 4);
    m.prism(part, k % 2 ? "pad" : "pocket", sketch, 3);
  },
];

const number = fc.nat(40);
const step = fc.record({ who: fc.nat(2), what: fc.nat(OPERATIONS.length + 4), n: number, k: number });

test("three replicas that edit in any order reach the same part, and incremental results equal cold ones", () => {
  const property = fc.property(fc.array(step, { minLength: 15, maxLength: 40 }), (steps) => {
    const start = m.block();
    const top = m.cap(start, "Pad.1");
    const replicas = replicasOf(start, 3);
    const reports = replicas.map(({ part }) => m.live(part));
    for (const { who, what, n, k } of steps) {
      const replica = replicas[who];
      try {
        if (what < OPERATIONS.length) replica.edit("", (part) => OPERATIONS[what](part, n, k, top));
        else if (what === OPERATIONS.length) replica.undo();
        else if (what === OPERATIONS.length + 1) replica.redo();
        else deliver(replicas[n % 3], replica);
      } catch (error) {
        if (!(error instanceof OperationError)) throw error;
      }
      expect(reports[who]()).toEqual(m.cold(replica.part));
    }
    merge(...replicas);
    for (const [index, replica] of replicas.entries()) {
      expect(writePartFile(replica.part.fields())).toBe(writePartFile(replicas[0].savedFields()));
      expect(reports[index]()).toEqual(m.cold(replicas[0].part));
    }
  });
  fc.assert(property, { seed: 20, numRuns: 20, endOnFailure: true });
});
