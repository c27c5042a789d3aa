const { PI } = Math;

/** By Pappus: what a fillet adds or takes round a circular edge. `outward` is the side that its section lies on. */
export const ring = (radius, fillet, outward) =>
  (1 - PI / 4) * fillet ** 2 * 2 * PI * (radius + (outward * fillet * (10 - 3 * PI)) / (12 - 3 * PI));

/** The volume of the example flange. */
export const flange = (bore, fillet = 5) =>
  PI * (80 ** 2 * 16 + 35 ** 2 * 22 - 6 * 7 ** 2 * 16 - (bore / 2) ** 2 * 38) + ring(35, fillet, 1);
