import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, type Frame } from "@/lib/ekl/frame";
import type { XmlFiles } from "@/lib/ekl/host";
import type { Type } from "@/lib/ekl/types";
import { isObject, objectItem, type Item, type PartObject } from "@/lib/ekl/values";
import { addNode } from "@/lib/ekl/xml/edits";
import { documentOf, nodeOf, objectOf, XmlObject } from "@/lib/ekl/xml/nodes";
import type { Call, FunctionDeclaration } from "./declaration";
import { effectsOf } from "./events";

const NODE_TYPES = ["XMLElement", "XMLText", "XMLComment", "XMLCData"];

const countFile = (frame: Frame, bytes: number): void => countSteps(frame, 100 + bytes / 32);

function filesOf({ host }: Frame): XmlFiles {
  if (!host.xml) throw new EklError("XML needs a part, whose attachments hold the files.");
  return host.xml;
}

function open([source]: [string | PartObject], { frame }: Call): PartObject {
  const files = filesOf(frame);
  const file = files.nameOf(source);
  const { document, bytes } = files.read(file);
  countFile(frame, bytes);
  return objectOf(frame, document, file);
}

function create([type, name, { value: owner }]: [Type, string, Item], { frame }: Call): Item {
  if (type.name === "XMLDocument") {
    const source =
      owner === null ? name : owner instanceof XmlObject ? owner.file : isObject(owner) ? owner : undefined;
    if (source === undefined)
      throw new EklError(
        "A new XMLDocument needs NULL as its owner, or the attachment that it will replace.",
      );
    countFile(frame, 0);
    return objectItem(objectOf(frame, filesOf(frame).create(), filesOf(frame).nameOf(source)));
  }
  if (!NODE_TYPES.includes(type.name))
    throw new EklError(
      `new cannot make the type ${type.name}. It makes XMLDocument, ${NODE_TYPES.join(", ")}.`,
    );
  if (!(owner instanceof XmlObject))
    throw new EklError(`A new ${type.name} needs an XMLElement as its owner.`);
  return objectItem(objectOf(frame, addNode(frame, type.name, name, owner.node)));
}

function save([object]: [PartObject], { frame }: Call): undefined {
  countFile(frame, effectsOf(frame, "Save").saveXml(object.path, documentOf(nodeOf(object))));
}

function root([object]: [PartObject], { frame }: Call): PartObject | null {
  const { documentElement } = documentOf(nodeOf(object));
  return documentElement && objectOf(frame, documentElement);
}

export const XML_DOCUMENTS: readonly FunctionDeclaration[] = [
  {
    name: "CreateXMLDocument",
    help: "Opens an attachment as XML. Of a path, only the file name counts.",
    signatures: [
      { inputs: { path: "String" }, result: "XMLDocument", run: open },
      { inputs: { attachment: "Attachment" }, result: "XMLDocument", run: open },
    ],
  },
  {
    name: "new",
    help: "Makes an XMLDocument with a file name, or adds an XMLElement, XMLText, XMLComment or XMLCData to an element.",
    signatures: [{ inputs: { type: "TypeName", name: "String", owner: "Any" }, result: "Any", run: create }],
  },
  {
    name: "Root",
    help: "The outermost element of an XML document.",
    attribute: true,
    signatures: [{ inputs: { document: "XMLDocument" }, result: "XMLElement", run: root }],
  },
  {
    name: "Save",
    help: "In an action, writes an XML document to its attachment.",
    method: true,
    effect: true,
    signatures: [{ inputs: { document: "XMLDocument" }, result: "Nothing", run: save }],
  },
];
