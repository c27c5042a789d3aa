import type { Document, Element, Node } from "@xmldom/xmldom";
import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, STEPS_PER, type Frame } from "@/lib/ekl/frame";
import { checkListSize } from "@/lib/ekl/lists";
import { List, objectItem, type PartObject } from "@/lib/ekl/values";

/** The types that programs see, by the DOM's node type. Other nodes are hidden, and are saved as they were. */
const TYPES = new Map([
  [1, "XMLElement"],
  [3, "XMLText"],
  [4, "XMLCData"],
  [8, "XMLComment"],
  [9, "XMLDocument"],
]);

/** A node of a document that is open. It lasts as long as the run that opened it. */
export class XmlObject implements PartObject {
  constructor(
    readonly id: string,
    readonly node: Node,
    /** For a document, the attachment that it is saved to. */
    readonly file?: string,
  ) {}

  get type(): string {
    return typeOf(this.node);
  }

  get path(): string {
    return this.file ?? this.node.nodeName;
  }
}

export const typeOf = (node: Node): string => TYPES.get(node.nodeType) ?? "";
export const isElement = (node: Node): node is Element => typeOf(node) === "XMLElement";
export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

export function objectOf(frame: Frame, node: Node, file?: string): XmlObject {
  const objects = (frame.xml ??= new Map());
  const object = objects.get(node) ?? new XmlObject(`xml:${objects.size}`, node, file);
  objects.set(node, object);
  return object;
}

export function nodeOf(object: PartObject): Node {
  if (object instanceof XmlObject) return object.node;
  throw new EklError("This XML node was kept in a parameter, and its document is no longer open.");
}

export function listOf(frame: Frame, nodes: readonly Node[]): List {
  checkListSize(nodes.length);
  return new List(nodes.map((node) => objectItem(objectOf(frame, node))));
}

const isLayout = (node: Node): boolean =>
  typeOf(node) === "XMLText" && !/[^ \t\r\n]/.test(node.nodeValue ?? "");

/** Leaves out the blanks between tags. */
export function childrenOf(frame: Frame, parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    countSteps(frame, STEPS_PER.item);
    if (typeOf(child) !== "" && !isLayout(child)) children.push(child);
  }
  return children;
}

/** Everything below a node, in the document's order. */
export function* nodesBelow(frame: Frame, top: Node): Generator<Node> {
  const waiting = childrenOf(frame, top).reverse();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    for (const child of childrenOf(frame, node).reverse()) waiting.push(child);
  }
}

export function textOf(frame: Frame, node: Node): string {
  if (node.nodeValue !== null) return node.nodeValue;
  const texts = [...nodesBelow(frame, node)].filter((each) => typeOf(each) !== "XMLComment");
  return texts.map((each) => each.nodeValue ?? "").join("");
}
