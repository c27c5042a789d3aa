/** Edits between two words, a swap of neighbours counting as one. Gives up above `most`. */
function editDistance(left: string, right: string, most: number): number {
  if (Math.abs(left.length - right.length) > most) return Infinity;
  let start = 0;
  while (start < left.length && left[start] === right[start]) start++;
  const [a, b] = [left.slice(start), right.slice(start)];
  if (a === "" || b === "") return a.length + b.length;
  if (most === 0) return Infinity;
  const swapped = a[0] === b[1] && a[1] === b[0];
  const distance = Math.min(
    editDistance(a.slice(1), b, most - 1),
    editDistance(a, b.slice(1), most - 1),
    editDistance(a.slice(1), b.slice(1), most - 1),
    swapped ? editDistance(a.slice(2), b.slice(2), most - 1) : Infinity,
  );
  return 1 + distance;
}

/** The candidate that was most likely meant: a near spelling, or a path that ends in the word. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  const most = Math.min(2, Math.floor(wanted.length / 3));
  const ending = `\\${wanted}`;
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const distance = lower.endsWith(ending) ? 1.5 : editDistance(wanted, lower, most);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : ` Did you mean ${suggestion}?`;
}
