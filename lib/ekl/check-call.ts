import { combineDimensions, DIMENSIONLESS } from "@/lib/units";
import { describe, typed, unknown, type Checker, type Typed } from "./checker";
import { finite } from "./frame";
import { FUNCTIONS } from "./functions";
import type { FunctionDeclaration, Signature, TypePattern } from "./functions/declaration";
import { closest, didYouMean } from "./suggest";
import type { ExpressionOf } from "./syntax";
import { isPlain, NOTHING, numberType, REAL, typeNamed, UNKNOWN, type Type } from "./types";

function byName(declarations: readonly FunctionDeclaration[]) {
  return new Map(declarations.map((declaration) => [declaration.name.toLowerCase(), declaration]));
}

const FREE_FUNCTIONS = byName(FUNCTIONS.filter((declaration) => !declaration.method));

function methodsOf(type: Type) {
  const takes = ({ inputs }: Signature) => typeNamed(Object.values(inputs)[0] ?? "").kind === type.kind;
  return byName(FUNCTIONS.filter(({ method, signatures }) => method && signatures.some(takes)));
}

/** A signature as it is called: `round(x, unit, decimals)`. */
export function usage({ name, method }: FunctionDeclaration, { inputs, rest }: Signature): string {
  const names = [...Object.keys(inputs), ...(rest ? ["..."] : [])];
  return method ? `${names[0]}.${name}(${names.slice(1).join(", ")})` : `${name}(${names.join(", ")})`;
}

function fit(checker: Checker, input: Typed, pattern: TypePattern, name: string): Typed {
  if (pattern === "Any") {
    return input.type === NOTHING
      ? checker.error(`${name} needs a value, but this gives none.`, input)
      : input;
  }
  if (pattern === "Number") return input.type.kind === "number" ? input : checker.convert(input, REAL, name);
  if (pattern === "Radians")
    return isPlain(input.type) ? input : checker.convert(input, typeNamed("Angle"), name);
  return checker.convert(input, typeNamed(pattern), name);
}

function resultType({ result, resultPower }: Signature, magnitude: Type): Type {
  if (result === "Nothing") return NOTHING;
  if (result !== "Number") return typeNamed(result);
  if (resultPower === undefined || magnitude.kind !== "number") return magnitude;
  return numberType(combineDimensions(DIMENSIONLESS, magnitude.dimension, resultPower));
}

/** `given` holds the checked inputs, a method's receiver first. */
export function checkCall(checker: Checker, call: ExpressionOf<"call">, given: readonly Typed[]): Typed {
  const receiver = call.receiver && given[0]?.type;
  if (receiver === UNKNOWN) return unknown(call);
  const known = receiver ? methodsOf(receiver) : FREE_FUNCTIONS;
  const declaration = known.get(call.name.text.toLowerCase());
  if (!declaration) {
    const what = receiver ? `method of ${describe(receiver)}` : "function";
    const names = [...known.values()].map(({ name }) => name);
    const hint = didYouMean(closest(call.name.text, names));
    return checker.error(`There is no ${what} named ${call.name.text}.${hint}`, call.name);
  }

  const { name, signatures } = declaration;
  const signature = signatures.find(({ inputs, rest }) => {
    const count = Object.keys(inputs).length;
    return rest ? given.length >= count : given.length === count;
  });
  if (!signature) {
    const forms = signatures.map((form) => usage(declaration, form)).join(" or ");
    return checker.error(`${name} has the wrong number of inputs. Write ${forms}.`, call);
  }

  const patterns = Object.values(signature.inputs);
  const patternAt = (index: number) => patterns[index] ?? signature.rest ?? "Any";
  const inputs = given.map((input, index) => fit(checker, input, patternAt(index), name));
  const numbers = inputs.filter((_, index) => patternAt(index) === "Number");
  const magnitude = checker.commonType(numbers);
  if (!magnitude) {
    const mixed = [...new Set(numbers.map(({ type }) => describe(type)))].join(" and ");
    return checker.error(`${name} cannot mix ${mixed}.`, call);
  }

  const span = { from: call.from, to: call.to };
  const types = given.map(({ type }) => type);
  const evaluators = inputs.map(({ evaluate }) => evaluate);
  return typed(resultType(signature, magnitude), span, (frame) => {
    const values = evaluators.map((evaluate) => evaluate(frame));
    frame.at = span;
    const result = signature.run(values as never, { frame, types });
    return typeof result === "number" ? finite(result, span) : result;
  });
}
