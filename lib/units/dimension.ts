const BASES = ["m", "kg", "s", "A", "K", "mol", "cd", "rad"] as const;

/** The powers of the base units. Angle is a base of its own, so that an angle is never taken for a ratio. */
export type Dimension = readonly number[];

export function dimension(powers: Partial<Record<(typeof BASES)[number], number>>): Dimension {
  return BASES.map((base) => powers[base] ?? 0);
}

export const DIMENSIONLESS = dimension({});

/** The dimension of `left * right ** power`. */
export function combineDimensions(left: Dimension, right: Dimension, power: number): Dimension {
  return left.map((own, index) => Math.round((own + (right[index] ?? 0) * power) * 1e9) / 1e9 + 0);
}

export function sameDimension(left: Dimension, right: Dimension): boolean {
  return left === right || left.every((power, index) => power === right[index]);
}

/** Spells a dimension in base units, as a unit is typed: `mxkg_s2`. */
export function dimensionSymbol(powers: Dimension): string {
  const side = (sign: number) =>
    BASES.flatMap((base, index) => {
      const power = (powers[index] ?? 0) * sign;
      return power > 0 ? [power === 1 ? base : `${base}${power}`] : [];
    });
  return [side(1).join("x") || "1", ...side(-1)].join("_");
}
