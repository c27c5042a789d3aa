import { itemReference } from "@/lib/features/reference";
import { ITEM } from "@/lib/macro/any-object";
import { ARRAY, constantOf, DOUBLE, LONG } from "@/lib/macro/arguments";
import {
  defineClass,
  method,
  property,
  readOnly,
  type ItemSelf,
  type MemberDeclaration,
} from "@/lib/macro/classes";
import { ENUMERATIONS, type ConstantOf } from "@/lib/macro/constants";
import { fail } from "@/lib/macro/failure";
import { REFERENCE } from "@/lib/macro/reference-argument";
import { referenceObject } from "@/lib/macro/references/reference";
import { isOn } from "@/lib/macro/switches";
import { changeConstraint } from "@/lib/part/operations/sketch";
import { dimensionOf } from "@/lib/part/parameters";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import type { ConstraintFields } from "@/lib/sketch/model";
import { figuresOf, isFixedElement } from "@/lib/sketch/geometry/shapes";
import { toPlane, toWorld } from "@/lib/sketch/space";
import { ANGLE_SECTORS, CONSTRAINT_TABLE, type ConstraintRow } from "./constraint-table";
import { demandConstraint, operandIn, operandOf, remeasure, rowsOf, suited } from "./constraining";
import { hasUnsureSense } from "./drawing";
import { objectIdOf, placedSketch } from "./state";

const fieldsOf = (self: ItemSelf): ConstraintFields => demandConstraint(self).constraint;
const rowOf = (self: ItemSelf): ConstraintRow =>
  CONSTRAINT_TABLE.find(({ type }) => type === fieldsOf(self).type)!;
const isDimension = (self: ItemSelf): boolean =>
  CONSTRAINT_TYPES.get(fieldsOf(self).type)?.dimension !== undefined;

function retype(self: ItemSelf, rows: readonly ConstraintRow[], what: string): void {
  const operands = fieldsOf(self).on.map((id) => operandOf(self.model, id));
  const fields = suited(rows, operands, what);
  if (fields.type !== fieldsOf(self).type) remeasure(self, fields);
}

interface Sector {
  readonly opposed: boolean;
  readonly clockwise: boolean;
}

function sectorIn(self: ItemSelf): Sector {
  const { type, reversed = [false, false], clockwise = false } = fieldsOf(self);
  if (type !== "angle") fail(`${demandConstraint(self).name} is not an angle.`);
  return { opposed: reversed[0] !== reversed[1], clockwise };
}

function changeSector(self: ItemSelf, changes: Partial<Sector>): void {
  const { opposed, clockwise } = { ...sectorIn(self), ...changes };
  const first = fieldsOf(self).reversed?.[0] ?? false;
  remeasure(self, { reversed: [first, first !== opposed], clockwise: clockwise || undefined });
}

/** A recorded angle is under half a turn, which tells the sense of a line where nothing else does. */
function chooseSector(self: ItemSelf, sector: Sector): void {
  const { model, id } = self;
  changeSector(self, sector);
  const { parent, constraint } = demandConstraint(self);
  const isReflex = (model.part.stored(dimensionOf(id)) as number) > Math.PI + 1e-9;
  const isUnsure = constraint.on.some((line) => hasUnsureSense(model, line));
  if (isReflex && isUnsure && isOn({ model, id: parent }, "SolvesEachCall"))
    changeSector(self, { opposed: !sector.opposed });
}

/** One half of an angle's sector. Other constraints keep the side on which they were drawn. */
function sectorProperty(
  enumeration: "CatConstraintSide" | "CatConstraintOrientation",
  half: keyof Sector,
  help: string,
): MemberDeclaration<ItemSelf> {
  const constants: readonly string[] = ENUMERATIONS[enumeration];
  return property(
    constantOf(enumeration),
    `${help} Any other constraint stays as it was drawn.`,
    (self) => constants.at(fieldsOf(self).type === "angle" ? Number(sectorIn(self)[half]) : -1),
    (self, constant) => {
      const index = constants.indexOf(constant);
      if (fieldsOf(self).type === "angle" && index < 2) changeSector(self, { [half]: index === 1 });
      else if (constant !== constants.at(-1))
        self.run.note(
          `${constant} has no effect: a constraint keeps its elements on the side where they were drawn.`,
        );
    },
  );
}

export function statusOf(self: ItemSelf): ConstantOf<"CatConstraintStatus"> {
  const { parent, constraint } = demandConstraint(self);
  if (!constraint.on.every((id) => isFixedElement(id) || self.model.part.item(id)))
    return "catCstStatusKOBroken";
  if (!self.model.resultOf(parent).sketch?.problem?.culprits.includes(self.id)) return "catCstStatusOK";
  return isDimension(self) ? "catCstStatusKOWrongValue" : "catCstStatusKOStronglyNotSatisfied";
}

const heldAt = (self: ItemSelf, rank: number): string =>
  fieldsOf(self).on[rank - 1] ?? fail(`${demandConstraint(self).name} has no element ${rank}.`);

const DIRECTIONS = ENUMERATIONS.CatConstraintDistDirection;

/** In millimetres: the scale at which a dimension that was never placed is taken to be shown. */
const PIXEL = 0.25;

