import { isSatisfied } from "@/lib/sketch/solving/measure";
import { hasPointsOnSplines } from "@/lib/sketch/solving/splines";
import { placeIn, together, type Values } from "@/lib/sketch/solving/equations";
import type { Sketch, SketchSolver, SolvedSketch } from "./model";
import { loadPlanegcs, type Planegcs } from "@/lib/sketch/solving/planegcs";
import { figuresOf, freedomsOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "./space";
import { travel } from "@/lib/sketch/solving/stepping";
import { type Problem, type Rule, System } from "@/lib/sketch/solving/system";

type Drag = Readonly<Record<string, Vec2>>;

const names = new Intl.ListFormat("en-GB");

function conflictAmong(rules: readonly Rule[]): Problem {
  const constraints = rules.flatMap(({ constraint }) => constraint ?? []);
  const listed = constraints.slice(0, 12).map(({ name }) => name);
  if (constraints.length > listed.length) listed.push(`${constraints.length - listed.length} more`);
  const subject =
    listed.length > 1
      ? `${names.format(listed)} conflict`
      : `${listed[0] ?? "A constraint"} is in conflict with the rest`;
  return {
    message: `${subject}: no shape satisfies them all. Change or delete one of them.`,
    culprits: constraints.map(({ id }) => id),
  };
}

/** The sketch with its dragged points as near to their goals as its rules allow. */
function dragged(planegcs: Planegcs, system: System, values: Values, drag: Drag): Values {
  const from = [...values];
  const wanted = new Map(system.wanted);
  const goal = (start: number, end: number) => {
    wanted.set(from.length, end);
    return from.push(start) - 1;
  };
  const wishes = Object.entries(drag).flatMap(([id, place]) => {
    const point = system.pointNamed(id);
    if (!point || wanted.has(point[0]) || !place.every(Number.isFinite)) return [];
    const [h, v] = placeIn(values, point);
    if (system.rules.length === 0) [from[point[0]], from[point[1]]] = place;
    return together(point, [goal(h, place[0]), goal(v, place[1])]);
  });
  if (wishes.length === 0 || system.rules.length === 0) return from.slice(0, values.length);
  return travel(planegcs, { from, wanted, rules: system.rules, wishes }).values.slice(0, values.length);
}

function solve(planegcs: Planegcs, sketch: Sketch, drag: Drag | undefined): SolvedSketch {
  const system = new System(sketch);
  const { stored, wanted, rules } = system;
  const freedomsAt = (values: Values): number => {
    if (rules.some(({ constraint }) => constraint)) {
      return planegcs({ values, given: wanted, rules, method: "direct" }).freedoms;
    }
    const figures = figuresOf(sketch.elements);
    return sketch.elements.reduce(
      (sum, element) => sum + (figures.has(element.id) ? freedomsOf(element) : 0),
      0,
    );
  };
  const unsolved = (problem: Problem): SolvedSketch => ({
    elements: sketch.elements,
    measured: system.measuredAt(stored),
    freedoms: freedomsAt(stored),
    problem,
  });
  if (system.problems[0]) return unsolved(system.problems[0]);

  const arrival = travel(planegcs, { from: stored, wanted, rules });
  if (!arrival.arrived) return unsolved(conflictAmong(arrival.culprits));
  const values = drag ? dragged(planegcs, system, arrival.values, drag) : arrival.values;
  return {
    elements: system.elementsAt(values),
    measured: system.measuredAt(values),
    freedoms: freedomsAt(values),
  };
}

const MOST_PASSES = 20;

/** A point on a spline is held on the spline as it was, so a solve that moves either is repeated. */
function settled(sketch: Sketch, pass: (sketch: Sketch) => SolvedSketch): SolvedSketch {
  let solved = pass(sketch);
  if (!hasPointsOnSplines(sketch)) return solved;
  for (let count = 0; count < MOST_PASSES && !solved.problem; count++) {
    const next = { ...sketch, elements: solved.elements };
    if (isSatisfied(next, 1e-8)) return solved;
    solved = pass(next);
  }
  const problem = solved.problem ?? {
    message: "A point cannot reach the spline that it is held on.",
    culprits: [],
  };
  return { ...solved, elements: sketch.elements, problem };
}

/** In a browser, `wasmUrl` is where planegcs.wasm is served. In Node it is found in its package. */
export async function loadSketchSolver(wasmUrl?: string): Promise<SketchSolver> {
  const planegcs = await loadPlanegcs(wasmUrl);
  return { solve: (sketch, drag) => settled(sketch, (next) => solve(planegcs, next, drag)) };
}
