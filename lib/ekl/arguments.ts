import { EklError } from "./diagnostic";
import type { Scope } from "./host";
import { LIMITS } from "./limits";
import { KEYWORDS } from "./paths";
import { noSuchType, typeNamed, UNKNOWN, type Type } from "./types";

export interface Argument {
  readonly name: string;
  readonly type: Type;
}

const ARGUMENT = /^([\p{L}_][\p{L}\p{N}_]*)\s*:\s*(\S+)$/u;

/** Reads the arguments of an action or a function, written as `size: Length, target: Pad`. Throws an `EklError`. */
export function parseArguments(text: string, scope: Scope): Argument[] {
  const pieces = text.split(/[,;]/).flatMap((piece) => piece.trim() || []);
  if (pieces.length > LIMITS.arguments)
    throw new EklError(`There are more arguments than the limit of ${LIMITS.arguments}.`);
  const names = new Set<string>();
  return pieces.map((piece) => {
    const [, name, typeName] = ARGUMENT.exec(piece) ?? [];
    if (name === undefined || typeName === undefined) {
      throw new EklError(`The argument “${piece.slice(0, 40)}” needs a name and a type, as in size: Length.`);
    }
    if (KEYWORDS.has(name.toLowerCase())) throw new EklError(`An argument cannot be named ${name}.`);
    if (names.has(name)) throw new EklError(`Two arguments are named ${name}.`);
    names.add(name);
    const type = typeNamed(typeName, scope);
    if (type === UNKNOWN) throw new EklError(`Argument ${name}: ${noSuchType(typeName.slice(0, 40), scope)}`);
    return { name, type };
  });
}
