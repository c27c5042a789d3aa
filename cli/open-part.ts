import type { Id } from "@/lib/part/fields";
import { MAX_FILE_BYTES, PartFileError, readPartFile } from "@/lib/part/file";
import { newPartFields } from "@/lib/part/new-part";
import { OperationError } from "@/lib/part/operations/operation";
import { setValue } from "@/lib/part/operations/parameters";
import { parameterOf } from "@/lib/part/parameters";
import { Part } from "@/lib/part/part";
import { nameOf, resolvePath } from "@/lib/part/paths";
import { itemOf } from "@/lib/part/reader";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { parseList, parseValue } from "@/lib/units";
import { Update } from "@/lib/update/update";
import { EXIT, Refusal } from "./answer";
import { readInput } from "./files";

export interface PartOptions {
  /** Each is `NAME=VALUE`. */
  readonly set?: readonly string[];
}

export async function readPart(path: string | undefined): Promise<Part> {
  if (path === undefined) return new Part(newPartFields());
  const bytes = await readInput(path, MAX_FILE_BYTES);
  try {
    return new Part(readPartFile(bytes));
  } catch (error) {
    throw error instanceof PartFileError ? new Refusal(EXIT.error, path, error.message) : error;
  }
}

function applySetting(part: Part, setting: string): Id {
  const refusal = (message: string, exit: number = EXIT.error): Refusal =>
    new Refusal(exit, `--set ${setting}`, message);
  const [, name, typed = ""] = /^\s*(`[^`]+`|[^=]+?)\s*=(.*)$/s.exec(setting) ?? [];
  if (name === undefined) throw refusal("Write it as NAME=VALUE, such as Bore=25mm.", EXIT.usage);
  const parameter = parameterOf(part, resolvePath(part, name.replaceAll("`", "")) ?? "");
  if (!parameter) throw refusal(`The part has no parameter ${name}. "keyway report --all" lists them.`);
  const parsed =
    parameter.type === "List"
      ? ({ ok: true, value: parseList(typed) } as const)
      : parseValue(typed, parameter.type, "mm");
  if (!parsed.ok) throw refusal(parsed.message);
  try {
    setValue(part, parameter.id, parsed.value);
  } catch (error) {
    throw error instanceof OperationError ? refusal(error.message) : error;
  }
  return parameter.id;
}

/** Reads a part, or starts an empty one, and updates it. An empty one needs no kernel. */
export async function openPart(path: string | undefined, { set = [] }: PartOptions): Promise<Update> {
  const part = await readPart(path);
  const changed = set.map((setting) => ({ setting, id: applySetting(part, setting) }));
  const [solver, geometry] = await Promise.all([
    loadSketchSolver(),
    path === undefined ? undefined : import("@/kernel/node").then((kernel) => kernel.loadNodeKernel()),
  ]);
  const update = new Update(part, solver, geometry);
  update.run();
  for (const { setting, id } of changed) {
    const driver = itemOf(part, update.result(id).driver ?? "", "relation");
    if (driver?.type !== "formula") continue;
    const name = nameOf(part, driver.id);
    const advice = `Set what it reads instead, or add --set "Relations\\${name}\\Activity=false".`;
    throw new Refusal(EXIT.error, `--set ${setting}`, `${name} drives this parameter. ${advice}`);
  }
  return update;
}
