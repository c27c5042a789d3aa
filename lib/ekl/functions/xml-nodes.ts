import type { Element, Node } from "@xmldom/xmldom";
import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, STEPS_PER, type Frame } from "@/lib/ekl/frame";
import { isA, objectType, STRING, type Type } from "@/lib/ekl/types";
import { List, objectItem, type PartObject, type Value } from "@/lib/ekl/values";
import { removeNode, setAttribute, setName, setText } from "@/lib/ekl/xml/edits";
import {
  childrenOf,
  isElement,
  listOf,
  nodeOf,
  nodesBelow,
  objectOf,
  textOf,
  typeOf,
} from "@/lib/ekl/xml/nodes";
import type { Call, EmbeddedCode, FunctionDeclaration, Signature } from "./declaration";

type Inputs = Signature["inputs"];
type Condition = EmbeddedCode | undefined;

/** Gives an implementation the DOM node that a member is used on, and then its other inputs. */
const onNode =
  <Rest extends unknown[], Result extends Value>(run: (frame: Frame, node: Node, ...rest: Rest) => Result) =>
  ([object, ...rest]: [PartObject, ...Rest], { frame }: Call): Result =>
    run(frame, nodeOf(object), ...rest);

const form = (inputs: Inputs, result: string, run: Signature["run"]): Signature => ({
  inputs: { node: "XMLNode", ...inputs },
  result,
  run,
});

const searchForm = (more: Inputs, result: string, run: Signature["run"]): Signature => ({
  ...form({ type: "TypeName", condition: "String", ...more }, result, run),
  code: { condition: { kind: "condition", variables: (typeIn) => ({ x: typeIn("type") }) } },
});

const method = (name: string, help: string, ...signatures: Signature[]): FunctionDeclaration => ({
  name,
  help,
  method: true,
  signatures,
});

const attribute = (name: string, help: string, signature: Signature): FunctionDeclaration => ({
  name,
  help,
  attribute: true,
  signatures: [signature],
});

function matches(frame: Frame, node: Node, type: Type, condition?: Condition): boolean {
  if (!isA(objectType(typeOf(node)), type)) return false;
  return !condition || condition(frame, objectItem(objectOf(frame, node))).value === true;
}

function query(frame: Frame, top: Node, type: Type, condition: Condition): List {
  const found = [top, ...nodesBelow(frame, top)].filter((node) => matches(frame, node, type, condition));
  return listOf(frame, found);
}

function find(
  frame: Frame,
  start: Node,
  type: Type,
  condition: Condition,
  upward = false,
): PartObject | null {
  for (let top: Node | null = start; top; top = upward ? top.parentNode : null) {
    if (matches(frame, top, type, condition)) return objectOf(frame, top);
    for (const node of nodesBelow(frame, top)) {
      if (matches(frame, node, type, condition)) return objectOf(frame, node);
    }
  }
  return null;
}

function access(frame: Frame, top: Node, path: string, type: Type): PartObject | null {
  let reached = [top];
  for (const name of path.split(/[\\/]/).filter((step) => step !== ""))
    reached = reached.flatMap((node) => childrenOf(frame, node).filter((child) => child.nodeName === name));
  const found = reached.find((node) => matches(frame, node, type));
  return found ? objectOf(frame, found) : null;
}

function attributesOf(frame: Frame, node: Node): { name: string; value: string }[] {
  const attributes = isElement(node) ? Array.from(node.attributes) : [];
  countSteps(frame, attributes.length * STEPS_PER.item);
  return attributes;
}

const attributeNamed = (frame: Frame, node: Node, name: string) =>
  attributesOf(frame, node).find((each) => each.name === name);

function elementOf(node: Node): Element {
  if (!isElement(node)) throw new EklError(`An ${typeOf(node)} has no attributes. Only an XMLElement has.`);
  return node;
}

const attributeNames = (frame: Frame, node: Node): List =>
  new List(attributesOf(frame, node).map(({ name }) => ({ type: STRING, value: name })));

export const XML_NODES: readonly FunctionDeclaration[] = [
  attribute("Name", "The tag of an XML element, or the file name of a document.", {
    ...form({}, "String", ([object]: [PartObject]) => object.path),
    write: onNode((_frame, node, name: string) => void setName(node, name)),
  }),
  attribute("Text", "The text of an XML node, or all the text inside an element.", {
    ...form({}, "String", onNode(textOf)),
    write: onNode((frame, node, text: string) => void setText(frame, node, text)),
  }),
  attribute(
    "Children",
    "The nodes directly inside an XML node, without the blanks between tags.",
    form(
      {},
      "List",
      onNode((frame, node) => listOf(frame, childrenOf(frame, node))),
    ),
  ),
  attribute(
    "Owner",
    "The element or the document that an XML node is in, or NULL.",
    form(
      {},
      "XMLNode",
      onNode((frame, { parentNode }) => parentNode && objectOf(frame, parentNode)),
    ),
  ),
  method(
    "Query",
    "The XML node and all below it that are of a type and meet a condition on x. Either may be empty.",
    searchForm({}, "List", onNode(query)),
  ),
  method(
    "Find",
    "The first XML node that Query would give, or NULL. With upward, the search goes on from each owner.",
    searchForm({}, "XMLNode", onNode(find)),
    searchForm({ upward: "Boolean" }, "XMLNode", onNode(find)),
  ),
  method(
    "Access",
    "The first XML node of a type at a path of tags below this one, such as Bolt/Head, or NULL.",
    form({ path: "String", type: "TypeName" }, "XMLNode", onNode(access)),
  ),
  method(
    "GetAttributeString",
    "The value of an XML attribute, or empty text if there is none.",
    form(
      { name: "String" },
      "String",
      onNode((frame, node, name: string) => attributeNamed(frame, node, name)?.value ?? ""),
    ),
  ),
  method(
    "SetAttributeString",
    "Sets an attribute of an XML element, and adds it if need be.",
    form(
      { name: "String", value: "String" },
      "Nothing",
      onNode(
        (frame, node, name: string, value: string) => void setAttribute(frame, elementOf(node), name, value),
      ),
    ),
  ),
  method(
    "HasAttribute",
    "Whether an XML node has an attribute.",
    form(
      { name: "String" },
      "Boolean",
      onNode((frame, node, name: string) => attributeNamed(frame, node, name) !== undefined),
    ),
  ),
  method(
    "ListAttributeNames",
    "The names of an XML node's attributes. Each is of type String, and is dynamic.",
    form({}, "List", onNode(attributeNames)),
    form(
      { type: "TypeName", dynamicOnly: "Boolean" },
      "List",
      onNode((frame, node, type: Type) => (isA(STRING, type) ? attributeNames(frame, node) : new List())),
    ),
  ),
  method(
    "Delete",
    "Takes an XML node out of its document, with all that is inside it.",
    form(
      {},
      "Nothing",
      onNode((frame, node) => void removeNode(frame, node)),
    ),
  ),
];
