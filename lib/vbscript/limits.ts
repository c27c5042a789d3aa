import { LimitError } from "./errors";

export const LIMITS = {
  steps: 50_000_000,
  callDepth: 400,
  nesting: 200,
  sourceLength: 10_000_000,
  stringLength: 16_000_000,
  arrayLength: 5_000_000,
};

export function exceeded(what: string, limit: number): LimitError {
  return new LimitError(`The macro passed the limit of ${limit.toLocaleString("en-US")} ${what}`);
}

export function checkStringLength(length: number): void {
  if (length > LIMITS.stringLength) throw exceeded("characters in a string", LIMITS.stringLength);
}

export function checkArrayLength(length: number): void {
  if (length > LIMITS.arrayLength) throw exceeded("elements in an array", LIMITS.arrayLength);
}
