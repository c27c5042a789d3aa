"use client";

import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { classes, FIELD } from "@/components/ui";
import { OperationError } from "@/lib/part/operations/operation";
import {
  dimensionOf,
  parseValue,
  type Scalar,
  type UnitSystem,
  type ValueType,
  displayValue,
} from "@/lib/units";
import { Label } from "./form-dialog";

const words = text.parameters;

export const takesValues = (type: ValueType): boolean => type === "String" || dimensionOf(type) !== undefined;

/** Reads a value from the field named `label`, or refuses it. */
export function readValue(
  typed: string,
  label: string,
  type: ValueType,
  system: UnitSystem,
  parse = parseValue,
): Scalar {
  const parsed = parse(typed, type, system);
  if (!parsed.ok) throw new OperationError(words.problemIn(label, parsed.message));
  return parsed.value;
}

/** One to a line, or for numbers between semicolons. Those `known` are shown rounded, and keep their exact values. */
export function readValues(
  typed: string,
  type: ValueType,
  system: UnitSystem,
  known: readonly Scalar[] = [],
): Scalar[] | undefined {
  const pieces = typed.split(type === "String" ? "\n" : /[\n;]/).map((piece) => piece.trim());
  const exact = new Map(known.map((value) => [displayValue(value, type, system), value]));
  const values = pieces
    .filter(Boolean)
    .map((piece) => exact.get(piece) ?? readValue(piece, words.values, type, system));
  return values.length > 0 ? values : undefined;
}

export function AllowedValues(props: { typed: string; onChange: (typed: string) => void }): ReactNode {
  return (
    <>
      <Label>{words.values}</Label>
      <textarea
        aria-label={words.values}
        placeholder={words.valuesHint}
        spellCheck={false}
        value={props.typed}
        onChange={({ target }) => props.onChange(target.value)}
        className={classes(FIELD, "h-16! resize-none py-1")}
      />
    </>
  );
}
