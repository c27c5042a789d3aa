import { LIMITS, lineAndColumn } from "@/lib/ekl";

/** What is wrong with an XML file, and on which line if that is known. */
export class XmlFault extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export const faultAt = (text: string, offset: number, message: string): XmlFault =>
  new XmlFault(message, lineAndColumn(text, offset).line);

/** Each runs to the end of the text if it is not closed, so that no scan goes over anything twice. */
const UNPARSED = String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)`;
const DECLARATION = String.raw`<!(?:ENTITY\s+([^\s%<>]+)\s+(?:"([^"]*)"|'([^']*)')?|DOCTYPE[^[<>]*)`;
const ENTITIES = new RegExp(String.raw`${UNPARSED}|${DECLARATION}|&([^\s&;<>"']+;)?`, "g");
const TAGS = new RegExp(String.raw`${UNPARSED}|<[^!?<>](?:[^<>"']|"[^<"]*"|'[^<']*')*>`, "g");
const BUILT_IN = /^(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+)$/;
const MOST_NESTED_ENTITIES = 16;

/** Puts in the text of the entities that the file itself defines, which the parser does not do. */
export function expandEntities(source: string): string {
  const entities = new Map<string, string | undefined>();
  let added = 0;
  const expand = (text: string, depth: number, origin?: number): string =>
    text.replace(
      ENTITIES,
      (match, declared?: string, double?: string, single?: string, used?: string, offset = 0) => {
        if (declared !== undefined && !entities.has(declared)) entities.set(declared, double ?? single);
        const name = used?.slice(0, -1);
        if (!match.startsWith("&") || BUILT_IN.test(name ?? "")) return match;
        const fault = (message: string): XmlFault => faultAt(source, origin ?? offset, message);
        if (name === undefined) throw fault("An & has to be written as &amp;.");
        if (!entities.has(name)) throw fault(`The entity &${name.slice(0, 40)}; is not defined in the file.`);
        const value = entities.get(name);
        if (value === undefined) throw fault(`&${name}; is an external entity, and those are never read.`);
        if ((added += value.length) > LIMITS.xmlEntityText)
          throw fault(`Its entities expand past the limit of ${LIMITS.xmlEntityText} characters.`);
        if (depth >= MOST_NESTED_ENTITIES)
          throw fault(`Its entities are nested deeper than the limit of ${MOST_NESTED_ENTITIES} levels.`);
        const quoted = value.includes("<")
          ? value
          : value.replaceAll('"', "&quot;").replaceAll("'", "&apos;");
        return expand(quoted, depth + 1, origin ?? offset);
      },
    );
  return expand(source, 0);
}

/** Refuses a document that is too deep or too large, before any of it is built. */
export function checkExtent(text: string): void {
  let [depth, nodes] = [0, 0];
  for (const { 0: tag, index } of text.matchAll(TAGS)) {
    const isStart = !/^<[!?/]/.test(tag);
    const attributes = isStart ? (tag.match(/=\s*["']/g)?.length ?? 0) : 0;
    if (tag.startsWith("</")) depth--;
    else nodes += 1 + attributes;
    if (isStart && depth >= LIMITS.xmlDepth)
      throw faultAt(text, index, `It is nested deeper than the limit of ${LIMITS.xmlDepth} levels.`);
    if (isStart && !tag.endsWith("/>")) depth++;
    if (attributes > LIMITS.xmlAttributes)
      throw faultAt(text, index, `An element has more attributes than the limit of ${LIMITS.xmlAttributes}.`);
    if (nodes > LIMITS.xmlNodes)
      throw new XmlFault(`It has more elements and attributes than the limit of ${LIMITS.xmlNodes}.`);
  }
}
