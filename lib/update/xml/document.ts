import { DOMImplementation, DOMParser, ParseError, XMLSerializer, type Document } from "@xmldom/xmldom";
import { FORBIDDEN_CHARACTER } from "@/lib/ekl/xml/edits";
import { decodeAs, encodeText, markedEncoding } from "@/lib/text/encoding";
import { checkExtent, expandEntities, faultAt, XmlFault } from "./screen";

function decode(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? "UTF-8";
  const text = decodeAs(bytes, encoding);
  if (text !== undefined) return text;
  if (decodeAs(new Uint8Array(), encoding) === undefined)
    throw new XmlFault(`The encoding ${encoding} is not known. Save the file as UTF-8.`, 1);
  const damaged = new TextDecoder(encoding).decode(bytes);
  const advice =
    'Save it as UTF-8, or declare its encoding, as in <?xml version="1.0" encoding="windows-1252"?>.';
  throw faultAt(damaged, damaged.indexOf("\ufffd"), `This is not text in ${encoding}. ${advice}`);
}

function parse(text: string): Document {
  let cause = "";
  const onError = (_level: string, message: string): void => {
    // The bytes were decoded strictly, so such a character is the author's own.
    if (message.startsWith("Unicode replacement character")) return;
    cause ||= message;
    throw new Error(message);
  };
  try {
    return new DOMParser({ onError, normalizeLineEndings: (same) => same }).parseFromString(text, "text/xml");
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = (error.locator as { lineNumber?: number } | undefined)?.lineNumber;
    throw new XmlFault(`This is not well-formed XML: ${(cause || error.message).slice(0, 200)}.`, line || 1);
  }
}

/** Throws an `XmlFault`. Nothing outside the bytes is ever read. */
export function readXml(bytes: Uint8Array): Document {
  // Blank lines before the declaration are against the standard, but common and harmless.
  const source = decode(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
  if (source.trim() === "") throw new XmlFault("The file is empty.");
  const control = source.search(FORBIDDEN_CHARACTER);
  if (control >= 0) throw faultAt(source, control, "This is not XML: it holds a control character.");
  const text = expandEntities(source);
  checkExtent(text);
  return parse(text);
}

export const newXml = (): Document => new DOMImplementation().createDocument(null, "Root");

/** Writes UTF-8. Throws an `XmlFault` rather than give a file that `readXml` would refuse. */
export function writeXml(document: Document): Uint8Array {
  const text = new XMLSerializer().serializeToString(document);
  const declaration = /^<\?xml\s/.test(text) ? "" : '<?xml version="1.0" encoding="UTF-8"?>\n';
  const bytes = encodeText(`${declaration}${text.trimEnd()}\n`);
  readXml(bytes);
  return bytes;
}
