// Code that is being typed seldom parses, so the editor's help reads it line by line.

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;

const pattern = (source: string): RegExp => new RegExp(source, "iu");

const TEXT_OR_COMMENT = /"(?:[^"\n]|"")*"?|'.*|(?<=^[ \t]*)rem\b.*|(?<![\p{L}\p{N}])_[ \t]*\n/gimu;
const PROCEDURE = pattern(
  String.raw`^(?:(?:public|private|static|default)\s+)*(?:sub|function|property\s+[gls]et)\s+(${NAME})\s*(?:\((.*)\))?(?:\s+as\s+(.+))?`,
);
const END_OF_PROCEDURE = /^end\s+(sub|function|property)\b/i;
const CLASS = pattern(String.raw`^(?:(?:public|private)\s+)?(?:class|type)\s+(${NAME})`);
const DECLARATIONS = /^(?:(?:dim|redim|preserve|static|public|private|global|const)\s+)+(.*)/i;
const DECLARED = pattern(
  String.raw`^\s*(?:(?:optional|byval|byref|paramarray)\s+)*(${NAME})(?:.*?\sas\s+(?:new\s+)?([\w.]+))?`,
);
const ASSIGNMENT = pattern(String.raw`^(?:(set)\s+|for\s+)?(${NAME})\s*=(.*)`);
const FOR_EACH = pattern(String.raw`^for\s+each\s+(${NAME})\s+in\s(.*)`);

/** The code with comments, continuations and the insides of strings blanked. Offsets are as before. */
export const bareCode = (text: string): string =>
  text.replace(TEXT_OR_COMMENT, (found) =>
    found.startsWith('"') ? '"'.repeat(found.length) : " ".repeat(found.length),
  );

export function isInTextOrComment(text: string, offset: number): boolean {
  const line = text.slice(text.slice(0, offset).lastIndexOf("\n") + 1, offset);
  return /["']|^\s*rem\s/i.test(line.replace(/"[^"]*"|'.*/g, (found) => (found.startsWith("'") ? "'" : "")));
}

/** One statement that declares a name or gives it a value. */
export interface Mention {
  readonly name: string;
  readonly kind: "variable" | "constant" | "function" | "type";
  readonly at: number;
  /** The statement as it was written. */
  readonly code: string;
  /** The procedure that it is in, by offset. */
  readonly owner?: number;
  readonly type?: string;
  /** The expression that `Set` gives it. */
  readonly value?: string;
}

export interface Outline {
  /** By name in lower case: what is in scope. */
  readonly names: ReadonlyMap<string, readonly Mention[]>;
  /** The subjects of `With` blocks. */
  readonly blocks: readonly { readonly subject: string; readonly from: number; to: number }[];
}

function declaredIn(list: string): Pick<Mention, "name" | "type">[] {
  return list
    .replace(/\([^()]*\)/g, "")
    .split(",")
    .flatMap((each) => {
      const [, name, type] = DECLARED.exec(each) ?? [];
      return name ? [{ name, type }] : [];
    });
}

/** The macro's own names as they are seen from an offset. */
export function outlineAt(text: string, offset: number): Outline {
  const mentions: Mention[] = [];
  const blocks: Outline["blocks"][number][] = [];
  let owner: number | undefined;
  let here: number | undefined;
  for (const { 0: statement, index: at } of bareCode(text).matchAll(/[^\s:](?:[^\n:]|:=)*/g)) {
    const place = { at, code: text.slice(at, at + statement.trimEnd().length) };
    const procedure = PROCEDURE.exec(statement);
    const type = CLASS.exec(statement);
    const declarations = DECLARATIONS.exec(statement);
    const assignment = ASSIGNMENT.exec(statement);
    const loop = FOR_EACH.exec(statement);
    const variable = { ...place, kind: /\bconst\s/i.test(statement) ? "constant" : "variable" } as const;
    if (procedure) {
      owner = at;
      mentions.push({ ...place, kind: "function", name: procedure[1]!, type: procedure[3]?.trim() });
      for (const each of declaredIn(procedure[2] ?? "")) mentions.push({ ...variable, ...each, owner });
    } else if (END_OF_PROCEDURE.test(statement)) owner = undefined;
    else if (type) mentions.push({ ...place, kind: "type", name: type[1]! });
    else if (declarations)
      for (const each of declaredIn(declarations[1]!)) mentions.push({ ...variable, ...each, owner });
    else if (loop) mentions.push({ ...variable, name: loop[1]!, value: `${loop[2]}.Item`, owner });
    else if (assignment)
      mentions.push({ ...variable, name: assignment[2]!, value: assignment[1] && assignment[3], owner });
    else if (/^with\s/i.test(statement))
      blocks.push({ subject: statement.slice("with".length), from: at, to: Infinity });
    else if (/^end\s+with\b/i.test(statement)) {
      const open = blocks.findLast(({ to }) => to === Infinity);
      if (open) open.to = at;
    }
    if (at <= offset) here = owner;
  }
  const keyOf = ({ name }: Mention): string => name.toLowerCase();
  const global = new Set(mentions.filter((each) => each.owner === undefined).map(keyOf));
  const names = new Map<string, Mention[]>();
  for (const mention of mentions) {
    const isSeen =
      mention.owner === here ||
      (global.has(keyOf(mention)) && (mention.owner === undefined || mention.value));
    if (!isSeen) continue;
    const known = names.get(keyOf(mention)) ?? [];
    known.push(mention);
    names.set(keyOf(mention), known);
  }
  return { names, blocks };
}
