import { EklError } from "@/lib/ekl/diagnostic";
import { roundHalfToEven, snapToWhole, truncate } from "@/lib/ekl/numbers";
import { toSi, sameDimension, unitNamed } from "@/lib/units";
import type { Call, FunctionDeclaration, TypePattern } from "./declaration";

function ofOneNumber(
  name: string,
  [input, result]: [TypePattern, TypePattern],
  apply: (x: number) => number,
  help: string,
): FunctionDeclaration {
  return { name, help, signatures: [{ inputs: { x: input }, result, run: ([x]: [number]) => apply(x) }] };
}

function extreme(name: string, pick: (a: number, b: number) => number, help: string): FunctionDeclaration {
  const run = (numbers: number[]) => numbers.reduce((a, b) => pick(a, b));
  return { name, help, signatures: [{ inputs: { x: "Number" }, rest: "Number", result: "Number", run }] };
}

function interpolation(name: string, ease: (t: number) => number, help: string): FunctionDeclaration {
  const run = ([start, end, t]: [number, number, number]) => start + (end - start) * ease(t);
  return {
    name,
    help,
    signatures: [{ inputs: { start: "Number", end: "Number", t: "Real" }, result: "Number", run }],
  };
}

function positive(x: number): number {
  if (x <= 0) throw new EklError("A logarithm needs a number above zero.");
  return x;
}

function ratio(x: number): number {
  const snapped = snapToWhole(x);
  if (Math.abs(snapped) > 1) throw new EklError(`A sine or cosine is between -1 and 1, but this is ${x}.`);
  return snapped;
}

function squareRoot([x]: [number]): number {
  if (x < 0) throw new EklError("A negative number has no square root.");
  return Math.sqrt(x);
}

function remainder([x, divisor]: [number, number]): number {
  if (divisor === 0) throw new EklError("This divides by zero.");
  const quotient = snapToWhole(x / divisor);
  return Number.isInteger(quotient) && !Number.isInteger(divisor) ? 0 : x % divisor;
}

function roundInUnit([x, symbol, decimals]: [number, string, number], { types: [type] }: Call): number {
  const unit = unitNamed(symbol || "m_m");
  if (!unit || type?.kind !== "number" || !sameDimension(unit.dimension, type.dimension)) {
    throw new EklError(`“${symbol}” is not a unit of ${type?.name}.`);
  }
  const scale = 10 ** decimals;
  return toSi(roundHalfToEven(((x - unit.offset) / unit.factor) * scale) / scale, unit);
}

export const MATHS: readonly FunctionDeclaration[] = [
  ofOneNumber("abs", ["Number", "Number"], Math.abs, "The size of a number, without its sign."),
  ofOneNumber("ceil", ["Real", "Integer"], (x) => Math.ceil(snapToWhole(x)), "Rounds up."),
  ofOneNumber("ceiling", ["Real", "Integer"], (x) => Math.ceil(snapToWhole(x)), "Another name for ceil."),
  ofOneNumber("floor", ["Real", "Integer"], (x) => Math.floor(snapToWhole(x)), "Rounds down."),
  ofOneNumber("int", ["Real", "Integer"], truncate, "Drops the fraction."),
  {
    name: "round",
    help: "Rounds to the nearest whole number, or to some decimals of a unit. A half goes to the even side.",
    signatures: [
      { inputs: { x: "Real" }, result: "Integer", run: ([x]: [number]) => roundHalfToEven(x) },
      { inputs: { x: "Number", unit: "String", decimals: "Integer" }, result: "Number", run: roundInUnit },
    ],
  },
  extreme("min", Math.min, "The smallest of its inputs."),
  extreme("max", Math.max, "The largest of its inputs."),
  {
    name: "mod",
    help: "What is left of x after whole divisors are taken away. It has the sign of x.",
    signatures: [{ inputs: { x: "Number", divisor: "Number" }, result: "Number", run: remainder }],
  },
  {
    name: "sqrt",
    help: "The square root. That of an area is a length.",
    signatures: [{ inputs: { x: "Number" }, result: "Number", resultPower: 0.5, run: squareRoot }],
  },
  ofOneNumber("exp", ["Real", "Real"], Math.exp, "E to the power of x."),
  ofOneNumber("ln", ["Real", "Real"], (x) => Math.log(positive(x)), "The natural logarithm."),
  ofOneNumber("log", ["Real", "Real"], (x) => Math.log10(positive(x)), "The logarithm to base 10."),
  ofOneNumber("sin", ["Radians", "Real"], Math.sin, "The sine."),
  ofOneNumber("cos", ["Radians", "Real"], Math.cos, "The cosine."),
  ofOneNumber("tan", ["Radians", "Real"], Math.tan, "The tangent."),
  ofOneNumber("asin", ["Real", "Angle"], (x) => Math.asin(ratio(x)), "The angle that has this sine."),
  ofOneNumber("acos", ["Real", "Angle"], (x) => Math.acos(ratio(x)), "The angle that has this cosine."),
  ofOneNumber("atan", ["Real", "Angle"], Math.atan, "The angle that has this tangent."),
  {
    name: "atan2",
    help: "The angle from the x axis to the point (x, y).",
    signatures: [
      {
        inputs: { y: "Number", x: "Number" },
        result: "Angle",
        run: ([y, x]: [number, number]) => Math.atan2(y, x),
      },
    ],
  },
  ofOneNumber("sinh", ["Real", "Real"], Math.sinh, "The hyperbolic sine."),
  ofOneNumber("cosh", ["Real", "Real"], Math.cosh, "The hyperbolic cosine."),
  ofOneNumber("tanh", ["Real", "Real"], Math.tanh, "The hyperbolic tangent."),
  ofOneNumber("asinh", ["Real", "Real"], Math.asinh, "The inverse of sinh."),
  ofOneNumber("acosh", ["Real", "Real"], Math.acosh, "The inverse of cosh."),
  ofOneNumber("atanh", ["Real", "Real"], Math.atanh, "The inverse of tanh."),
  interpolation(
    "LinearInterpolation",
    (t) => t,
    "Goes evenly from start, where t is 0, to end, where t is 1.",
  ),
  interpolation(
    "CubicInterpolation",
    (t) => t * t * (3 - 2 * t),
    "Goes from start, where t is 0, to end, where t is 1, and is level at both.",
  ),
];
