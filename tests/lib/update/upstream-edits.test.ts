import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createGeometry } from "@/kernel/geometry";
import { loadNodeOpenCascade } from "@/kernel/node";
import { itemReference, originsOf, referenceKey } from "@/lib/features/reference";
import { MAIN_BODY, PARAMETERS } from "@/lib/part/fields";
import { readPartFile } from "@/lib/part/file";
import { addFeature } from "@/lib/part/operations/features";
import { remove } from "@/lib/part/operations/items";
import { setValue } from "@/lib/part/operations/parameters";
import { activityOf, parameterOf } from "@/lib/part/parameters";
import { Part } from "@/lib/part/part";
import { childrenOf, descendantsOf } from "@/lib/part/reader";
import { settingsOf } from "@/lib/part/settings";
import { dot3 } from "@/lib/sketch/space";
import { solidHolding } from "@/lib/update/reference-solid";
import * as m from "@/tests/support/model";

const oc = await loadNodeOpenCascade();
const open = (id) =>
  new Part(readPartFile(readFileSync(new URL(`../../../examples/${id}.keyway`, import.meta.url))));

const solidsOf = (part) =>
  childrenOf(part, MAIN_BODY, "feature").filter(({ declaration }) => declaration.yields === "solid");
const among = (items, share) => items[Math.floor(share * items.length)];

function resize(part, which, share) {
  const ranged = descendantsOf(part, PARAMETERS)
    .flatMap(({ id }) => parameterOf(part, id) ?? [])
    .map((parameter) => ({ ...parameter, ...settingsOf(part, parameter) }))
    .filter(({ min, max }) => min < max);
  const { id, type, min, max } = among(ranged, which);
  const value = min + share * (max - min);
  setValue(part, id, type === "Integer" ? Math.round(value) : value);
}

/** A narrow slit right through the part, which splits faces and edges. */
function insert(part, which, share) {
  const position = { after: among(solidsOf(part), which).id };
  const sketch = m.sketchOn(part, "xy", { position });
  const at = 40 * share - 7.3;
  m.polygon(part, sketch, [
    [at, 3.7],
    [at + 1.3, 3.7],
    [at + 1.3, 400],
    [at, 400],
  ]);
  addFeature(part, "pocket", {
    position: { after: sketch },
    inputs: { profile: [itemReference(sketch)] },
    options: { symmetric: true },
    values: { length: 0.4 },
  });
}

const EDITS = {
  resize,
  insert,
  deactivate: (part, which) => setValue(part, activityOf(among(solidsOf(part).slice(1), which).id), false),
  delete: (part, which) => remove(part, [among(solidsOf(part).slice(1), which).id]),
};

/** The sort of thing that a reference has found, and which way that faces or runs. */
function bearingOf(geometry, solid, reference) {
  const plane = reference.kind === "face" ? geometry.planeOf(solid, reference).value : undefined;
  if (plane) return { sort: "flat", way: plane.normal };
  if (!geometry.locate(solid, reference).ok) return undefined;
  const { line, point } = geometry.formOf(solid, reference).value ?? {};
  return { sort: point ? "round" : line ? "straight" : "free", way: line?.direction };
}

/** Every face and edge that the features of an updated part have picked. */
function picksIn({ part, context }) {
  return childrenOf(part, MAIN_BODY, "feature").flatMap((feature) =>
    Object.entries(feature.inputs).flatMap(([input, picked]) =>
      picked.flatMap((reference, index) => {
        if (reference.kind === "item") return [];
        const solid = solidHolding(context, feature, reference);
        const found = solid && context.geometry.locate(solid, reference).value;
        const bearing = solid && bearingOf(context.geometry, solid, reference);
        return { name: `${feature.name} ${input} ${index}`, feature, input, reference, found, bearing };
      }),
    ),
  );
}

function expectPicksHold(update, bearings, story) {
  const taken = new Set();
  for (const { name, feature, input, reference, found, bearing } of picksIn(update)) {
    const hint = `${name} after ${story}`;
    if (!bearing) {
      expect(update.result(feature.id).status, hint).toMatch(/failed|inactive/);
      continue;
    }
    const { sort, way } = bearings.get(name);
    expect(bearing.sort, hint).toBe(sort);
    // A draft's angle is the most by which any of these edits turns a face.
    if (way) expect(dot3(bearing.way, way), hint).toBeGreaterThan(0.98);
    if (!found) continue;
    expect(
      originsOf(found).some((origin) => originsOf(reference).includes(origin)),
      hint,
    ).toBe(true);
    const key = `${feature.id} ${input} ${referenceKey(found)}`;
    expect(taken.has(key), `${hint} has moved onto another pick`).toBe(false);
    taken.add(key);
  }
}

const share = fc.noBias(fc.nat(999)).map((number) => number / 1000);
const SEED = 6;

test.each(["bracket", "enclosure", "pulley", "flange"])(
  "after random upstream edits to the %s, references hold or are reported, and results equal cold ones",
  (example) => {
    const part = open(example);
    const report = m.live(part);
    report();
    const bearings = new Map(picksIn(report.update).map(({ name, bearing }) => [name, bearing]));
    const kinds = ["resize", "insert", "resize", "deactivate", "resize", "delete"];
    const amounts = fc.sample(fc.tuple(share, share), { seed: SEED + example.length, numRuns: kinds.length });
    const story = [];
    kinds.forEach((kind, step) => {
      EDITS[kind](part, ...amounts[step]);
      story.push(`${kind}(${amounts[step]})`);
      const result = report();
      expect(result.solid.valid, story.join()).toBe(true);
      expectPicksHold(report.update, bearings, story.join());
      expect(m.cold(part), story.join()).toEqual(result);
    });
    const { solid, errors } = m.live(new Part(part.fields()), createGeometry(oc))();
    expect(errors).toEqual(report().errors);
    expect(solid.volume_mm3).toBeCloseTo(report().solid.volume_mm3, 4);
  },
);
