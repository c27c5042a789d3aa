import { CONSTANTS as CATIA_CONSTANTS } from "@/lib/macro/constants";
import { CONSTANTS, KEYWORDS, STANDARD_FUNCTIONS } from "@/lib/vbscript";
import { commentText } from "./literals";

const RESERVED = new Set(
  [
    ...KEYWORDS,
    ...Object.keys({ ...CONSTANTS, ...CATIA_CONSTANTS }),
    ...STANDARD_FUNCTIONS.map(({ name }) => name),
    ...["CATIA", "CATMain", "Err", "Debug", "Ref", "part", "partDocument"],
  ].map((word) => word.toLowerCase()),
);

const LONGEST_NAME = 40;
const NAMES_TO_A_LINE = 8;

const REFERENCE_FUNCTION = `
Function Ref(element)
  Set Ref = part.CreateReferenceFromObject(element)
End Function
`;

interface Variable {
  readonly name: string;
  isUsed: boolean;
}

/** A call whose result is kept only if a later line needs it. */
interface Creation {
  readonly variable: Variable;
  readonly callee: string;
  readonly args: readonly string[];
}

interface Section {
  readonly title?: string;
  readonly variables: Variable[];
  readonly lines: (string | Creation)[];
}

/** `Bolt count` gives `boltCount`, and `Pad.1` gives `pad1`. Nothing is left of a name in another script. */
function identifierOf(name: string): string {
  const words =
    name
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z\d]+/g) ?? [];
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .replace(/^\d+/, "")
    .replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase())
    .slice(0, LONGEST_NAME);
}

const statement = (callee: string, args: readonly string[]): string => `${callee} ${args.join(", ")}`.trim();

function textOf(line: string | Creation): string {
  if (typeof line === "string") return line;
  const { variable, callee, args } = line;
  return variable.isUsed ? `Set ${variable.name} = ${callee}(${args.join(", ")})` : statement(callee, args);
}

function linesOf({ title, variables, lines }: Section): string[] {
  const names = variables.filter(({ isUsed }) => isUsed).map(({ name }) => name);
  const declarations: string[] = [];
  while (names.length > 0) declarations.push(`Dim ${names.splice(0, NAMES_TO_A_LINE).join(", ")}`);
  return ["", ...(title ? [`' ${commentText(title)}`] : []), ...declarations, ...lines.map(textOf)];
}

/** The text of a macro: its statements in sections, and its variables. */
export class Listing {
  private readonly sections: Section[] = [{ variables: [], lines: [] }];
  private readonly variables = new Map<string, Variable>();
  private readonly taken = new Set(RESERVED);
  private readonly counts = new Map<string, number>();
  private needsReferences = false;

  get isEmpty(): boolean {
    return this.sections.every(({ lines }) => lines.length === 0);
  }

  /** A section without statements is left out. */
  section(title?: string): void {
    this.sections.push({ title, variables: [], lines: [] });
  }

  call(callee: string, ...args: string[]): void {
    this.current.lines.push(statement(callee, args));
  }

  assign(target: string, value: string): void {
    this.current.lines.push(`${value === "Nothing" ? "Set " : ""}${target} = ${value}`);
  }

  /** The variable that holds what a key stands for, if one does. */
  known(key: string): string | undefined {
    const variable = this.variables.get(key);
    if (variable) variable.isUsed = true;
    return variable?.name;
  }

  /** The variable for a key. The first time, it is set to the expression. `noun` says what sort of thing it holds. */
  held(key: string, name: string, noun: string, expression: () => string): string {
    if (!this.variables.has(key)) {
      const value = expression();
      this.current.lines.push(`Set ${this.declare(key, name, noun).name} = ${value}`);
    }
    return this.known(key)!;
  }

  create(key: string, name: string, noun: string, callee: string, args: readonly string[]): void {
    this.current.lines.push({ variable: this.declare(key, name, noun), callee, args });
  }

  referenceTo(object: string): string {
    this.needsReferences = true;
    return `Ref(${object})`;
  }

  /** `document` is the expression for the document to work in. */
  text(document: string): string {
    const body = [
      `Set partDocument = ${document}`,
      "Set part = partDocument.Part",
      ...this.sections.filter(({ lines }) => lines.length > 0).flatMap(linesOf),
    ];
    const indented = body.join("\n").replace(/^(?=.)/gm, "  ");
    const main = `Option Explicit\n\nDim partDocument, part\n\nSub CATMain()\n${indented}\nEnd Sub\n`;
    return this.needsReferences ? main + REFERENCE_FUNCTION : main;
  }

  private get current(): Section {
    return this.sections.at(-1)!;
  }

  private declare(key: string, wanted: string, noun: string): Variable {
    const plain = identifierOf(wanted) || identifierOf(noun);
    const qualified = plain === identifierOf(noun) ? `${plain}1` : identifierOf(`${plain} ${noun}`);
    const stem = RESERVED.has(plain.toLowerCase()) ? qualified : plain;
    let name = stem;
    while (this.taken.has(name.toLowerCase())) {
      this.counts.set(stem, (this.counts.get(stem) ?? 1) + 1);
      name = `${stem}_${this.counts.get(stem)}`;
    }
    const variable = { name, isUsed: false };
    this.taken.add(name.toLowerCase());
    this.variables.set(key, variable);
    this.current.variables.push(variable);
    return variable;
  }
}
