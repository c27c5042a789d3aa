import { withoutNoise, type Scalar, type ValueType } from "@/lib/units";
import { toMacro } from "@/lib/macro/knowledge/values";

/** Characters that would end a line, or that an editor would hide or damage. */
const UNPRINTABLE = /([\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\uFFFD])/u;
const NAMED = new Map([
  ["\n", "vbLf"],
  ["\r", "vbCr"],
  ["\t", "vbTab"],
]);
/** A longer chain of `&` would nest too deeply for an interpreter. */
const LONGEST_CHAIN = 24;
const LONGEST_PIECE = /.{1,1000}/gsu;

const listed = (items: readonly string[], separator: string): string =>
  `Join(Array( _\n${items.map((item) => `  ${item}`).join(", _\n")}), ${separator})`;

const codeUnits = (character: string): string[] =>
  character.split("").map((unit) => NAMED.get(unit) ?? `ChrW(${unit.charCodeAt(0)})`);

function quoteLine(line: string): string {
  const pieces = line
    .split(UNPRINTABLE)
    .flatMap((piece, index) =>
      index % 2
        ? codeUnits(piece)
        : (piece.match(LONGEST_PIECE) ?? []).map((run) => `"${run.replaceAll('"', '""')}"`),
    );
  if (pieces.length > LONGEST_CHAIN || line.length > 1000) return listed(pieces, '""');
  return pieces.join(" & ") || '""';
}

/** An expression for any text. Each of its lines gets a line of the macro. */
export function quote(text: string): string {
  const lines = text.split("\n").map(quoteLine);
  return lines.length > 1 ? listed(lines, "vbLf") : lines[0]!;
}

export const commentText = (text: string): string =>
  text
    .split(UNPRINTABLE)
    .filter((_, at) => at % 2 === 0)
    .join(" ");

/** A number that is within rounding of a short one is written as that. Any other keeps 15 digits. */
export function numeral(number: number): string {
  const short = Number(number.toPrecision(9));
  const isShort = !Number.isInteger(number) && Math.abs(short - number) <= 1e-13 * Math.abs(number);
  return String(isShort ? short : withoutNoise(number)).replace("e", "E");
}

/** To nine decimals, which drops a solver's noise and is a hundredth of the kernel's tolerance. */
export const coordinate = (number: number): string => numeral(Number(number.toFixed(9)) + 0);

export const truth = (value: boolean): string => (value ? "True" : "False");

/** A value in SI, as a macro gives it. */
export function literal(value: Scalar, type: ValueType): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "boolean") return truth(value);
  const converted = toMacro(value, type);
  return numeral(typeof converted === "number" ? converted : value);
}
