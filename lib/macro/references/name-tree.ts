import { fail } from "@/lib/macro/failure";

/** `word`, `word:(item;item)` or `(item;item)`. */
export interface NameNode {
  readonly word: string;
  readonly items: readonly NameNode[];
}

const MAX_NAME_LENGTH = 1_000_000;
const MAX_NAME_DEPTH = 200;

export const shortened = (name: string): string => (name.length > 120 ? `${name.slice(0, 120)}…` : name);

/** Reads CATIA's name of a face, an edge or a vertex. */
export function parseName(text: string): NameNode {
  const broken = (why: string): never => fail(`The name "${shortened(text)}" cannot be read: ${why}.`);
  if (text.length > MAX_NAME_LENGTH) broken(`it is longer than the limit of ${MAX_NAME_LENGTH} characters`);
  const words = /[^();]*/y;
  let at = 0;

  function readNode(depth: number): NameNode {
    if (depth > MAX_NAME_DEPTH) broken(`it is nested deeper than the limit of ${MAX_NAME_DEPTH}`);
    words.lastIndex = at;
    const written = words.exec(text)?.[0] ?? "";
    at += written.length;
    const node = { word: written.trim().replace(/:$/, ""), items: [] as NameNode[] };
    if (text[at] !== "(") return node;
    do {
      at += 1;
      const item = readNode(depth + 1);
      if (item.word !== "" || item.items.length > 0) node.items.push(item);
    } while (text[at] === ";");
    if (text[at] !== ")") broken("a closing bracket is missing");
    do at += 1;
    while (text[at] === " ");
    return node;
  }

  const root = readNode(0);
  if (text.slice(at).trim() !== "") broken(`"${shortened(text.slice(at))}" follows its end`);
  return root;
}

/** The first node with one of these words, going depth first. */
export function findNode(node: NameNode, words: readonly string[]): NameNode | undefined {
  if (words.includes(node.word)) return node;
  for (const item of node.items) {
    const found = findNode(item, words);
    if (found) return found;
  }
  return undefined;
}

export const nodesIn = (node: NameNode, word: string): NameNode[] =>
  node.items.filter((item) => item.word === word);
