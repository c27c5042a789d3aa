import { add, distance, headingOf, polar, subtract, withinTurn } from "@/lib/sketch/geometry/plane";
import { pointsOf } from "@/lib/sketch/geometry/shapes";
import type { Sketch, SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import type { Operands } from "./constraint-form";
import { Descent } from "./descent";
import { apart, lengthIn, placeIn, type PointVariables, type Values, type Variable } from "./equations";
import { type Row, rowsOf, rowsReaching } from "./jacobian";
import { NEGLIGIBLE, NullSpace } from "./null-space";
import { crossesOver, swings } from "./stepping";
import { System } from "./system";

/** In millimetres. A drag stops before a radius, or a line that needs a direction, gets smaller than this. */
const SMALLEST = 0.05;

/** A hold on some elements, for the length of one drag. */
export interface Grip {
  /** Set if the drag resizes a circle or an arc about this point. */
  readonly centre?: Vec2;
  /** All the elements, with those held moved by `shift` from where they began, as far as they are free to go. */
  pull(shift: Vec2): readonly SketchElement[];
}

/** What a drag pulls on. */
interface Hold {
  goals(shift: Vec2): Map<Variable, number>;
  /** For a point that is no part of the sketch. */
  readonly rows?: readonly Row[];
  readonly centre?: Vec2;
}

function byPoints(points: readonly PointVariables[], values: Values): Hold {
  return {
    goals: (shift) =>
      new Map(
        points.flatMap((point) =>
          point.map((variable, axis) => [variable, values[variable]! + shift[axis]!]),
        ),
      ),
  };
}

/** A rim resizes about its centre if it can, or else with its centre giving way, as a fillet's does. */
function byRim(
  system: System,
  rows: readonly Row[],
  values: number[],
  round: Operands["round"],
  at: Vec2,
): Hold | undefined {
  const linked = rowsReaching(rows, [round.radius]);
  const resizesWith = (held: readonly Variable[]) => {
    const motion = new NullSpace(linked, values, new Set([...system.wanted.keys(), ...held])).motion(1);
    return Math.abs(motion[round.radius]!) > NEGLIGIBLE;
  };
  const centre = placeIn(values, round.centre);
  if (resizesWith(round.centre)) {
    const still = byPoints([round.centre], values);
    return {
      centre,
      goals: (shift) => still.goals([0, 0]).set(round.radius, distance(centre, add(at, shift))),
    };
  }
  if (!resizesWith([])) return undefined;
  const handle: PointVariables = [values.length, values.length + 1];
  values.push(...polar(centre, values[round.radius]!, headingOf(subtract(at, centre))));
  return {
    ...byPoints([handle], values),
    rows: rowsOf([apart(round.centre, handle, round.radius)], system.wanted),
  };
}

/** Says whether, between two states, something has changed sides, shrunk away, or an arc's ends have passed each other. */
function flipTest(
  system: System,
  { elements }: Sketch,
  rows: readonly Row[],
): (before: Values, after: Values) => boolean {
  const rules = [{ equations: rows.map(({ equation }) => equation) }];
  const lines = rows.flatMap(({ equation }) => equation.lines ?? []);
  const radii = elements.flatMap(({ id }) => {
    const operand = system.operandNamed(id);
    if (operand?.kind === "ellipse") return operand.variables.minorRadius;
    return operand?.kind === "round" ? operand.variables.radius : [];
  });
  const arcs = elements
    .filter(({ id, shape }) => shape === "arc" && system.operandNamed(id))
    .map((arc) => pointsOf(arc).map((id) => system.pointNamed(id)!));
  const sweepIn = (values: Values, [centre, start, end]: PointVariables[]): number => {
    const heading = (point: PointVariables) =>
      headingOf(subtract(placeIn(values, point), placeIn(values, centre!)));
    return withinTurn(heading(end!) - heading(start!));
  };
  const shrinks = (before: number, after: number) => after < SMALLEST && after < before - 1e-7;
  return (before, after) =>
    crossesOver(rules, before, after) ||
    swings(rules, before, after) ||
    radii.some((radius) => shrinks(before[radius]!, after[radius]!)) ||
    lines.some((line) => shrinks(lengthIn(before, line), lengthIn(after, line))) ||
    arcs.some((arc) => Math.abs(sweepIn(after, arc) - sweepIn(before, arc)) > Math.PI);
}

/** Takes hold of some elements of a solved sketch, at a place. Only what is linked to them is solved. */
export function grab(sketch: Sketch, ids: readonly string[], at: Vec2): Grip {
  const system = new System(sketch);
  const { stored, wanted } = system;
  const values = stored.map((value, variable) => wanted.get(variable) ?? value);
  const all = rowsOf(system.equations, wanted);
  const lone = ids.length === 1 ? system.operandNamed(ids[0]!) : undefined;
  const points = sketch.elements
    .filter(({ id }) => ids.includes(id))
    .flatMap((element) => [element.id, ...pointsOf(element)])
    .map((id) => system.pointNamed(id))
    .filter((point) => point !== undefined);
  const hold =
    (lone?.kind === "round" && byRim(system, all, values, lone.variables, at)) || byPoints(points, values);
  const goalsAt = (shift: Vec2) =>
    new Map([...hold.goals(shift)].filter(([variable]) => !wanted.has(variable)));
  const pulled = [...goalsAt([0, 0]).keys()];
  // The farthest first, which keeps the projection's matrix narrow.
  const rows = rowsReaching([...all, ...(hold.rows ?? [])], pulled).reverse();
  const isSolved = rows.every(({ equation }) => Math.abs(equation.error(values)) < 1e-6);
  const descent = new Descent(rows, values, pulled, flipTest(system, sketch, rows));
  return {
    centre: hold.centre,
    pull: (shift) =>
      isSolved && shift.every(Number.isFinite)
        ? system.elementsAt(descent.toward(goalsAt(shift)))
        : sketch.elements,
  };
}
