import { describe } from "@/lib/ekl/checker";
import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, finite, STEPS_PER } from "@/lib/ekl/frame";
import { copyOf, itemsAmong, keyOf, ownItem, sameItem } from "@/lib/ekl/lists";
import { ANY, INTEGER, isA, isPlain, REAL, STRING, type Type } from "@/lib/ekl/types";
import { alike, isObject, listItem, type Item, type List } from "@/lib/ekl/values";
import type { Call, EmbeddedCode, EmbeddedInput, FunctionDeclaration, Output } from "./declaration";
import { listMethod } from "./lists";

type Code = EmbeddedCode | undefined;

/** A condition on `x`, whose type is named by the input `type`. */
export const CONDITION_ON_X: EmbeddedInput = {
  kind: "condition",
  variables: (typeIn) => ({ x: typeIn("type") }),
};

const Y_FROM_X: EmbeddedInput = {
  kind: "value",
  variables: (typeIn) => ({ x: typeIn("type"), y: typeIn("resultType") }),
};

/** The items that are of a type and meet a condition. */
export function matching(
  items: readonly Item[],
  type: Type,
  condition: Code,
  { frame, scope }: Call,
): Item[] {
  countSteps(frame, items.length * STEPS_PER.item);
  const ofType = items.filter((item) => isA(item.type, type, scope));
  return condition ? ofType.filter((item) => condition(frame, item).value) : ofType;
}

function required(code: Code, name: string): EmbeddedCode {
  if (!code) throw new EklError(`${name} needs an expression, but this one is empty.`);
  return code;
}

/** The type that items share, if they are numbers of one magnitude or are all texts. */
function sharedType(items: readonly Item[], verb: string): Type {
  const { type } = items[0] ?? { type: INTEGER };
  if (type.kind !== "number" && type !== STRING) throw new EklError(`Cannot ${verb} ${describe(type)}.`);
  const odd = items.find((item) => !alike(item.type, type));
  if (odd) throw new EklError(`Cannot ${verb} ${describe(type)} and ${describe(odd.type)}.`);
  return isPlain(type) && items.some((item) => item.type !== INTEGER) ? REAL : type;
}

function sum(items: readonly Item[], { frame }: Call): Item {
  countSteps(frame, items.length * STEPS_PER.item);
  const type = sharedType(items, "add up");
  if (type === STRING) throw new EklError("Only numbers can be added up, but these are texts.");
  return {
    type,
    value: finite(
      items.reduce((total, { value }) => total + (value as number), 0),
      frame.at,
    ),
  };
}

function order(left: Item, right: Item): number {
  const [first, second] = [left.value as number | string, right.value as number | string];
  return first < second ? -1 : Number(first > second);
}

function compute(
  [list, operation, type, code, output]: [List, string, Type, Code, Output],
  call: Call,
): undefined {
  const sign = ["min", "+", "max"].indexOf(operation.trim().toLowerCase()) - 1;
  if (sign < -1)
    throw new EklError(`Compute takes "+", "min" or "max", but this is “${operation.slice(0, 40)}”.`);
  const items = matching(list.items, type, undefined, call).map((item) => code?.(call.frame, item) ?? item);
  if (sign === 0) return void output(sum(items, call));
  if (items.length === 0) throw new EklError(`There are no items to take the ${operation} of.`);
  sharedType(items, "compare");
  output(items.reduce((best, item) => (order(item, best) === sign ? item : best)));
}

function sort([list, operator, type, , code]: [List, string, Type, Type, Code], call: Call): List {
  const { frame, scope } = call;
  if (operator !== "<" && operator !== ">") {
    throw new EklError(`Sort takes "<" or ">", but this is “${operator.slice(0, 40)}”.`);
  }
  // Rules sort holes as "LENGTH" by their diameter, and lengths as "Real".
  const counts = (item: Item) =>
    isA(item.type, type, scope) ||
    (type === REAL && item.type.kind === "number") ||
    (code !== undefined && type.kind !== "object" && isObject(item.value));
  countSteps(frame, list.items.length);
  const keyed = list.items.filter(counts).map((item) => ({ item, key: code?.(frame, item) ?? item }));
  sharedType(
    keyed.map(({ key }) => key),
    "sort by",
  );
  const sign = operator === "<" ? 1 : -1;
  keyed.sort((left, right) => (sameItem(frame, left.key, right.key) ? 0 : sign * order(left.key, right.key)));
  return copyOf(
    frame,
    keyed.map(({ item }) => item),
  );
}

const SORT_KEY: EmbeddedInput = {
  kind: "value",
  variables: (typeIn) => ({
    x: typeIn("type").kind === "number" ? ANY : typeIn("type"),
    y: typeIn("resultType") === REAL ? ANY : typeIn("resultType"),
  }),
};

function extract([list, type, , code]: [List, Type, Type, Code], call: Call): List {
  const valueOf = required(code, "Extract");
  const items = matching(list.items, type, undefined, call);
  return copyOf(
    call.frame,
    items.map((item) => valueOf(call.frame, item)),
  );
}

