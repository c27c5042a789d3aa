import type { ArgumentList } from "./arguments";
import type { Cell, Meter } from "./cells";
import { applyArguments, toInteger, toObject, toText } from "./coercion";
import { standardError, unsupportedError, unsupportedMember, VbError } from "./errors";
import { COSTS, type Evaluate, type Frame } from "./machine";
import { setterOf, type Accessors } from "./procedure";
import type { Scope, StandardFunction, Variable } from "./scope";
import { assignInto, elementOf, ScriptObject } from "./script-object";
import {
  DEFAULT_MEMBER,
  isObject,
  MISSING,
  NOTHING,
  TypedNumber,
  VbArray,
  type Member,
  type Variant,
} from "./values";

/** The three uses of an expression: its value, the cell to pass by reference, and the left of an assignment. */
export interface Access {
  read: Evaluate;
  cell(frame: Frame): Cell;
  write(frame: Frame, value: Variant, withSet: boolean): void;
}

export function readOnly(read: Evaluate, name = "this expression"): Access {
  return {
    read,
    cell: (frame) => ({ value: read(frame) }),
    write() {
      throw standardError(501, `${name} cannot be assigned`);
    },
  };
}

/** Without `Set` a variable takes an object's default value, or the object itself if it has none. */
function assigned(value: Variant, withSet: boolean): Variant {
  if (withSet || !isObject(value) || value === NOTHING || value.copy) return value;
  try {
    return value.get(DEFAULT_MEMBER, []);
  } catch (error) {
    if (error instanceof VbError) return value;
    throw error;
  }
}

export function variableAccess({ cell, isConstant }: Variable, name: Member): Access {
  const read: Evaluate = (frame) => cell(frame).value;
  if (isConstant) return readOnly(read, `the constant ${name.name}`);
  return {
    read,
    cell,
    write: (frame, value, withSet) => void (cell(frame).value = assigned(value, withSet)),
  };
}

/** `container(args)`. */
export function indexAccess(container: Evaluate, args: ArgumentList, name: string, scope: Scope): Access {
  const { machine } = scope.module;
  const readFrom = (value: Variant, frame: Frame): Variant => {
    if (value instanceof VbArray) return applyArguments(value, args.values(frame));
    if (args.length === 0 && value !== undefined) return value;
    if (!isObject(value)) throw standardError(13, `${name} is not an array or a procedure`);
    machine.spend(COSTS.member);
    return args.send(frame, value, DEFAULT_MEMBER);
  };
  return {
    read: (frame) => readFrom(container(frame), frame),
    cell(frame) {
      const value = container(frame);
      const isElement = value instanceof VbArray && args.length > 0;
      return isElement ? elementOf(value, args.values(frame)) : { value: readFrom(value, frame) };
    },
    write(frame, value, withSet) {
      const target = container(frame);
      if (!(target instanceof VbArray || isObject(target)))
        throw standardError(13, `${name} is not an array`);
      assignInto(target, args.values(frame), assigned(value, withSet), withSet);
    },
  };
}

export function memberAccess(
  target: Evaluate,
  name: string,
  member: Member,
  args: ArgumentList,
  scope: Scope,
): Access {
  const { machine } = scope.module;
  const objectOf = (frame: Frame) => {
    const object = toObject(target(frame), name);
    machine.spend(object instanceof ScriptObject ? 1 : COSTS.member);
    return object;
  };
  return {
    read: (frame) => args.send(frame, objectOf(frame), member),
    cell(frame) {
      const object = objectOf(frame);
      const field = object instanceof ScriptObject ? object.field(member) : undefined;
      if (field && args.length === 0) return field;
      if (field?.value instanceof VbArray) return elementOf(field.value, args.values(frame));
      return { value: args.send(frame, object, member) };
    },
    write(frame, value, withSet) {
      const object = objectOf(frame);
      if (!object.set) throw unsupportedMember(object.typeName, member.name);
      object.set(member, args.values(frame), value, withSet);
    },
  };
}

export function procedureAccess(accessors: Accessors, { name }: Member, args: ArgumentList): Access {
  const read: Evaluate = (frame) => {
    const { get } = accessors;
    if (!get) throw standardError(450, `${name} cannot be read`);
    if (get.syntax.role === "get" && get.parameterNames.length === 0) {
      return applyArguments(get.call([], frame.me), args.values(frame));
    }
    return get.call(args.cells(frame, get.parameterNames), frame.me);
  };
  return {
    ...readOnly(read),
    write(frame, value, withSet) {
      setterOf(accessors, withSet, name).call([...args.cells(frame), { value }], frame.me);
    },
  };
}

/** The `Mid` statement, which never changes the length. */
function overwrite(text: string, [start, length]: Variant[], value: Variant, meter: Meter): string {
  const from = toInteger(start) - 1;
  const most = length === undefined ? text.length : toInteger(length);
  if (from < 0 || from >= text.length || most < 0) throw standardError(5, "Mid");
  meter.spend(text.length >> 8);
  const inserted = toText(value).slice(0, Math.min(most, text.length - from));
  return text.slice(0, from) + inserted + text.slice(from + inserted.length);
}

const isDate = (value: Variant): boolean => value instanceof TypedNumber && value.type === "Date";

export function standardAccess(standard: StandardFunction, args: ArgumentList, scope: Scope): Access {
  const { machine } = scope.module;
  const seesMissing = ["IsMissing", "IsError", "TypeName", "VarType"].includes(standard.name);
  const read: Evaluate = (frame) => {
    let values = args.values(frame, standard.parameters);
    if (values.length < standard.required || values.length > standard.most) {
      throw standardError(450, standard.signature);
    }
    if (!seesMissing && values.includes(MISSING)) {
      values = values.map((value) => (value === MISSING ? undefined : value));
    }
    const result = standard.call(values, { machine, scope, frame });
    const converts =
      isDate(result) || isDate(values[0]) || (typeof result === "string" && typeof values[0] !== "string");
    machine.spend(converts ? 2 * COSTS.conversion : COSTS.standard);
    return result;
  };
  if (standard.name !== "Mid") return readOnly(read, standard.name);
  return {
    ...readOnly(read),
    write(frame, value) {
      const [text, ...range] = args.cells(frame);
      if (!text) throw standardError(450, standard.signature);
      const bounds = range.map((cell) => cell.value);
      text.value = overwrite(toText(text.value), bounds, value, machine);
    },
  };
}

export function undefinedAccess({ name }: Member, isCall: boolean): Access {
  const fail = (): never => {
    throw isCall ? unsupportedError(`Sub or Function not defined: ${name}`, 13) : standardError(500, name);
  };
  return { read: fail, cell: fail, write: fail };
}
