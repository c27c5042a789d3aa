import { PARAMETERS, PART, RELATIONS, type Id } from "@/lib/part/fields";
import { parameterOf } from "@/lib/part/parameters";
import { nameableIds, nameOf, pathOf } from "@/lib/part/paths";
import { descendantsOf, type PartReader } from "@/lib/part/reader";
import { isHidden } from "@/lib/part/settings";
import type { ValueType } from "@/lib/units";

export const SCOPES = ["all", "user", "renamed", "hidden"] as const;
export const ANY = ":any";

export interface TableEntry {
  readonly id: Id;
  readonly path: string;
  readonly type: ValueType;
  /** In lower case: the path, and the comment. */
  readonly words: string;
  /** The items that it lies under, from the nearest. */
  readonly under: readonly Id[];
  readonly scopes: Readonly<Record<(typeof SCOPES)[number], boolean>>;
}

export interface TableFilter {
  readonly search: string;
  readonly owner: Id;
  readonly type: ValueType;
  readonly scope: (typeof SCOPES)[number];
}

function ancestry(part: PartReader, start: Id): Id[] {
  const ids: Id[] = [];
  for (let item = part.item(start); item && !ids.includes(item.id); item = part.item(item.parent))
    ids.push(item.id);
  return ids;
}

/** Every parameter of the part, but for those that a feature's options leave unused. */
export function tableEntries(part: PartReader): TableEntry[] {
  return nameableIds(part).flatMap((id) => {
    const parameter = parameterOf(part, id);
    if (!parameter) return [];
    const { owner, declaration, type } = parameter;
    if (owner?.kind === "feature" && declaration?.when?.(owner.options) === false) return [];
    const { name, comment } = part.entry(id);
    const path = pathOf(part, id);
    const words = (typeof comment === "string" ? `${path} ${comment}` : path).toLowerCase();
    const scopes = {
      all: true,
      user: !owner,
      renamed: !!owner && name !== undefined,
      hidden: isHidden(part, id),
    };
    return [{ id, path, type, words, under: ancestry(part, owner?.id ?? id), scopes }];
  });
}

export function filterEntries(
  entries: readonly TableEntry[],
  { search, owner, type, scope }: TableFilter,
): TableEntry[] {
  const sought = search.toLowerCase().split(/[\s*]+/);
  return entries.filter(
    (entry) =>
      entry.scopes[scope] &&
      (type === ANY || entry.type === type) &&
      (owner === ANY || entry.under.includes(owner)) &&
      sought.every((word) => entry.words.includes(word)),
  );
}

/** What the table can be narrowed to: bodies, features, sets, and the relations. */
export function ownersOf(part: PartReader): { value: Id; label: string }[] {
  const items = [PART, PARAMETERS].flatMap((root) => descendantsOf(part, root));
  const owners = items.flatMap(({ id, kind }) => {
    if (kind === "set") return [{ value: id, label: pathOf(part, id) }];
    return kind === "body" || kind === "feature" ? [{ value: id, label: nameOf(part, id) }] : [];
  });
  return [...owners, { value: RELATIONS, label: nameOf(part, RELATIONS) }];
}
