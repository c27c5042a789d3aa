import { TOLERANCE } from "@/lib/sketch/geometry/plane";
import { isSatisfied } from "@/lib/sketch/solving/measure";
import { hasPointsOnSplines } from "@/lib/sketch/solving/splines";
import { freeElements } from "@/lib/sketch/solving/free-elements";
import { lengthIn, type Values } from "@/lib/sketch/solving/equations";
import { rowsOf } from "@/lib/sketch/solving/jacobian";
import { NullSpace } from "@/lib/sketch/solving/null-space";
import { loadPlanegcs, type Planegcs } from "@/lib/sketch/solving/planegcs";
import { travel } from "@/lib/sketch/solving/stepping";
import { type Problem, type Rule, System } from "@/lib/sketch/solving/system";
import type { Sketch, SketchSolver, SolvedSketch, SolveOptions } from "./model";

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

/**
 * A line that is to run two ways at once does so by shrinking to nothing. These are the rules that ask it of some line.
 * A dimension of zero may close a line up without any conflict.
 */
function crushing(planegcs: Planegcs, system: System, { elements }: Sketch, solved: Values): Rule[] {
  const isCrushed = (id: string, values: Values): boolean => {
    const operand = system.operandNamed(id);
    return operand?.kind === "line" && lengthIn(values, operand.variables) <= TOLERANCE;
  };
  const line = elements.find(
    ({ id, projected }) => !projected && isCrushed(id, solved) && !isCrushed(id, system.stored),
  );
  if (!line) return [];
  const rules = system.rules.filter(({ constraint }) => constraint?.value === undefined);
  const still = new Map(Array.from(system.wanted.keys(), (variable) => [variable, system.stored[variable]!]));
  const { values } = travel(planegcs, { from: system.stored, wanted: still, rules });
  const holding = rules.filter(({ constraint }) => constraint?.on.includes(line.id));
  return holding.length > 1 && isCrushed(line.id, values) ? holding : [];
}

function solve(planegcs: Planegcs, sketch: Sketch, { free: findsFree, known }: SolveOptions): SolvedSketch {
  const system = new System(sketch);
  const { stored, wanted, rules } = system;
  const stateAt = (values: Values) => {
    const measured = system.measuredAt(values);
    if (known) return { measured, freedoms: known.freedoms, free: known.free };
    const space = new NullSpace(rowsOf(system.equations, wanted), values, wanted);
    return {
      measured,
      freedoms: space.freedoms,
      ...(findsFree && { free: freeElements(system, sketch.elements, values, space) }),
    };
  };
  const unsolved = (problem: Problem): SolvedSketch => ({
    elements: sketch.elements,
    ...stateAt(stored),
    problem,
  });
  if (system.problems[0]) return unsolved(system.problems[0]);

  const arrival = travel(planegcs, { from: stored, wanted, rules });
  if (!arrival.arrived) return unsolved(conflictAmong(arrival.culprits));
  const crushers = crushing(planegcs, system, sketch, arrival.values);
  if (crushers.length > 0) return unsolved(conflictAmong(crushers));
  return { elements: system.elementsAt(arrival.values), ...stateAt(arrival.values) };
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
  return {
    solve: (sketch, options = {}) => settled(sketch, (next) => solve(planegcs, next, options)),
  };
}
