import type { NamedShape } from "@/kernel/naming/named-shape";
import { oc, own, reused } from "@/kernel/occt/scope";
import { subShapes } from "@/kernel/occt/shapes";
import { refuse } from "@/kernel/refusal";

const FILE = "/export.step";
const writer = reused(() => new oc.STEPControl_Writer());

/** A string of ISO 10303-21: quotes and backslashes doubled, and all but printable ASCII in hexadecimal. */
function stepString(text: string): string {
  const hexadecimal = (character: string) => {
    const code = character.codePointAt(0)!;
    const width = code > 0xffff ? 4 : 2;
    return `\\X${width}\\${code
      .toString(16)
      .toUpperCase()
      .padStart(2 * width, "0")}\\X0\\`;
  };
  return `'${text.replace(/['\\]/g, "$&$&").replace(/[^ -~]/gu, hexadecimal)}'`;
}

/** AP214, in millimetres. */
export function stepOf({ shape }: NamedShape, name: string): Uint8Array {
  const solids = subShapes(shape, "SOLID");
  own(writer().Model(true));
  oc.Interface_Static.SetIVal("write.step.assembly", 0);
  const progress = own(new oc.Message_ProgressRange());
  const isDone =
    writer().Transfer(solids.length === 1 ? solids[0]! : shape, "STEPControl_AsIs", true, progress) ===
      "IFSelect_RetDone" && writer().Write(FILE) === "IFSelect_RetDone";
  if (!isDone) refuse("The solid could not be written as STEP.");
  const text = new TextDecoder().decode(oc.FS.readFile(FILE) as Uint8Array);
  oc.FS.unlink(FILE);
  // The writer's own names are replaced here, as this build cannot set the header.
  const title = stepString(name);
  const named = text
    .replace(/FILE_NAME\('[^']*'/, () => `FILE_NAME(${title}`)
    .replace(/\bPRODUCT\(\s*'Open CASCADE[^']*',\s*'[^']*'/g, () => `PRODUCT(${title},${title}`);
  return new TextEncoder().encode(named);
}
