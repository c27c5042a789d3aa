import { combineDimensions, dimension, DIMENSIONLESS, type Dimension } from "./dimension";

/** A number in this unit is `number * factor + offset` in SI. Only temperature scales have an offset. */
export interface Unit {
  readonly factor: number;
  readonly offset: number;
  readonly dimension: Dimension;
}

const INCH = 0.0254;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;
const PSI = POUND_FORCE / INCH ** 2;
const DEGREE = Math.PI / 180;
const OFFSETS = new Map([
  ["Cdeg", 273.15],
  ["°C", 273.15],
  ["Fdeg", (459.67 * 5) / 9],
  ["°F", (459.67 * 5) / 9],
]);

const FACTORS: readonly (readonly [Dimension, Record<string, number>])[] = [
  [
    dimension({ m: 1 }),
    { m: 1, mm: 1e-3, cm: 1e-2, dm: 0.1, km: 1e3, um: 1e-6, µm: 1e-6, micron: 1e-6, nm: 1e-9 },
  ],
  [
    dimension({ m: 1 }),
    { in: INCH, inch: INCH, '"': INCH, ft: 0.3048, "'": 0.3048, yd: 0.9144, mile: 1609.344 },
  ],
  [dimension({ m: 1 }), { mil: INCH / 1000, thou: INCH / 1000 }],
  [dimension({ m: 3 }), { L: 1e-3, l: 1e-3, mL: 1e-6, ml: 1e-6, gal: 231 * INCH ** 3 }],
  [
    dimension({ rad: 1 }),
    { rad: 1, mrad: 1e-3, deg: DEGREE, "°": DEGREE, grad: DEGREE * 0.9, turn: 2 * Math.PI },
  ],
  [dimension({ rad: 2 }), { sr: 1 }],
  [dimension({ rad: 1, s: -1 }), { rpm: Math.PI / 30 }],
  [dimension({ kg: 1 }), { kg: 1, g: 1e-3, mg: 1e-6, t: 1e3, T: 1e3, lb: POUND, oz: POUND / 16 }],
  [dimension({ kg: 1 }), { slug: POUND_FORCE / 0.3048 }],
  [dimension({ s: 1 }), { s: 1, ms: 1e-3, mn: 60, min: 60, h: 3600, day: 86400 }],
  [dimension({ s: -1 }), { Hz: 1, kHz: 1e3, MHz: 1e6 }],
  [dimension({ kg: 1, m: 1, s: -2 }), { N: 1, mN: 1e-3, daN: 10, kN: 1e3, MN: 1e6, kgf: GRAVITY }],
  [dimension({ kg: 1, m: 1, s: -2 }), { lbf: POUND_FORCE, kip: 1e3 * POUND_FORCE }],
  [
    dimension({ kg: 1, m: -1, s: -2 }),
    { Pa: 1, hPa: 100, kPa: 1e3, MPa: 1e6, GPa: 1e9, bar: 1e5, mbar: 100 },
  ],
  [dimension({ kg: 1, m: -1, s: -2 }), { atm: 101325, psi: PSI, ksi: 1e3 * PSI }],
  [dimension({ kg: 1, m: 2, s: -2 }), { J: 1, mJ: 1e-3, kJ: 1e3, MJ: 1e6, Nm: 1, Wh: 3600, kWh: 3.6e6 }],
  [dimension({ kg: 1, m: 2, s: -2 }), { cal: 4.184, Btu: 1055.05585262 }],
  [dimension({ kg: 1, m: 2, s: -3 }), { W: 1, mW: 1e-3, kW: 1e3, MW: 1e6, hp: 550 * 0.3048 * POUND_FORCE }],
  [dimension({ K: 1 }), { K: 1, Kdeg: 1, Cdeg: 1, "°C": 1, Fdeg: 5 / 9, "°F": 5 / 9 }],
  [dimension({ A: 1 }), { A: 1, mA: 1e-3, kA: 1e3 }],
  [dimension({ A: 1, s: 1 }), { C: 1 }],
  [dimension({ kg: 1, m: 2, s: -3, A: -1 }), { V: 1, mV: 1e-3, kV: 1e3 }],
  [dimension({ kg: 1, m: 2, s: -3, A: -2 }), { Ohm: 1, kOhm: 1e3 }],
  [dimension({ mol: 1 }), { mol: 1 }],
  [dimension({ cd: 1 }), { cd: 1 }],
];

const SIMPLE_UNITS = new Map<string, Unit>(
  FACTORS.flatMap(([powers, factors]) =>
    Object.entries(factors).map(([symbol, factor]): [string, Unit] => [
      symbol,
      { factor, offset: OFFSETS.get(symbol) ?? 0, dimension: powers },
    ]),
  ),
);

export const UNIT_SYMBOLS: readonly string[] = [...SIMPLE_UNITS.keys()];

/**
 * Reads a unit. `_` or `/` divides, `x`, `*` or `·` multiplies, and a digit is a power: `N_m2`, `kgxm2`, `N/mm²`.
 */
export function unitNamed(symbol: string): Unit | undefined {
  const simple = SIMPLE_UNITS.get(symbol);
  if (simple) return simple;
  const groups = symbol.replaceAll("²", "2").replaceAll("³", "3").replaceAll("⁴", "4").split(/[_/]/);
  let factor = 1;
  let powers = DIMENSIONLESS;
  for (const [index, group] of groups.entries()) {
    for (const term of group.split(/[x*·]/)) {
      const match = /^(\D+?)(?:\^?([1-9]))?$/.exec(term.trim());
      const unit = SIMPLE_UNITS.get(match?.[1] ?? "");
      if (!unit) return undefined;
      const power = Number(match?.[2] ?? 1) * (index === 0 ? 1 : -1);
      factor *= unit.factor ** power;
      powers = combineDimensions(powers, unit.dimension, power);
    }
  }
  return { factor, offset: 0, dimension: powers };
}

/** Drops the last, unreliable digit that a conversion leaves: 7.000000000000001 becomes 7. */
export function withoutNoise(number: number): number {
  return Number.isInteger(number) ? number + 0 : Number(number.toPrecision(15));
}

/** Converts to SI, so that `7 mm` is the same number as `0.007`. */
export function toSi(number: number, unit: Unit): number {
  const si = number * unit.factor + unit.offset;
  const cleaned = withoutNoise(si);
  // A long expansion, such as that of an angle in radians, has no noise to drop, only precision to lose.
  return Number(si.toPrecision(13)) === cleaned ? cleaned : si;
}
