import { createObject } from "./collections";
import { compile } from "./compile";
import { CONSTANTS } from "./constants";
import { LimitError, VbError } from "./errors";
import type { Problem, RunOptions, RunResult } from "./host";
import { STANDARD_FUNCTIONS } from "./library";
import { LIMITS } from "./limits";
import { EndOfRun, Frame, Machine } from "./machine";
import { parse } from "./parse";
import type { Procedure } from "./procedure";
import { Scope, type Module } from "./scope";
import type { Variant } from "./values";

const QUALIFIERS = "vba strings math conversion interaction information datetime constants".split(" ");

function problemOf(error: VbError | LimitError, file: string): Problem {
  const { line, column } = error.position ?? { line: 1, column: 1 };
  const place = {
    file,
    line,
    column,
    cause: error.message,
    message: `${file}, line ${line}: ${error.message}`,
  };
  if (error instanceof LimitError) return { ...place, kind: "limit", number: 0 };
  const kind = error.unsupported ? "unsupported" : error.number === 1002 ? "syntax" : "runtime";
  return { ...place, kind, number: error.number };
}

/** The syntax errors of a macro, without running it. */
export function checkSyntax(source: string, fileName = "macro"): Problem[] {
  return parse(source).errors.map((error) => problemOf(error, fileName));
}

function moduleScope(machine: Machine, { fileName, globals = {} }: RunOptions): Scope {
  const module: Module = {
    machine,
    typed: /\.bas$/i.test(fileName),
    options: new Map(),
    classes: new Map(),
    qualifiers: new Set(QUALIFIERS),
    createObject: (className) => createObject(className, machine),
  };
  const library = new Scope(module, "library");
  for (const standard of STANDARD_FUNCTIONS) {
    library.bindings.set(standard.name.toLowerCase(), { kind: "standard", function: standard });
  }
  for (const [name, value] of Object.entries({ ...CONSTANTS, Err: machine.err, ...globals })) {
    const variable = library.define(name.toLowerCase(), () => ({ value }));
    variable.isConstant = Object.hasOwn(CONSTANTS, name);
  }
  return new Scope(module, "module", library);
}

function entryOf(scope: Scope, name: string | undefined, hasStatements: boolean): Procedure | undefined {
  const procedures = [...scope.bindings.values()].flatMap((binding) =>
    binding.kind === "procedure" && binding.accessors.get ? [binding.accessors.get] : [],
  );
  const named = (key: string): Procedure | undefined =>
    procedures.find(({ syntax }) => syntax.result.name.key === key);
  const chosen = named(name?.toLowerCase() ?? "catmain");
  if (!chosen && name !== undefined) throw new VbError(35, `The macro has no Sub named ${name}`);
  if (chosen || hasStatements || procedures.length === 0) return chosen;
  const subs = procedures.filter(({ syntax }) => syntax.role === "sub" && !syntax.isPrivate);
  const runnable = subs.length > 1 ? subs.filter(({ parameterNames }) => parameterNames.length === 0) : subs;
  const entry = named("main") ?? (runnable.length === 1 ? runnable[0] : undefined);
  if (!entry) throw new VbError(35, "The macro has no Sub CATMain to start from");
  return entry;
}

function execute(machine: Machine, options: RunOptions): Variant {
  const { statements, errors } = parse(options.source);
  if (errors[0]) throw errors[0];
  const scope = moduleScope(machine, options);
  const code = compile(statements, scope, true);
  const hasStatements = statements.some(
    (statement) =>
      !["procedure", "class", "dim", "const", "option", "nothing"].includes(statement.kind) &&
      !(
        statement.kind === "assign" &&
        statement.target.kind === "name" &&
        statement.target.name.key === "language"
      ),
  );
  const entry = entryOf(scope, options.entry, hasStatements);
  machine.execute(code, new Frame());
  const value = entry?.apply([...(options.args ?? [])]);
  for (const terminate of machine.terminators) terminate();
  return value;
}

/** The engine's own stack can run out first, where calls and nesting are both deep. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack size|too much recursion)/.test(error.message);
}

/** Runs a macro to its end. Only the host's own exceptions are thrown. */
export function runScript(options: RunOptions): RunResult {
  const machine = new Machine(options.services ?? {}, options.maxSteps ?? LIMITS.steps);
  let value: Variant;
  let error: Problem | undefined;
  try {
    value = execute(machine, options);
  } catch (thrown) {
    const failure = isStackOverflow(thrown)
      ? new LimitError("The macro passed the limit of the stack")
      : thrown;
    if (failure instanceof VbError || failure instanceof LimitError) {
      failure.position ??= machine.position;
      error = problemOf(failure, options.fileName);
    } else if (!(failure instanceof EndOfRun)) throw failure;
  }
  const warnings = [...machine.warnings.values()].map((warning) => problemOf(warning, options.fileName));
  return { error, warnings, value, steps: machine.steps };
}