function split([list, type, , code]: [List, Type, Type, Code], call: Call): List {
  const valueOf = required(code, "Split");
  const groups = new Map<string, { value: Item; members: Item[] }>();
  for (const item of matching(list.items, type, undefined, call)) {
    const value = valueOf(call.frame, item);
    const key = keyOf(call.frame, value);
    const group = groups.get(key) ?? { value, members: [] };
    groups.set(key, group);
    group.members.push(item);
  }
  const found = [...groups.values()];
  const values = listItem(found.map(({ value }) => value));
  return copyOf(call.frame, [values, ...found.map(({ members }) => listItem(members))]);
}

function junction([list, other, type, otherType, code]: [List, List, Type, Type, Code], call: Call): List {
  const holds = required(code, "Junction");
  const others = matching(other.items, otherType, undefined, call);
  const items = matching(list.items, type, undefined, call);
  return copyOf(
    call.frame,
    items.filter((x) => others.some((y) => holds(call.frame, x, y).value)),
  );
}

function apply([list, type, code]: [List, Type, Code], { frame, scope }: Call): undefined {
  countSteps(frame, list.items.length * STEPS_PER.item);
  for (const [offset, item] of [...list.items].entries()) {
    const left = code && isA(item.type, type, scope) ? code(frame, item) : item;
    if (left.value === item.value || list.items[offset] !== item) continue;
    if ([...(frame.lists?.values() ?? [])].includes(list)) {
      throw new EklError(
        "Apply cannot replace the items of a list parameter. Give it the result of Extract.",
      );
    }
    list.items[offset] = ownItem(frame, left);
  }
}

function setOperation(name: string, help: string, inOther: boolean): FunctionDeclaration {
  const run = ([list, other, type = ANY, condition]: [List, List, Type?, Code?], call: Call) =>
    itemsAmong(call.frame, matching(list.items, type, condition, call), other.items, inOther);
  const inputs = { other: "List", type: "TypeName", condition: "String" };
  return listMethod(
    name,
    `${help} A type and a condition on x narrow both lists first.`,
    { inputs: { other: "List" }, result: "List", run },
    { inputs, code: { condition: CONDITION_ON_X }, result: "List", run },
  );
}

const MAPPING = { type: "TypeName", resultType: "TypeName", expression: "String" };

export const LIST_QUERIES: readonly FunctionDeclaration[] = [
  listMethod("Sum", "The total of a list of numbers of one magnitude.", {
    inputs: {},
    result: "Any",
    run: ([list]: [List], call) => sum(list.items, call),
  }),
  listMethod("Filter", "The items of a type that meet a condition on x. Either may be empty.", {
    inputs: { type: "TypeName", condition: "String" },
    code: { condition: CONDITION_ON_X },
    result: "List",
    run: ([list, type, condition]: [List, Type, Code], call) =>
      copyOf(call.frame, matching(list.items, type, condition, call)),
  }),
  listMethod("Extract", "For each item x of a type, the y that an expression such as y = x * x sets.", {
    inputs: MAPPING,
    code: { expression: Y_FROM_X },
    result: "List",
    run: extract,
  }),
  listMethod(
    "Sort",
    'The items of a type, rising ("<") or falling (">"), by themselves or by the y set from each x.',
    {
      inputs: { order: "String", ...MAPPING },
      code: { expression: SORT_KEY },
      result: "List",
      run: sort,
    },
  ),
  listMethod(
    "Split",
    "Groups items by the y set from each x. Gives the list of those values, then a list for each.",
    {
      inputs: MAPPING,
      code: { expression: Y_FROM_X },
      result: "List",
      run: split,
    },
  ),
  listMethod(
    "Compute",
    'Sets result to the "+", "min" or "max" of the items of a type, or of an expression in x.',
    {
      inputs: { operation: "String", type: "TypeName", expression: "String", result: "out Any" },
      code: { expression: { kind: "value", variables: (typeIn) => ({ x: typeIn("type"), y: ANY }) } },
      result: "Nothing",
      run: compute,
    },
  ),
  listMethod("Apply", "Runs statements for each item x of a type. Giving x a value replaces the item.", {
    inputs: { type: "TypeName", statements: "String" },
    code: { statements: { ...CONDITION_ON_X, kind: "statements" } },
    result: "Nothing",
    run: apply,
  }),
  setOperation("Intersect", "The items that are also in another list.", true),
  setOperation("Subtract", "The items that are not in another list.", false),
  listMethod("Junction", "The items x that meet a condition with some item y of another list.", {
    inputs: { other: "List", type: "TypeName", otherType: "TypeName", condition: "String" },
    code: {
      condition: {
        kind: "condition",
        variables: (typeIn) => ({ x: typeIn("type"), y: typeIn("otherType") }),
      },
    },
    result: "List",
    run: junction,
  }),
];
