import { compile, EklError, parameterValue, run, type Program } from "@/lib/ekl";
import type { Host, Scope } from "@/lib/ekl/host";
import { bindingOf, isRoutine, renderCode, scopeOf } from "@/lib/part/code";
import type { Id } from "@/lib/part/fields";
import type { RelationItem } from "@/lib/part/items";
import { parameterOf } from "@/lib/part/parameters";
import { pathOf } from "@/lib/part/paths";
import { itemOf, type PartReader } from "@/lib/part/reader";
import type { ParameterValue } from "@/lib/units/value";
import { demandActive, demandGeometry, valueOf, type CompiledRelation, type Context } from "./context";
import { undrivenValue } from "./parameter";
import { failure, NO_DIAGNOSTICS, type Diagnostic, type NodeResult } from "./result";
import { routineOf } from "./routine";
import { solidAt } from "./solids";
import { xmlFilesOf } from "./xml/files";

const isError = (diagnostic: { severity: string }): boolean => diagnostic.severity === "error";

function compileLinked(context: Context, relation: RelationItem, resultType: string | undefined): Program {
  const { text, links } = renderCode(context.part, relation.code);
  const scope = (rest?: Scope): Scope => ({
    lookup(path) {
      const id = links.get(path);
      return id === undefined ? rest?.lookup(path) : bindingOf(context.part, id);
    },
    paths: () => rest?.paths() ?? [],
  });
  const program = compile(text, {
    kind: relation.type,
    arguments: relation.arguments,
    scope: scope(),
    resultType,
  });
  if (!program.diagnostics.some(isError)) return program;
  // A name that did not exist when the text was applied has no link, but may exist by now.
  return compile(text, {
    kind: relation.type,
    arguments: relation.arguments,
    scope: scope(scopeOf(context.part.byName(), {})),
    resultType,
  });
}

export function compileRelation(context: Context, id: Id): CompiledRelation | undefined {
  const relation = itemOf(context.part, id, "relation");
  if (!relation) return undefined;
  const target = relation.type === "formula" ? parameterOf(context.part, relation.target ?? "") : undefined;
  const program = compileLinked(
    context,
    relation,
    relation.type === "function" ? relation.returns : target?.type,
  );
  const assigned = relation.type === "rule" ? program.references.filter(({ written }) => written) : [];
  return { program, outputs: new Set(target ? [target.id] : assigned.map((reference) => reference.id)) };
}

const SI_PER_MODEL_UNIT = { volume: 1e-9, area: 1e-6 };

/** The part as a program sees it. A parameter in `own` reads as stored until the program assigns it. */
export function hostFor(context: Context, own: ReadonlySet<Id>, writes: Map<Id, ParameterValue>): Host {
  return {
    read(id) {
      const parameter = own.has(id) ? parameterOf(context.part, id) : undefined;
      return writes.get(id) ?? (parameter ? undrivenValue(context, parameter) : valueOf(context, id));
    },
    write: (id, value) => void writes.set(id, value),
    routine: (id) => routineOf(context, id),
    xml: xmlFilesOf(context.part),
    scope: () => scopeOf(context.part.byName(), {}),
    measure(id, quantity) {
      const kind = context.part.item(id)?.kind;
      if (kind !== "body" && kind !== "feature" && kind !== "part") {
        throw new EklError(
          `${pathOf(context.part, id)} is not a body or a feature, so it cannot be measured.`,
        );
      }
      const geometry = demandGeometry(context);
      const solid = solidAt(context, id);
      return solid ? geometry.propertiesOf(solid)[quantity] * SI_PER_MODEL_UNIT[quantity] : 0;
    },
  };
}

function targetProblem(part: PartReader, { type, target = "" }: RelationItem): string | undefined {
  if (type !== "formula") return undefined;
  const parameter = parameterOf(part, target);
  if (!parameter) return "The parameter that this formula drove has been deleted.";
  return parameter.readOnly
    ? `${pathOf(part, target)} is measured, so a formula cannot drive it.`
    : undefined;
}

const NOTHING: ReadonlySet<Id> = new Set();

export function evaluateRelation(context: Context, relation: RelationItem): NodeResult {
  demandActive(context, relation.id);
  const problem = targetProblem(context.part, relation);
  const compiled = context.compiled(relation.id);
  if (problem !== undefined || !compiled) return failure(problem ?? "This relation cannot be read.");
  const { program, outputs } = compiled;
  const diagnostics: readonly Diagnostic[] =
    program.diagnostics.length === 0
      ? NO_DIAGNOSTICS
      : program.diagnostics.map(({ severity, message, from, to }) => ({ severity, message, from, to }));
  if (diagnostics.some(isError)) return { status: "failed", diagnostics };
  if (isRoutine(relation)) return { status: "ok", diagnostics };

  const writes = new Map<Id, ParameterValue>();
  const outcome = run(program, hostFor(context, relation.type === "rule" ? outputs : NOTHING, writes));
  const messages = outcome.messages.length > 0 ? outcome.messages : undefined;
  if (!outcome.ok) {
    const { message, from, to } = outcome.error;
    return {
      status: "failed",
      diagnostics: [{ severity: "error", message, from, to }, ...diagnostics],
      messages,
    };
  }
  if (relation.type === "check")
    return { status: "ok", diagnostics, messages, value: outcome.value === true };
  if (relation.type === "formula") writes.set(relation.target ?? "", parameterValue(outcome.value));
  return { status: "ok", diagnostics, messages, writes };
}
