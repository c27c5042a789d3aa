import { SHAPE_TABLE, type Argument, type ShapeRow, type ShapeSetter } from "@/lib/macro/sketch/shape-table";
import { objectIdOf } from "@/lib/macro/sketch/state";
import { RELATIONS, type Id } from "@/lib/part/fields";
import type { ElementItem, FeatureItem, Item } from "@/lib/part/items";
import { childrenOf, itemOf } from "@/lib/part/reader";
import { elementOf, sketchOf } from "@/lib/part/sketches";
import { TOLERANCE } from "@/lib/sketch/geometry/plane";
import { isFixedElement } from "@/lib/sketch/geometry/shapes";
import { ORIGIN, type SketchElement } from "@/lib/sketch/model";
import { isSatisfied } from "@/lib/sketch/solving/measure";
import type { Vec2 } from "@/lib/sketch/space";
import { writeConstraint } from "./constraints";
import { coordinate, truth } from "./literals";
import { create, objectOf } from "./objects";
import { writeProjection } from "./projections";
import type { Script } from "./script";
import { writeName } from "./tree";

/** Such names are not shown, so the macro leaves them to the factory. */
const AUTOMATIC_NAME = /^[A-Z][A-Za-z]*\.\d+$/;

const rowOf = (script: Script, { id, element }: ElementItem): ShapeRow =>
  (SHAPE_TABLE[element.shape] as ShapeRow | undefined) ??
  script.refuse(id, `No method draws the shape "${element.shape}".`);
const isConstruction = ({ construction, shape }: SketchElement): boolean => construction ?? shape === "point";

function argumentsOf(script: Script, item: ElementItem, { args }: Pick<ShapeRow, "args">): string[] {
  function placeOf(point: string): Vec2 {
    const element = elementOf(script.goal, point);
    if (element?.shape === "point") return element.at;
    return point === ORIGIN ? [0, 0] : script.refuse(item.id, "It has lost one of its points.");
  }
  function written(argument: Argument): string {
    if (argument === undefined) return "Nothing";
    if (typeof argument === "number") return coordinate(argument);
    if (typeof argument === "boolean") return truth(argument);
    if (typeof argument === "string") return objectOf(script, objectIdOf(item.parent, argument));
    return `Array(${argument.map(written).join(", ")})`;
  }
  return args(item.element, placeOf).map(written);
}

const settersDue = (script: Script, item: ElementItem): ShapeSetter[] =>
  rowOf(script, item).setters?.filter(({ fields }) =>
    fields.some((field) => script.differs(item.id, field)),
  ) ?? [];

function writeSetter(script: Script, item: ElementItem, setter: ShapeSetter): void {
  const { goal, listing } = script;
  const member = `${objectOf(script, item.id)}.${setter.member}`;
  const args = argumentsOf(script, item, setter);
  if (setter.isProperty) listing.assign(member, args.join());
  else listing.call(member, ...args);
  script.reach(item.id, ...setter.fields);
  for (const field of setter.moves ?? []) {
    const point = itemOf(goal, String(goal.entry(item.id)[field]), "element");
    if (point) writeSetter(script, point, rowOf(script, point).setters![0]!);
  }
}

function writeElement(script: Script, item: ElementItem, factory: () => string): void {
  const { now, goal, listing } = script;
  const { id, parent, element } = item;
  const row = rowOf(script, item);
  const object = (): string => objectOf(script, id);
  const moved = Object.entries(row.points).filter(([field]) => !now.item(id) || script.differs(id, field));
  if (!now.item(id)) {
    create(script, item, `${factory()}.${row.factory}`, ...argumentsOf(script, item, row));
    script.add(item, AUTOMATIC_NAME.test(item.name) ? item.name : "", [
      "shape",
      ...row.data,
      ...Object.keys(row.points),
    ]);
  }
  for (const [field, member] of moved) {
    listing.assign(
      `${object()}.${member}`,
      objectOf(script, objectIdOf(parent, String(goal.entry(id)[field]))),
    );
    script.reach(id, field);
  }
  for (const setter of settersDue(script, item)) writeSetter(script, item, setter);
  const old = itemOf(now, id, "element")!.element;
  if (isConstruction(old) !== isConstruction(element))
    listing.assign(`${object()}.Construction`, truth(isConstruction(element)));
  if (element.reportName !== undefined && element.reportName !== old.reportName) {
    listing.assign(`${object()}.ReportName`, String(element.reportName));
    script.reach(id, "reportName");
  }
  script.reach(id, "construction");
  writeName(script, id);
}

/** Whether a solve between two statements could move what the macro has drawn. */
function couldShift(script: Script, sketch: Id, changed: readonly Item[]): boolean {
  const { now, goal } = script;
  const isMoved = (item: Item): boolean =>
    item.kind === "element" && !!now.item(item.id) && settersDue(script, item).length > 0;
  if (changed.some(isMoved) || childrenOf(goal, sketch, "projection").length > 0) return true;
  const isConstrained = (item: Item): boolean =>
    item.kind === "constraint" &&
    (!now.item(item.id) || script.differs(item.id, "driven") || script.differs(item.id, "reversed"));
  if (!changed.some(isConstrained)) return false;
  const isDriven =
    now.group("children", RELATIONS).length > 0 && childrenOf(now, sketch, "constraint").length > 0;
  return isDriven || ![now, goal].every((part) => isSatisfied(sketchOf(part, sketch), TOLERANCE));
}

export function writeSketch(script: Script, { id, axes, axis }: FeatureItem): void {
  const { now, goal, listing, switches } = script;
  const sketch = (): string => objectOf(script, id);
  if (axes && script.differs(id, "axes")) {
    const numbers = [...axes.origin, ...axes.h, ...axes.v].map(coordinate);
    listing.call(`${sketch()}.SetAbsoluteAxisData`, `Array(${numbers.join(", ")})`);
    script.reach(id, "axes");
  }
  const changed = script.below(id);
  if (!switches.has(`unsolved ${id}`) && couldShift(script, id, changed)) {
    switches.add(`unsolved ${id}`);
    listing.assign(`${sketch()}.SolvesEachCall`, "False");
  }
  let factory: string | undefined;
  function open(): string {
    const opening = `${sketch()}.OpenEdition()`;
    const known = listing.known("/Factory2D");
    if (known) listing.assign(`Set ${known}`, opening);
    return known ?? listing.held("/Factory2D", "factory2D", "", () => opening);
  }
  for (const item of changed)
    if (item.kind === "projection")
      script.about(item.id, () => writeProjection(script, item, () => (factory ??= open())));
  const elements = changed.filter((item) => item.kind === "element");
  const isPoint = ({ element }: ElementItem): boolean => element.shape === "point";
  for (const item of [...elements.filter(isPoint), ...elements.filter((each) => !isPoint(each))])
    script.about(item.id, () => writeElement(script, item, () => (factory ??= open())));
  for (const item of changed)
    if (item.kind === "constraint") script.about(item.id, () => writeConstraint(script, item));
  if (script.differs(id, "axis")) {
    const isLine = axis !== undefined && (isFixedElement(axis) || elementOf(goal, axis));
    if (isLine || now.entry(id).axis !== undefined)
      listing.assign(`${sketch()}.CenterLine`, isLine ? objectOf(script, objectIdOf(id, axis)) : "Nothing");
    const drawn = itemOf(goal, axis ?? "", "element");
    if (drawn && !drawn.element.construction)
      listing.assign(`${objectOf(script, drawn.id)}.Construction`, "False");
    script.reach(id, "axis");
  }
  if (factory) listing.call(`${sketch()}.CloseEdition`);
}
