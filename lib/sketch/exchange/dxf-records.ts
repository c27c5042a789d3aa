import { decodeAs, markedEncoding } from "@/lib/text/encoding";

export const MOST_DXF_BYTES = 50e6;

/** A file that cannot be imported. The message is for the person who chose it. */
export class DxfError extends Error {}

interface Group {
  readonly code: number;
  readonly value: string;
  /** The line of its value, from 1. */
  readonly line: number;
}

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** Some programs write their locale's decimal comma. DXF has no other use for one in a number. */
export function numberIn({ value, line }: Group): number {
  const number = NUMBER.test(value) ? Number(value.replace(",", ".")) : NaN;
  if (!Number.isFinite(number)) throw new DxfError(`Line ${line}: "${value.slice(0, 40)}" is not a number.`);
  return number;
}

/** A group of code 0, which names an entity, a table's entry or a section, and the groups that follow it. */
export class DxfRecord {
  readonly groups: Group[] = [];

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  text(code: number): string | undefined {
    return this.groups.find((group) => group.code === code)?.value;
  }

  /** Without a fallback, the group is required. */
  number(code: number, fallback?: number): number {
    const group = this.groups.find((each) => each.code === code);
    return group ? numberIn(group) : (fallback ?? this.fail(`lacks group ${code}`));
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map(numberIn);
  }

  fail(fault: string): never {
    throw new DxfError(`Line ${this.line}: this ${this.type} ${fault}.`);
  }
}

const ASIAN_PAGES: Readonly<Record<string, string>> = {
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/** Files are in UTF-8 from AutoCAD 2007 on, and before that in the code page that they name. Only names depend on it. */
function textOf(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  const unicode = decodeAs(bytes, marked ?? "utf-8");
  if (unicode !== undefined) return unicode;
  const western = new TextDecoder("windows-1252").decode(bytes);
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(western.slice(0, 4096))?.[1];
  return (page && decodeAs(bytes, ASIAN_PAGES[page] ?? `windows-${page}`)) || western.replace(/^ï»¿/, "");
}

function refuseOtherFormats(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 18));
  if (start === "AutoCAD Binary DXF")
    throw new DxfError("This is a binary DXF file. Save it as ASCII DXF, and import that.");
  if (/^AC\d[\d.]/.test(start))
    throw new DxfError("This is a DWG file. Save it as ASCII DXF, and import that.");
  if (bytes.length > MOST_DXF_BYTES)
    throw new DxfError(`A DXF file may have at most ${MOST_DXF_BYTES / 1e6} MB.`);
}

export function* recordsOf(bytes: Uint8Array): Generator<DxfRecord> {
  refuseOtherFormats(bytes);
  const text = textOf(bytes);
  // A carriage return too many is what a second conversion to Windows' line ends leaves.
  const lines = text.split(text.includes("\n") ? "\n" : "\r");
  let record: DxfRecord | undefined;
  for (let index = 0; index < lines.length; index += 2) {
    while (lines[index]?.trim() === "") index++;
    if (index + 1 >= lines.length) break;
    const [code, value, line] = [lines[index]!.trim(), lines[index + 1]!.trim(), index + 2];
    if (!/^-?\d{1,4}$/.test(code)) {
      const found = `Line ${line - 1}: "${code.slice(0, 40)}" stands where a group code should`;
      throw new DxfError(record ? `${found}.` : `${found}. This is not a DXF file.`);
    }
    if (Number(code) !== 0) {
      record?.groups.push({ code: Number(code), value, line });
      continue;
    }
    if (record) yield record;
    if (value.toUpperCase() === "EOF") return;
    record = new DxfRecord(value.toUpperCase(), line);
  }
  if (!record) throw new DxfError("The file is empty, or is not a DXF file.");
  if (record.type !== "ENDSEC")
    throw new DxfError(`Line ${lines.length}: the file is cut short, in a ${record.type}.`);
  yield record;
}
