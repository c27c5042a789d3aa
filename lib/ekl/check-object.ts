import { typed, type Checker, type Typed } from "./checker";
import { objectsOf } from "./functions/objects";
import type { Scope } from "./host";
import type { Expression, ExpressionOf } from "./syntax";
import { LIST } from "./types";
import { List } from "./values";

/** Stands for the id of `x` in a check over every feature of a type. No item's id has a colon. */
export const SUBJECT = ":x";

export const withSubject = (scope: Scope, type: string): Scope => ({
  ...scope,
  lookup: (path) => (path === "x" ? { kind: "object", id: SUBJECT, type } : scope.lookup(path)),
});

const idNamedBy = (node: Expression): string | undefined =>
  node.kind === "path" ? node.binding?.id : undefined;

/** The one attribute that belongs to a parameter, and not to its value. */
export function checkAuthorizedValues(node: ExpressionOf<"attribute">): Typed | undefined {
  const { receiver, name } = node;
  const binding = receiver.kind === "path" ? receiver.binding : undefined;
  if (binding?.kind !== "parameter" || name.text.toLowerCase() !== "authorizedvalues") return undefined;
  return typed(LIST, node, (frame) => new List(objectsOf(frame).authorizedValues(binding.id)));
}

/** Notes the attributes that an expression may set, since who drives what is settled before anything runs. */
export function noteAttributeWrites(checker: Checker, node: Expression, checked: Typed): Typed {
  if (node.kind === "call" && node.receiver && /^SetAttribute./i.test(node.name.text)) {
    const [first] = node.inputs;
    const name = first?.kind === "string" ? first.value : undefined;
    checker.attributeWrites.push({ name, object: idNamedBy(node.receiver) });
  }
  const { assign } = checked;
  if (node.kind !== "attribute" || !assign) return checked;
  return {
    ...checked,
    assign(current, value, shares) {
      checker.attributeWrites.push({ name: node.name.text, object: idNamedBy(node.receiver) });
      return assign(current, value, shares);
    },
  };
}
