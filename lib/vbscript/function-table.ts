import type { StandardFunction } from "./scope";

/** Functions by signature, such as `"Mid(String, Start, [Length])"`. */
export type FunctionTable = Record<string, StandardFunction["call"]>;

export function functionsOf(table: FunctionTable): StandardFunction[] {
  return Object.entries(table).map(([signature, call]) => {
    const [name = "", ...parameters] = signature.split(/[(), ]+/).filter(Boolean);
    return {
      name,
      signature,
      parameters: parameters.map((parameter) => parameter.replace(/[[\].]/g, "")),
      required: parameters.filter((parameter) => /^\w+$/.test(parameter)).length,
      most: signature.includes("...") ? Infinity : parameters.length,
      call,
    };
  });
}

/** The same functions, giving Null where their first argument is Null. */
export function passingNull(table: FunctionTable): FunctionTable {
  const entries = Object.entries(table).map(([signature, call]): [string, typeof call] => [
    signature,
    (args, context) => (args[0] === null ? null : call(args, context)),
  ]);
  return Object.fromEntries(entries);
}
