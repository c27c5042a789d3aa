import { withoutNoise } from "@/lib/units";

const RELATIVE_TOLERANCE = 1e-9;

export function nearlyEqual(left: number, right: number): boolean {
  return Math.abs(left - right) <= RELATIVE_TOLERANCE * Math.max(Math.abs(left), Math.abs(right));
}

/** Makes a number that is whole but for float noise exactly whole, so that `int(0.3 / 0.1)` is 3. */
export function snapToWhole(number: number): number {
  const whole = Math.round(number);
  return Math.abs(number - whole) <= 1e-13 * Math.abs(whole) ? whole : number;
}

export function truncate(number: number): number {
  return Math.trunc(snapToWhole(number)) + 0;
}

export function roundHalfToEven(number: number): number {
  const cleaned = withoutNoise(number);
  return Math.abs(cleaned % 1) === 0.5 ? 2 * Math.round(cleaned / 2) : Math.round(cleaned);
}
