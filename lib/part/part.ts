import {
  keyOf,
  newId,
  ownerOf,
  PARAMETERS,
  PART,
  sameJson,
  splitKey,
  type Fields,
  type Id,
  type Json,
  type Writes,
} from "./fields";
import { BUILT_IN_ITEMS, readItem, type Entry, type Item } from "./items";
import { siblingKey, type Aspect, type IndexName, type PartReader } from "./reader";
import { loopHeads } from "./set-loops";
import { SortedGroups } from "./sorted-groups";

export interface Recording<T> {
  readonly result: T;
  readonly writes: Writes;
  /** What the written fields held before. */
  readonly before: Writes;
}

type MutableEntry = Record<string, Json | undefined>;

const EMPTY: Entry = Object.freeze(Object.create(null) as Entry);

/** Sorts after every fractional index. */
const LAST = "~";

/** The kinds of item that nest, and where the outermost lie. */
const TOPS = new Map<unknown, Id>([
  ["set", PARAMETERS],
  ["geometricalSet", PART],
]);

/** A part in memory: its fields, read as items and indexed. It takes any fields at all without throwing. */
export class Part implements PartReader {
  /** Counts the changes to anything but values, so that a view of the part's outline can skip those. */
  outlineRevision = 0;
  /** Makes the ids of new items. A replay gives it a seeded source. */
  newId: () => Id = newId;
  private readonly setParents = new Map<Id, Id>();
  private loopedSets = new Set<Id>();
  private readonly entries = new Map<Id, MutableEntry>();
  private readonly values = new Map<Id, Json>();
  private readonly items = new Map<Id, Item>();
  private readonly watchers = new Set<(aspect: Aspect, key: string) => void>();
  private readonly journals: Map<string, Json | undefined>[] = [];
  private readonly indexes: Record<IndexName, SortedGroups> = {
    children: new SortedGroups((parent, next) => {
      this.announce("children", parent);
      if (next !== undefined) this.announce("previous", next);
    }),
    named: new SortedGroups((key) => this.announce("named", key)),
    siblings: new SortedGroups((key) => this.announce("siblings", key)),
    formerlyNamed: new SortedGroups((key) => this.announce("formerlyNamed", key)),
    madeAs: new SortedGroups((key) => this.announce("madeAs", key)),
    formulas: new SortedGroups((key) => this.announce("formulas", key)),
  };

  constructor(fields: Fields = new Map()) {
    for (const id of BUILT_IN_ITEMS.keys()) this.reread(id);
    this.apply(fields);
  }

  item(id: Id): Item | undefined {
    return this.items.get(id);
  }

  entry(id: Id): Entry {
    return this.entries.get(id) ?? EMPTY;
  }

  stored(id: Id): Json | undefined {
    return this.values.get(id);
  }

  group(index: IndexName, key: string): readonly Id[] {
    return this.indexes[index].get(key);
  }

  previous(id: Id): Id | undefined {
    return this.indexes.children.previous(id);
  }

  /** In no particular order. */
  allItems(): IterableIterator<Item> {
    return this.items.values();
  }

  field(key: string): Json | undefined {
    const [id, field] = splitKey(key);
    return field === "value" ? this.values.get(id) : this.entry(id)[field];
  }

  fields(): Fields {
    const fields = new Map<string, Json>();
    for (const [id, entry] of this.entries) {
      for (const [field, value] of Object.entries(entry)) {
        if (value !== undefined) fields.set(keyOf(id, field), value);
      }
    }
    for (const [id, value] of this.values) fields.set(keyOf(id, "value"), value);
    return fields;
  }

  /** Hears of each fact that changes, while the change is under way: a watcher must not read the part. */
  watch(watcher: (aspect: Aspect, key: string) => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** For operations: sets or removes fields of one id. */
  write(id: Id, fields: Entry): void {
    this.apply(new Map(Object.entries(fields).map(([field, value]) => [keyOf(id, field), value])));
  }

  apply(writes: Writes): void {
    const touched = new Set<Id>();
    for (const [key, value] of writes) {
      const old = this.field(key);
      if (sameJson(old, value)) continue;
      for (const journal of this.journals) if (!journal.has(key)) journal.set(key, old);
      const [id, field] = splitKey(key);
      if (field === "value") {
        this.setValue(id, value);
      } else {
        this.setField(id, field, value);
        touched.add(id);
      }
    }
    let touchesSets = false;
    for (const id of touched) {
      touchesSets ||= this.setParents.has(id) || TOPS.has(this.entry(id).kind);
      this.reread(id);
    }
    if (touchesSets) this.openLoops();
  }

  /** Runs an operation and tells what it changed. One that throws changes nothing. */
  record<T>(operation: (part: Part) => T): Recording<T> {
    const before = new Map<string, Json | undefined>();
    this.journals.push(before);
    let result: T;
    try {
      result = operation(this);
    } catch (error) {
      this.apply(new Map(before));
      throw error;
    } finally {
      this.journals.pop();
    }
    for (const [key, old] of before) if (sameJson(old, this.field(key))) before.delete(key);
    return { result, before, writes: new Map(Array.from(before.keys(), (key) => [key, this.field(key)])) };
  }

  private setValue(id: Id, value: Json | undefined): void {
    if (value === undefined) this.values.delete(id);
    else this.values.set(id, value);
    this.announce("value", id);
  }

  private setField(id: Id, field: string, value: Json | undefined): void {
    const entry = this.entries.get(id) ?? (Object.create(null) as MutableEntry);
    if (value === undefined) delete entry[field];
    else entry[field] = value;
    this.entries.set(id, entry);
  }

  private openLoops(): void {
    const old = this.loopedSets;
    this.loopedSets = loopHeads(this.setParents);
    for (const id of [...old, ...this.loopedSets]) this.reread(id);
  }

  private reread(id: Id): void {
    this.outlineRevision += 1;
    const entry = this.entry(id);
    if (Object.keys(entry).length === 0) this.entries.delete(id);
    let item = readItem(id, entry);
    if (item && TOPS.has(item.kind)) this.setParents.set(id, item.parent);
    else this.setParents.delete(id);
    if ((item?.kind === "set" || item?.kind === "geometricalSet") && this.loopedSets.has(id))
      item = { ...item, parent: TOPS.get(item.kind)!, isLooped: true };
    if (item) this.items.set(id, item);
    else this.items.delete(id);

    // A declared parameter that has been given a name of its own is found among the user's parameters.
    const alias = ownerOf(id) !== id && typeof entry.name === "string" ? entry.name : undefined;
    const name = item?.name ?? alias;
    const order = item?.order ?? LAST;
    const formerName =
      name !== undefined && typeof entry.formerName === "string" ? entry.formerName : undefined;
    const { children, named, siblings, formerlyNamed, formulas } = this.indexes;
    if (children.place(id, item?.parent, order)) this.announce("previous", id);
    named.place(id, name, order);
    siblings.place(id, name === undefined ? undefined : siblingKey(item?.parent ?? PARAMETERS, name), order);
    formerlyNamed.place(id, formerName, order);
    this.indexes.madeAs.place(id, item && typeof entry.madeAs === "string" ? entry.madeAs : undefined, order);
    formulas.place(id, item?.kind === "relation" && item.type === "formula" ? item.target : undefined, order);
    this.announce("entry", id);
  }

  private announce(aspect: Aspect, key: string): void {
    for (const watcher of this.watchers) watcher(aspect, key);
  }
}
