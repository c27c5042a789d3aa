import { ENUMERATIONS } from "@/lib/macro/constants";
import { operandOf } from "@/lib/macro/sketch/constraining";
import { ANGLE_SECTORS, CONSTRAINT_TABLE, constraintFrom } from "@/lib/macro/sketch/constraint-table";
import { objectIdOf } from "@/lib/macro/sketch/state";
import type { ConstraintItem } from "@/lib/part/items";
import { addConstraint } from "@/lib/part/operations/sketch";
import { dimensionOf, parameterIdsOf } from "@/lib/part/parameters";
import { itemOf } from "@/lib/part/reader";
import { sketchOf } from "@/lib/part/sketches";
import { sectorOf } from "@/lib/sketch/geometry/angle-sector";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import { coordinate } from "./literals";
import { constraintsOf, create, objectOf } from "./objects";
import { writeParameter } from "./parameters";
import type { Script } from "./script";
import { writeName } from "./tree";

const ADDERS = ["AddMonoEltCst", "AddBiEltCst", "AddTriEltCst"];

const held = (script: Script, { parent }: ConstraintItem, element: string): string =>
  script.listing.referenceTo(objectOf(script, objectIdOf(parent, element)));

function addTo(script: Script, item: ConstraintItem): void {
  const { id, parent, constraint } = item;
  const { type, on } = constraint;
  const references = on.map((element) => held(script, item, element));
  const operands = on.map((element) => operandOf({ part: script.now }, element));
  // A distance along an axis starts as a plain distance or length, and is then given its direction.
  const ways = CONSTRAINT_TABLE.filter((row) => row.type === type && !row.axis).flatMap((row) => {
    const rows = row.method
      ? [row]
      : CONSTRAINT_TABLE.filter((each) => each.catia === row.catia && !each.method && !each.direction);
    const made = constraintFrom(rows, operands);
    return made && (row.direction || made.type === type) ? [{ row, made }] : [];
  });
  const { row, made } = ways[0] ?? script.refuse(id, "No method makes such a constraint on these elements.");
  const callee = `${constraintsOf(script, parent)}.${row.method ?? ADDERS[on.length - 1]}`;
  create(script, item, callee, ...(row.method ? [] : [row.catia]), ...references);
  script.adding(id, (part) => addConstraint(part, parent, made));
  if (row.direction) {
    const direction = ENUMERATIONS.CatConstraintDistDirection[row.direction];
    script.listing.assign(`${objectOf(script, id)}.DistanceDirection`, direction);
  }
  script.reach(id, "type", "on");
}

function writeSector(script: Script, { id, parent, constraint }: ConstraintItem): void {
  const figures = figuresOf(sketchOf(script.goal, parent).elements);
  const [a, b] = constraint.on.map((element) => figures.get(element));
  if (a?.shape !== "line" || b?.shape !== "line") script.refuse(id, "It has lost one of its lines.");
  const { reversed, sense } = sectorOf(a, b, constraint.reversed, constraint.clockwise);
  const index = ANGLE_SECTORS.findIndex(
    ({ opposed, clockwise }) => opposed === (reversed[0] !== reversed[1]) && clockwise === sense < 0,
  );
  script.listing.assign(`${objectOf(script, id)}.AngleSector`, ENUMERATIONS.CatConstraintAngleSector[index]!);
  script.reach(id, "reversed", "clockwise");
}

export function writeConstraint(script: Script, item: ConstraintItem): void {
  const { now, listing } = script;
  const { id, constraint } = item;
  const isNew = !now.item(id);
  if (isNew) addTo(script, item);
  writeName(script, id);
  const old = itemOf(now, id, "constraint")!.constraint;
  const member = (name: string): string => `${objectOf(script, id)}.${name}`;
  if (old.on.length === constraint.on.length) {
    for (const [index, element] of constraint.on.entries())
      if (element !== old.on[index])
        listing.call(member("SetConstraintElement"), String(index + 1), held(script, item, element));
    script.reach(id, "on");
  }
  const isTurned =
    constraint.type === "angle" &&
    (isNew || script.differs(id, "reversed") || script.differs(id, "clockwise"));
  if (isTurned) writeSector(script, item);
  const changesMode = !old.driven !== !constraint.driven;
  if (changesMode) listing.assign(member("Mode"), ENUMERATIONS.CatConstraintMode[constraint.driven ? 1 : 0]);
  if (!old.inactive !== !constraint.inactive)
    listing.call(member(constraint.inactive ? "Deactivate" : "Activate"));
  script.reach(id, "driven", "inactive");
  if (isNew || isTurned || changesMode) script.measured.add(dimensionOf(id));
  for (const parameter of parameterIdsOf(item)) writeParameter(script, parameter);
  if (constraint.label && script.differs(id, "label")) {
    listing.call(member("PlaceText"), ...constraint.label.map((at) => coordinate(Number(at.toFixed(2)))));
    script.reach(id, "label");
  }
}
