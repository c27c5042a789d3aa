import { standardError } from "./errors";
import { exceeded } from "./limits";

const MOST_COMPARISONS = 20_000_000;

type Element = "*" | ((character: string) => boolean);

function listMatcher(list: string): Element {
  const negated = list.length > 1 && list.startsWith("!");
  const ranges = [...list.slice(negated ? 1 : 0).matchAll(/(.)(?:-(.))?/gs)];
  return (character) =>
    ranges.some(([, from = "", to = from]) => character >= from && character <= to) !== negated;
}

function elementsOf(pattern: string): Element[] {
  const elements: Element[] = [];
  for (let index = 0; index < pattern.length; index++) {
    const symbol = pattern[index]!;
    if (symbol === "*") elements.push("*");
    else if (symbol === "?") elements.push(() => true);
    else if (symbol === "#") elements.push(listMatcher("0-9"));
    else if (symbol !== "[") elements.push((character) => character === symbol);
    else {
      const end = pattern.indexOf("]", index);
      if (end < 0) throw standardError(93, pattern.slice(0, 60));
      if (end > index + 1) elements.push(listMatcher(pattern.slice(index + 1, end)));
      index = end;
    }
  }
  return elements;
}

/** Only the last `*` is ever retried, so the work is at most the product of the two lengths. */
export function isLike(text: string, pattern: string): boolean {
  if ((text.length + 20) * pattern.length > MOST_COMPARISONS) {
    throw exceeded("comparisons in Like", MOST_COMPARISONS);
  }
  const elements = elementsOf(pattern);
  let [index, position, star, retry] = [0, 0, -1, 0];
  while (position < text.length) {
    const element = elements[index];
    if (element === "*") [star, retry] = [index++, position];
    else if (element?.(text[position]!)) [index, position] = [index + 1, position + 1];
    else if (star < 0) return false;
    else [index, position] = [star + 1, ++retry];
  }
  return elements.slice(index).every((element) => element === "*");
}
