import type { Element, Node } from "@xmldom/xmldom";
import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, STEPS_PER, type Frame } from "@/lib/ekl/frame";
import { LIMITS } from "@/lib/ekl/limits";
import { documentOf, isElement, typeOf } from "./nodes";

const STEPS_PER_NODE = 4;
const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_.-]*(?::[\p{L}_][\p{L}\p{M}\p{N}_.-]*)?$/u;
export const FORBIDDEN_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

function checkedName(name: string): string {
  if (NAME.test(name)) return name;
  throw new EklError(
    `“${name.slice(0, 40)}” cannot be a name in XML. A name starts with a letter, and has no spaces or signs but _ . and -.`,
  );
}

function checkedText(frame: Frame, type: string, text: string): string {
  countSteps(frame, text.length * STEPS_PER.characterMade);
  if (FORBIDDEN_CHARACTER.test(text)) throw new EklError("XML cannot hold control characters.");
  if (type === "XMLComment" && /--|-$/.test(text))
    throw new EklError("An XML comment cannot hold -- or end with -.");
  if (type === "XMLCData" && text.includes("]]>")) throw new EklError("An XMLCData cannot hold ]]>.");
  return text;
}

/** Adds a last child. `content` is an element's name, or any other node's text. */
export function addNode(frame: Frame, type: string, content: string, parent: Node): Node {
  if (!isElement(parent))
    throw new EklError(`A new ${type} needs an XMLElement as its owner, such as the document's Root.`);
  let depth = 1;
  for (let above = parent.parentNode; above; above = above.parentNode) depth++;
  if (depth > LIMITS.xmlDepth)
    throw new EklError(`This is nested deeper than the limit of ${LIMITS.xmlDepth} levels.`);
  countSteps(frame, STEPS_PER_NODE);
  const document = documentOf(parent);
  const text = checkedText(frame, type, content);
  if (type === "XMLElement") return parent.appendChild(document.createElement(checkedName(text)));
  if (type === "XMLComment") return parent.appendChild(document.createComment(text));
  return parent.appendChild(
    type === "XMLCData" ? document.createCDATASection(text) : document.createTextNode(text),
  );
}

export function removeNode(frame: Frame, node: Node): void {
  if (typeOf(node) === "XMLDocument" || node === documentOf(node).documentElement)
    throw new EklError("A document and its Root cannot be deleted.");
  // The DOM numbers the remaining children again.
  countSteps(frame, (node.parentNode?.childNodes.length ?? 0) / 64);
  node.parentNode?.removeChild(node);
}

export function setName(node: Node, name: string): void {
  if (!isElement(node)) throw new EklError("Only an XMLElement can be renamed.");
  // The DOM has no way to rename an element. These are the fields from which it is written out.
  Object.assign(node, {
    nodeName: checkedName(name),
    tagName: name,
    localName: name,
    prefix: null,
    namespaceURI: null,
  });
}

/** An element's text takes the place of all that it held. */
export function setText(frame: Frame, node: Node, text: string): void {
  if (typeOf(node) === "XMLDocument")
    throw new EklError("A document has no text of its own. Set that of its Root.");
  if (isElement(node)) countSteps(frame, node.childNodes.length ** 2 / 128);
  node.textContent = checkedText(frame, typeOf(node), text);
}

export function setAttribute(frame: Frame, element: Element, name: string, value: string): void {
  countSteps(frame, STEPS_PER_NODE + element.attributes.length * STEPS_PER.item);
  element.setAttribute(checkedName(name), checkedText(frame, "", value));
}
