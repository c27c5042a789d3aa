/** Two significant digits, rounded down: a number that a designer would type. */
function tidy(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.floor(value / step + 1e-9) * step).toPrecision(2));
}

/** The largest radius below `failed` that was seen to work in so many tries. */
export function largestRadius(
  failed: number,
  tries: number,
  works: (radius: number) => boolean,
): number | undefined {
  let [good, bad] = [0, failed];
  for (let left = tries; left > 0; left--) {
    const radius = tidy(good > 0 ? (good + bad) / 2 : bad / 3);
    if (radius <= good) break;
    if (works(radius)) good = radius;
    else bad = radius;
  }
  return good > 0 ? good : undefined;
}
