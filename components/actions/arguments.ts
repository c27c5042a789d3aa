import { create } from "zustand";
import type { Session } from "@/components/session";
import type { Argument, ItemData, ListData, Type } from "@/lib/ekl";
import { isA, objectType } from "@/lib/ekl/types";
import { featureOfOrigin, originsOf } from "@/lib/features/reference";
import { scopeOf, typeNameOf } from "@/lib/part/code";
import { nameableIds, pathOf } from "@/lib/part/paths";
import type { PartReader } from "@/lib/part/reader";
import { defaultValue } from "@/lib/units";

export interface ArgumentRequest {
  readonly name: string;
  readonly wanted: readonly Argument[];
  answer(inputs: ListData | undefined): void;
}

export const useArguments = create<{ request?: ArgumentRequest }>(() => ({}));

/** Asks in a dialog. Resolves to nothing if that is cancelled. */
export function askForArguments(name: string, wanted: readonly Argument[]): Promise<ListData | undefined> {
  return new Promise((resolve) => {
    const answer = (inputs: ListData | undefined) => {
      useArguments.setState({ request: undefined });
      resolve(inputs);
    };
    useArguments.setState({ request: { name, wanted, answer } });
  });
}

export const isScalar = ({ kind }: Type): boolean =>
  kind === "number" || kind === "string" || kind === "boolean";

interface Candidate extends ItemData {
  readonly value: { readonly id: string; readonly path: string };
}

/** The part's items that an argument may be. A list is filled with features. */
export function candidatesFor(part: PartReader, wanted: Type): Candidate[] {
  const scope = scopeOf(part);
  return nameableIds(part).flatMap((id) => {
    const item = part.item(id);
    if (!item || item.kind === "parameter") return [];
    const type = typeNameOf(item);
    const fits = wanted.kind === "list" ? item.kind === "feature" : isA(objectType(type), wanted, scope);
    return fits ? [{ type, value: { id, path: pathOf(part, id) } }] : [];
  });
}

/** Objects are taken from the selection, in order, where a face or an edge stands for its feature. */
export function startingInputs(
  { part, state }: Session,
  wanted: readonly Argument[],
): (ItemData | undefined)[] {
  const selected = new Set(
    state.selection.flatMap((each) =>
      each.kind === "item" ? each.id : originsOf(each).map(featureOfOrigin),
    ),
  );
  return wanted.map(({ type }) => {
    if (isScalar(type)) return { type: type.name, value: defaultValue(type.name) };
    const candidates = candidatesFor(part, type);
    if (type.kind === "list")
      return { type: type.name, value: candidates.filter(({ value }) => selected.has(value.id)) };
    const [chosen] = [...selected].flatMap((id) => candidates.filter(({ value }) => value.id === id));
    if (chosen) selected.delete(chosen.value.id);
    return chosen ?? candidates[0];
  });
}
