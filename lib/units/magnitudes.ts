import { DIMENSIONLESS, dimensionSymbol, sameDimension, type Dimension } from "./dimension";
import { unitNamed, withoutNoise } from "./unit";
import type { ParameterValue, Scalar, UnitSystem, ValueType } from "./value";

/** Name, then the SI, metric and imperial units. Of two magnitudes with one dimension, the first names a result. */
const TABLE: readonly (readonly [string, string, string, string])[] = [
  ["Length", "m", "mm", "in"],
  ["Angle", "rad", "deg", "deg"],
  ["Area", "m2", "mm2", "in2"],
  ["Volume", "m3", "mm3", "in3"],
  ["Mass", "kg", "kg", "lb"],
  ["Density", "kg_m3", "kg_m3", "lb_in3"],
  ["Time", "s", "s", "s"],
  ["Force", "N", "N", "lbf"],
  ["Pressure", "Pa", "MPa", "psi"],
  ["Energy", "J", "J", "ftxlbf"],
  ["Moment", "Nxm", "Nxm", "lbfxin"],
  ["Power", "W", "W", "hp"],
  ["ElectricPower", "W", "W", "W"],
  ["Speed", "m_s", "m_s", "in_s"],
  ["Acceleration", "m_s2", "m_s2", "in_s2"],
  ["AngularSpeed", "rad_s", "rpm", "rpm"],
  ["AngularAcceleration", "rad_s2", "rad_s2", "rad_s2"],
  ["Frequency", "Hz", "Hz", "Hz"],
  ["Temperature", "K", "K", "K"],
  ["Stiffness", "N_m", "N_mm", "lbf_in"],
  ["AngularStiffness", "Nxm_rad", "Nxm_deg", "lbfxin_deg"],
  ["InertiaMoment", "kgxm2", "kgxmm2", "lbxin2"],
  ["AreaMoment", "m4", "mm4", "in4"],
  ["LinearMass", "kg_m", "kg_m", "lb_ft"],
  ["SurfaceMass", "kg_m2", "kg_m2", "lb_ft2"],
  ["MassFlow", "kg_s", "kg_s", "lb_s"],
  ["VolumeFlow", "m3_s", "L_min", "gal_min"],
  ["Current", "A", "A", "A"],
  ["Voltage", "V", "V", "V"],
  ["Resistance", "Ohm", "Ohm", "Ohm"],
];

export interface DisplayUnit {
  readonly symbol: string;
  /** The size of the unit in SI. */
  readonly factor: number;
}

function tabulated(symbol: string) {
  const unit = unitNamed(symbol);
  if (!unit) throw new Error(`The table of magnitudes names an unknown unit, ${symbol}.`);
  return { symbol, ...unit };
}

const MAGNITUDES = new Map(
  TABLE.map(([name, si, metric, imperial]) => [
    name,
    { si: tabulated(si), mm: tabulated(metric), in: tabulated(imperial) },
  ]),
);

export const VALUE_TYPES: readonly ValueType[] = [
  "Real",
  "Integer",
  "String",
  "Boolean",
  ...MAGNITUDES.keys(),
];

export const PARAMETER_TYPES: readonly ValueType[] = VALUE_TYPES.toSpliced(4, 0, "List");

/** CATIA's names for the magnitudes that go by another here. */
const OTHER_NAMES: readonly (readonly [string, ValueType])[] = [
  ["momentofinertia", "InertiaMoment"],
  ["inertia", "AreaMoment"],
  ["massflowrate", "MassFlow"],
  ["volumetricflowrate", "VolumeFlow"],
  ["linearstiffness", "Stiffness"],
  ["electricresistance", "Resistance"],
  ["electricintensity", "Current"],
];

const TYPES_IN_LOWER_CASE = new Map([
  ...PARAMETER_TYPES.map((type) => [type.toLowerCase(), type] as const),
  ...OTHER_NAMES,
]);

export const isMagnitude = (type: ValueType): boolean => MAGNITUDES.has(type);

/** Case, spaces and underscores do not count. */
export function valueTypeNamed(name: string): ValueType | undefined {
  return TYPES_IN_LOWER_CASE.get(name.toLowerCase().replace(/[ _]/g, ""));
}

/** The dimension of a numeric type; none for `String` and `Boolean`. */
export function dimensionOf(type: ValueType): Dimension | undefined {
  return type === "Real" || type === "Integer" ? DIMENSIONLESS : MAGNITUDES.get(type)?.si.dimension;
}

/** The magnitude that has a dimension or, when none has, the dimension spelled in base units. */
export function magnitudeName(powers: Dimension): string {
  if (sameDimension(powers, DIMENSIONLESS)) return "Real";
  for (const [name, units] of MAGNITUDES) {
    if (sameDimension(units.si.dimension, powers)) return name;
  }
  return dimensionSymbol(powers);
}

/** The unit in which a type is shown. A type that is no magnitude has the empty symbol. */
export function displayUnit(type: ValueType, system: UnitSystem | "si"): DisplayUnit {
  const { symbol = "", factor = 1 } = MAGNITUDES.get(type)?.[system] ?? {};
  return { symbol, factor };
}

export function fitsType(value: unknown, type: ValueType): value is Scalar {
  if (type === "String") return typeof value === "string";
  if (type === "Boolean") return typeof value === "boolean";
  if (type === "Integer") return Number.isSafeInteger(value);
  return Number.isFinite(value) && dimensionOf(type) !== undefined;
}

export function defaultValue(type: ValueType): ParameterValue {
  if (type === "List") return [];
  if (type === "String") return "";
  return type === "Boolean" ? false : 0;
}

const MODEL_SCALES = new Map([
  ["Length", 1e3],
  ["Area", 1e6],
  ["Volume", 1e9],
]);

/** Converts from SI to the units of sketches and the kernel: millimetres and radians. */
export function toModel(si: number, type: ValueType): number {
  const scale = MODEL_SCALES.get(type);
  return scale ? withoutNoise(si * scale) : si;
}

export function fromModel(number: number, type: ValueType): number {
  const scale = MODEL_SCALES.get(type);
  return scale ? withoutNoise(number / scale) : number;
}

/** `a Length`, `an Angle`. */
export function withArticle(type: string): string {
  return `${/^[AEIOU]/.test(type) ? "an" : "a"} ${type}`;
}
