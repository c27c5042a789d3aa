import { combineDimensions, dimensionOf, displayUnit, sameDimension, withArticle } from "@/lib/units";
import type { Diagnostic, Span } from "./diagnostic";
import type { Evaluate } from "./frame";
import type { Scope } from "./host";
import { truncate } from "./numbers";
import type { Local } from "./syntax";
import { INTEGER, isPlain, REAL, UNKNOWN, type NumberType, type Type } from "./types";

/** A checked expression: its type, and the closure that computes it. */
export interface Typed extends Span {
  readonly type: Type;
  readonly evaluate: Evaluate;
  /** The value of a number that is known before the program runs. */
  readonly constant: number | undefined;
}

export function typed(type: Type, span: Span, evaluate: Evaluate, constant?: number): Typed {
  return { type, evaluate, constant, from: span.from, to: span.to };
}

export function describe(type: Type): string {
  if (type.kind === "nothing") return "no value";
  return /^\p{Lu}\p{L}+$/u.test(type.name) ? withArticle(type.name) : `a quantity in ${type.name}`;
}

function angleHint(given: Type, wanted: Type): string {
  if (given.kind !== "number" || wanted.kind !== "number") return "";
  const withAngle = combineDimensions(wanted.dimension, dimensionOf("Angle") ?? [], 1);
  const applies = sameDimension(given.dimension, withAngle) && given.name !== "Angle";
  return applies ? " Divide the angle by 1rad to make it a plain number." : "";
}

/** What is learnt while a program is checked, and the rules by which one type stands for another. */
export class Checker {
  readonly diagnostics: Diagnostic[] = [];
  readonly localTypes = new Map<Local, { type: Type; readonly declared: boolean }>();
  depth = 0;

  constructor(readonly scope: Scope) {}

  error(message: string, span: Span): Typed {
    this.diagnostics.push({ severity: "error", message, from: span.from, to: span.to });
    return unknown(span);
  }

  warn(message: string, { from, to }: Span): void {
    this.diagnostics.push({ severity: "warning", message, from, to });
  }

  /** Makes a value fit a type, or says why it cannot. `subject` is what needs it, such as `sqrt` or `Width`. */
  convert(value: Typed, wanted: Type, subject: string): Typed {
    const given = value.type;
    if (given.kind === "unknown" || wanted.kind === "unknown") return value;
    if (given.kind === "number" && wanted.kind === "number") {
      if (wanted === INTEGER && isPlain(given)) return this.toInteger(value, subject);
      if (sameDimension(given.dimension, wanted.dimension)) return { ...value, type: wanted };
      if (isPlain(given)) return this.readAsSi(value, wanted);
    } else if (given.kind === wanted.kind) {
      return value;
    }
    const message = `${subject} needs ${describe(wanted)}, but this is ${describe(given)}.`;
    return this.error(message + angleHint(given, wanted), value);
  }

  /** The type that values share when they are added, compared or chosen from. None if they do not mix. */
  commonType(values: readonly Typed[]): Type | undefined {
    const types = values.map((value) => value.type);
    const [first = UNKNOWN] = types;
    if (types.includes(UNKNOWN)) return UNKNOWN;
    if (first.kind === "nothing" || types.some((type) => type.kind !== first.kind)) return undefined;
    if (types.every((type) => type === first) || !types.every((type) => type.kind === "number")) return first;
    const magnitudes = types.filter((type) => !isPlain(type));
    const [magnitude] = magnitudes;
    if (!magnitude) return REAL;
    if (magnitudes.some((type) => !sameDimension(type.dimension, magnitude.dimension))) return undefined;
    for (const value of values) {
      if (isPlain(value.type)) this.readAsSi(value, magnitude);
    }
    return magnitude;
  }

  private readAsSi(value: Typed, wanted: NumberType): Typed {
    if (value.constant !== 0) {
      const si = displayUnit(wanted.name, "si").symbol || wanted.name;
      const usual = displayUnit(wanted.name, "mm").symbol || si;
      const advice = Number.isInteger((value.constant ?? NaN) * 1e6)
        ? `Give it one, as in ${value.constant}${usual}.`
        : `Multiply it by a unit, as in * 1${si}.`;
      this.warn(`This number has no unit, so it is read in ${si}. ${advice}`, value);
    }
    return { ...value, type: wanted };
  }

  private toInteger(value: Typed, subject: string): Typed {
    if (value.type !== INTEGER && !Number.isInteger(value.constant)) {
      this.warn(`${subject} needs an Integer, so any fraction is dropped. Use round, floor or ceil.`, value);
    }
    const { evaluate } = value;
    return typed(INTEGER, value, (frame) => truncate(evaluate(frame) as number));
  }
}

export function unknown(span: Span): Typed {
  return typed(UNKNOWN, span, () => undefined);
}
