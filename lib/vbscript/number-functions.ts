import { parseDate } from "./calendar";
import { CONVERSIONS, copyOf } from "./cells";
import { parseNumber, roundHalfEven, toArray, toInteger, toNumber, toScalar, toText } from "./coercion";
import { CONSTANTS } from "./constants";
import { standardError } from "./errors";
import { passingNull, type FunctionTable } from "./function-table";
import { finite, isTrue, keepingType } from "./operators";
import { integer, isObject, long, MISSING, NOTHING, TypedNumber, typeNameOf, VbArray } from "./values";
import type { Bounds, Variant } from "./values";

const RANDOM_STATES = 2 ** 24;
const MATHS = { Sin: Math.sin, Cos: Math.cos, Tan: Math.tan, Atn: Math.atan, Exp: Math.exp, Sqr: Math.sqrt };
const CASTS = {
  CBool: "boolean",
  CByte: "byte",
  CInt: "integer",
  CLng: "long",
  CSng: "single",
  CDbl: "double",
  CDec: "double",
  CCur: "currency",
  CDate: "date",
  CStr: "string",
};

function inBase(value: Variant, base: number): string {
  const isShort = ["Integer", "Boolean"].includes(typeNameOf(value));
  return (isShort ? toInteger(value) & 0xffff : toInteger(value) >>> 0).toString(base).toUpperCase();
}

function boundsOf([array, dimension = 1]: Variant[]): Bounds {
  const bounds = toArray(array).bounds[toInteger(dimension) - 1];
  if (!bounds) throw standardError(9, `the array has no dimension ${toInteger(dimension)}`);
  return bounds;
}

function varType(value: Variant): number {
  if (isObject(value)) return 9;
  const code = toNumber(CONSTANTS[`vb${typeNameOf(value).replace("()", "")}`]);
  return value instanceof VbArray ? code + 8192 : code;
}

function isNumeric(value: Variant): boolean {
  if (typeof value === "string") return parseNumber(value) !== undefined;
  return !isObject(value) && ![1, 7, 10].includes(varType(value)) && !(value instanceof VbArray);
}

function stateFrom(seed: number): number {
  const [low = 0, high = 0] = new Uint32Array(Float64Array.of(seed).buffer);
  return Math.imul(low ^ high ^ (high >>> 13), 0x9e3779b1) >>> 8;
}

/** Maths, conversion, inspection and arrays. */
export const NUMBER_FUNCTIONS: FunctionTable = {
  ...Object.fromEntries(
    Object.entries(MATHS).map(([name, apply]) => [
      `${name}(Number)`,
      ([value]: Variant[]) => finite(apply(toNumber(value))),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(CASTS).map(([name, type]) => [
      `${name}(Expression)`,
      ([value]: Variant[]) => CONVERSIONS.get(type)!(value),
    ]),
  ),
  "Log(Number)": ([value]) => finite(toNumber(value) > 0 ? Math.log(toNumber(value)) : NaN),
  "Abs(Number)": ([value]) => keepingType(value, Math.abs),
  "Int(Number)": ([value]) => keepingType(value, Math.floor),
  "Fix(Number)": ([value]) => keepingType(value, Math.trunc),
  "Sgn(Number)": ([value]) => integer(Math.sign(toNumber(value))),
  "Round(Number, [NumDigitsAfterDecimal])": ([value, digits]) => {
    if (toInteger(digits) < 0) throw standardError(5, "Round takes no negative digits");
    const scale = 10 ** Math.min(toInteger(digits), 22);
    return keepingType(value, (number) =>
      Math.abs(number * scale) < 2 ** 53 ? roundHalfEven(number * scale) / scale : number,
    );
  },
  "Rnd([Number])": ([value = 1], { machine: { random } }) => {
    const number = toNumber(value);
    if (number < 0) random.state = stateFrom(number);
    if (number !== 0) random.state = (Math.imul(random.state, 0x43fd43fd) + 0xc39ec3) & (RANDOM_STATES - 1);
    return new TypedNumber("Single", random.state / RANDOM_STATES);
  },
  "Randomize([Number])": ([seed], { machine: { random, services } }) => {
    random.state ^= stateFrom(toNumber(seed ?? services.randomSeed ?? Date.now()) + random.state);
    return undefined;
  },
  ...passingNull({
    "Hex(Number)": ([value]) => inBase(value, 16),
    "Oct(Number)": ([value]) => inBase(value, 8),
    "Str(Number)": ([value]) => {
      const text = toText(typeof value === "string" ? toNumber(value) : (value ?? 0));
      return text.replace(/^(?=\d)/, " ").replace(/^([ -])0\./, "$1.");
    },
  }),
  "RGB(Red, Green, Blue)": (args) =>
    long(args.reduce<number>((sum, value, index) => sum + Math.min(255, toInteger(value)) * 256 ** index, 0)),
  "CVar(Expression)": ([value]) => value,
  "TypeName(VarName)": ([value]) => typeNameOf(value),
  "VarType(VarName)": ([value]) => integer(varType(value)),
  "IsArray(VarName)": ([value]) => value instanceof VbArray,
  "IsEmpty(Expression)": ([value]) => value === undefined,
  "IsNull(Expression)": ([value]) => value === null,
  "IsObject(Expression)": ([value]) => value === NOTHING || (isObject(value) && !value.copy),
  "IsNumeric(Expression)": ([value]) => isNumeric(value),
  "IsDate(Expression)": ([value]) =>
    typeof value === "string" ? parseDate(value) !== undefined : varType(value) === 7,
  "IsMissing(ArgName)": ([value]) => value === MISSING,
  "IsError(Expression)": ([value]) => varType(value) === 10,
  "IIf(Expression, TruePart, FalsePart)": ([condition, yes, no]) => (isTrue(condition) ? yes : no),
  "Choose(Index, Choices...)": ([index, ...choices]) =>
    choices[Math.floor(toNumber(toScalar(index))) - 1] ?? null,
  "Switch(Pairs...)": (args) => {
    const index = args.findIndex((value, position) => position % 2 === 0 && isTrue(value));
    return index < 0 ? null : args[index + 1];
  },
  "Array(Items...)": (args, { machine, scope }) => {
    const lower = scope.module.options.get("base") === "1" ? 1 : 0;
    const items = args.map((value) => copyOf(value, machine));
    return new VbArray(items, [{ lower, upper: lower + items.length - 1 }]);
  },
  "LBound(ArrayName, [Dimension])": (args) => long(boundsOf(args).lower),
  "UBound(ArrayName, [Dimension])": (args) => long(boundsOf(args).upper),
};