export const CONSTRAINT = defineClass<ItemSelf>({
  name: "Constraint",
  base: ITEM,
  help: "A constraint or a dimension of a sketch.",
  members: {
    Type: property(
      constantOf("CatConstraintType"),
      "What it holds.",
      (self) => rowOf(self).catia,
      (self, type) => retype(self, rowsOf(type), type),
    ),
    Mode: property(
      constantOf("CatConstraintMode"),
      "Whether a dimension holds the geometry, or only measures it.",
      (self) => (fieldsOf(self).driven ? "catCstModeDrivenDimension" : "catCstModeDrivingDimension"),
      (self, mode) => {
        const driven = mode === "catCstModeDrivenDimension" || undefined;
        if (Boolean(driven) === Boolean(fieldsOf(self).driven)) return;
        if (isDimension(self)) remeasure(self, { driven });
        else
          self.run.note("catCstModeDrivenDimension has no effect on a constraint that is not a dimension.");
      },
    ),
    Dimension: readOnly("Dimension", "The parameter that holds its size.", (self) =>
      isDimension(self)
        ? self.model.objectOf(dimensionOf(self.id))
        : fail(`${demandConstraint(self).name} has no dimension.`),
    ),
    DistanceDirection: property(
      constantOf("CatConstraintDistDirection"),
      "Measures a length, or a distance between points, along H (1) or V (2).",
      (self) => DIRECTIONS[rowOf(self).direction ?? 0],
      (self, constant) => {
        const direction = DIRECTIONS.indexOf(constant) || undefined;
        if (direction === rowOf(self).direction) return;
        const { name, constraint } = demandConstraint(self);
        const isOfLine = rowOf(self).direction !== undefined && constraint.on.length === 1;
        retype(
          self,
          rowsOf(isOfLine ? "catCstTypeLength" : rowOf(self).catia, direction),
          `With ${constant}, ${name}`,
        );
      },
    ),
    DistanceConfig: property(
      constantOf("CatConstraintDistConfig"),
      "Two lines at a distance are always parallel, and run as they were drawn.",
      (self) => {
        const { type, on } = fieldsOf(self);
        const isOfLines = type === "distance" && on.every((id) => operandOf(self.model, id).kind === "line");
        return isOfLines ? "catCstDCParallel" : "catCstDCUnspec";
      },
      (self, constant) => {
        if (constant.endsWith("Orient")) self.run.note(`${constant} turns no line round.`);
      },
    ),
    AngleSector: property(
      constantOf("CatConstraintAngleSector"),
      "Which of two lines' angles is meant. The dimension takes that angle's value.",
      (self) => {
        const { opposed, clockwise } = sectorIn(self);
        const index = ANGLE_SECTORS.findIndex(
          (each) => each.opposed === opposed && each.clockwise === clockwise,
        );
        return ENUMERATIONS.CatConstraintAngleSector[index];
      },
      (self, sector) =>
        chooseSector(self, ANGLE_SECTORS[ENUMERATIONS.CatConstraintAngleSector.indexOf(sector)]!),
    ),
    Side: sectorProperty("CatConstraintSide", "clockwise", "Negative for an angle that runs clockwise."),
    Orientation: sectorProperty(
      "CatConstraintOrientation",
      "opposed",
      "Opposite for an angle with one of its lines reversed.",
    ),
    Status: property(constantOf("CatConstraintStatus"), "Whether it can be met.", statusOf),
    Activate: method({}, "", "Makes it hold again.", (self) =>
      changeConstraint(self.model.part, self.id, { inactive: undefined }),
    ),
    Deactivate: method({}, "", "Keeps it, but lets it hold nothing.", (self) =>
      changeConstraint(self.model.part, self.id, { inactive: true }),
    ),
    IsInactive: method(
      {},
      "Boolean",
      "Whether it is deactivated.",
      (self) => fieldsOf(self).inactive === true,
    ),
    GetConstraintElement: method(
      { iElementNumber: LONG },
      "Reference",
      "One of the elements that it holds, counted from 1.",
      (self, { iElementNumber }) => {
        const id = objectIdOf(demandConstraint(self).parent, heldAt(self, iElementNumber));
        return referenceObject(self.model, itemReference(id));
      },
    ),
    SetConstraintElement: method(
      { iElementNumber: LONG, iNewElement: REFERENCE },
      "",
      "Replaces one of the elements that it holds.",
      (self, { iElementNumber, iNewElement }) => {
        const { name, parent, constraint } = demandConstraint(self);
        heldAt(self, iElementNumber);
        const operands = constraint.on
          .map((id) => operandOf(self.model, id))
          .with(iElementNumber - 1, operandIn(self.model, parent, iNewElement));
        const row = rowOf(self);
        const rows = row.method ? [row] : [row, ...rowsOf(row.catia, row.direction)];
        changeConstraint(self.model.part, self.id, suited(rows, operands, name));
      },
    ),
    GetConstraintVisuLocation: method(
      { oAnchorPoint: ARRAY, oAnchorVector: ARRAY },
      "",
      "Gives where a dimension's text stands in space, and its sketch's normal.",
      (self, { oAnchorPoint, oAnchorVector }) => {
        const { name, parent, constraint } = demandConstraint(self);
        const { frame, elements } = placedSketch(self.model, parent);
        const drawing =
          drawDimension(constraint, figuresOf(elements), PIXEL) ?? fail(`${name} has no dimension.`);
        oAnchorPoint.fill(toWorld(frame, drawing.label));
        oAnchorVector.fill(frame.normal);
      },
    ),
    SetConstraintVisuLocation: method(
      { iNewX: DOUBLE, iNewY: DOUBLE, iNewZ: DOUBLE },
      "",
      "Puts a dimension's text at a place in space.",
      (self, { iNewX, iNewY, iNewZ }) => {
        const { frame } = placedSketch(self.model, demandConstraint(self).parent);
        changeConstraint(self.model.part, self.id, { label: toPlane(frame, [iNewX, iNewY, iNewZ]) });
      },
    ),
  },
});
