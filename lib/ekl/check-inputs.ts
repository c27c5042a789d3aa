import { checkComputedCode, checkLiteralCode } from "./check-embedded";
import { typed, type Checker, type Typed } from "./checker";
import { EklError } from "./diagnostic";
import type { Evaluate } from "./frame";
import type { Signature, TypePattern } from "./functions/declaration";
import { checkAssignment } from "./places";
import type { Enclosing } from "./syntax";
import {
  ANY,
  isA,
  isPlain,
  closestType,
  noSuchType,
  NULL,
  objectType,
  REAL,
  STRING,
  typeNamed,
  UNKNOWN,
  type Type,
} from "./types";
import { alike, type Item } from "./values";

export const patternAt = ({ inputs, rest }: Signature, index: number): TypePattern =>
  Object.values(inputs)[index] ?? rest ?? "Any";

export const isOutput = (pattern: TypePattern): boolean => pattern.startsWith("out ");

/** The type that a pattern names. A name that the language does not know is an object type of the scope's. */
export function typeOfPattern(pattern: TypePattern): Type {
  if (pattern === "TypeName") return STRING;
  const name = pattern.replace(/\?$/, "");
  const type = typeNamed(name);
  return type === UNKNOWN ? objectType(name) : type;
}

/** Whether a type fits a pattern as it is, could once its value is known, or cannot. */
export function fitness(checker: Checker, type: Type, pattern: TypePattern): "yes" | "perhaps" | "no" {
  if (pattern === "Any" || isOutput(pattern)) return "yes";
  if (type === ANY) return "perhaps";
  if (pattern === "Number" || pattern === "Radians") return type.kind === "number" ? "yes" : "no";
  if (type === NULL) return pattern.endsWith("?") ? "yes" : "no";
  const wanted = typeOfPattern(pattern);
  if (type.kind !== "object") return alike(type, wanted) ? "yes" : "no";
  if (isA(type, wanted, checker.scope)) return "yes";
  return isA(wanted, type, checker.scope) ? "perhaps" : "no";
}

function present(input: Typed, name: string): Typed {
  const { evaluate } = input;
  if (input.type.kind !== "object" && input.type !== NULL) return input;
  return typed(input.type, input, (frame) => {
    const value = evaluate(frame);
    if (value === null) throw new EklError(`${name} needs an object, but this is NULL.`, input);
    return value;
  });
}

export function fit(checker: Checker, input: Typed, pattern: TypePattern, name: string): Typed {
  if (isOutput(pattern)) return input;
  if (pattern === "Number") return input.type.kind === "number" ? input : checker.convert(input, REAL, name);
  if (pattern === "Radians")
    return isPlain(input.type) ? input : checker.convert(input, typeNamed("Angle"), name);
  const converted = checker.convert(input, typeOfPattern(pattern), name);
  return pattern.endsWith("?") ? converted : present(converted, name);
}

const typeInText = (checker: Checker, name: string): Type =>
  name.trim() === "" ? ANY : typeNamed(name.trim(), checker.scope);

function checkTypeInput(checker: Checker, input: Typed): Evaluate<Type> {
  if (input.literal) {
    const name = input.literal.value;
    const type = typeInText(checker, name);
    if (type === UNKNOWN)
      checker.error(noSuchType(name, checker.scope), input, { spelling: closestType(name, checker.scope) });
    return () => type;
  }
  return (frame) => {
    const name = input.evaluate(frame) as string;
    const type = typeInText(checker, name);
    if (type === UNKNOWN) throw new EklError(noSuchType(name.slice(0, 60), checker.scope), input);
    return type;
  };
}

function checkOutput(checker: Checker, target: Typed): Evaluate<unknown> {
  const store = checkAssignment(
    checker,
    target,
    typed(ANY, target, (frame) => frame.operands?.[0]),
  );
  return (frame) => (item: Item) => {
    frame.operands = [item];
    store(frame);
  };
}

/** Compiles fitted inputs to what a signature's `run` receives. */
export function checkInputs(
  checker: Checker,
  signature: Signature,
  inputs: readonly Typed[],
  enclosing: Enclosing = [],
): Evaluate<unknown>[] {
  const names = Object.keys(signature.inputs);
  const typeIn = (name: string): Type => {
    const literal = inputs[names.indexOf(name)]?.literal;
    return literal ? typeInText(checker, literal.value) : ANY;
  };
  return inputs.map((input, index) => {
    const pattern = patternAt(signature, index);
    if (isOutput(pattern)) return checkOutput(checker, input);
    if (pattern === "TypeName") return checkTypeInput(checker, input);
    const embedded = signature.code?.[names[index] ?? ""];
    if (!embedded) return input.evaluate;
    const site = { kind: embedded.kind, variables: embedded.variables(typeIn), enclosing };
    if (!input.literal) return checkComputedCode(checker, site, input);
    const code = checkLiteralCode(checker, site, input.literal, { from: input.from, to: input.to });
    return () => code;
  });
}
