import { text } from "@/components/messages";
import { length3, subtract3, type Vec3 } from "@/lib/sketch/space";
import { displayValue, fromModel, type UnitSystem } from "@/lib/units";
import type { Measurement, Sizes } from "@/lib/update/measurement";

const words = text.viewport.measure;

export type Reading = readonly [label: string, value: string];

/** Below the kernel's tolerance, in millimetres or radians, a figure is noise. */
const NOISE = 1e-7;

const clean = (number: number): number => (Math.abs(number) < NOISE ? 0 : number);

export const formatLength = (millimetres: number, system: UnitSystem): string =>
  displayValue(fromModel(clean(millimetres), "Length"), "Length", system);

const alongAxes = (prefix: string, vector: Vec3, system: UnitSystem): Reading[] =>
  vector.map((part, axis) => [prefix + "XYZ"[axis], formatLength(part, system)]);

export function readingsOf({ at, isPoint, length, area, radius }: Sizes, system: UnitSystem): Reading[] {
  if (isPoint) return alongAxes("", at, system);
  const readings: Reading[] = [];
  if (radius !== undefined)
    readings.push(
      [words.radius, formatLength(radius, system)],
      [words.diameter, formatLength(2 * radius, system)],
    );
  if (length !== undefined) readings.push([words.length, formatLength(length, system)]);
  if (area !== undefined) readings.push([words.area, displayValue(area * 1e-6, "Area", system)]);
  return readings;
}

export function readingsBetween(
  { each, gap, betweenCentres, betweenPlanes, angle }: Measurement,
  system: UnitSystem,
): Reading[] {
  const readings: Reading[] = [];
  const span = gap && subtract3(gap[1], gap[0]);
  if (span) readings.push([words.distance, formatLength(length3(span), system)]);
  if (span && each.every((sizes) => sizes?.isPoint)) readings.push(...alongAxes("Δ", span, system));
  if (betweenCentres !== undefined) readings.push([words.centres, formatLength(betweenCentres, system)]);
  if (betweenPlanes !== undefined) readings.push([words.planes, formatLength(betweenPlanes, system)]);
  if (angle !== undefined) readings.push([words.angle, displayValue(clean(angle), "Angle", system)]);
  return readings;
}
