import type { OptionValues, ParameterDeclaration } from "./declaration";
import type { InputKind } from "./input-kinds";

type When = (options: OptionValues) => boolean;

/** In millimetres. Points that are closer than this are one. */
export const APART = 1e-6;

/** For a field that counts when the datum is made in one of these ways. */
export const madeBy =
  (...methods: string[]): When =>
  ({ method }) =>
    methods.includes(String(method));

export const pick = <Kind extends InputKind>(kind: Kind, label: string, missing: string, when: When) =>
  ({ kind, label, missing, when }) as const;

/** A parameter whose path and attribute are its label, run together. */
export const number = (
  type: "Length" | "Angle" | "Real",
  label: string,
  initial: number,
  when: When,
): ParameterDeclaration => {
  const name = label.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
  return { type, label, path: name, attribute: name, default: initial, when };
};

export const reversal = (when: When) =>
  ({ kind: "flag", label: "Reverse direction", default: false, when }) as const;
