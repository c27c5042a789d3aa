import { copyOf } from "./cells";
import { toInteger, toScalar, toText } from "./coercion";
import { standardError, unsupportedError, unsupportedMember } from "./errors";
import { checkArrayLength } from "./limits";
import type { Machine } from "./machine";
import { identityOf, isObject, long, MISSING, TypedNumber, VbArray } from "./values";
import type { Member, Variant, VbObject } from "./values";

function need(args: Variant[], count: number, { name }: Member): void {
  if (args.length < count) throw standardError(450, name);
}

class Dictionary implements VbObject {
  readonly typeName = "Dictionary";
  private readonly entries = new Map<unknown, { key: Variant; item: Variant }>();
  private compareMode = 0;

  constructor(private readonly machine: Machine) {}

  parameterNames(): string[] {
    return ["Key", "Item"];
  }

  enumerate(): Variant[] {
    return this.column("key");
  }

  get(member: Member, args: Variant[]): Variant {
    const [key, item] = args;
    switch (member.key) {
      case "":
      case "item":
        need(args, 1, member);
        // Reading a key that is not there adds it.
        return (this.entries.get(this.hash(key)) ?? this.store(key, undefined)).item;
      case "add":
        need(args, 2, member);
        if (this.entries.has(this.hash(key))) throw standardError(457);
        return void this.store(key, copyOf(item, this.machine));
      case "exists":
        need(args, 1, member);
        return this.entries.has(this.hash(key));
      case "remove":
        if (!this.entries.delete(this.hash(key))) throw standardError(32811);
        return undefined;
      case "removeall":
        return void this.entries.clear();
      case "keys":
      case "items": {
        const array = new VbArray(this.column(member.key === "keys" ? "key" : "item"));
        return args.length > 0 ? array.items[array.offsetOf([toInteger(key)])] : array;
      }
      case "count":
        return long(this.entries.size);
      case "comparemode":
        return long(this.compareMode);
      default:
        throw unsupportedMember(this.typeName, member.name);
    }
  }

  set(member: Member, args: Variant[], value: Variant): void {
    if (member.key === "comparemode") {
      if (this.entries.size > 0) throw standardError(5, "the dictionary is not empty");
      this.compareMode = toInteger(value);
      return;
    }
    if (!["", "item", "key"].includes(member.key)) throw unsupportedMember(this.typeName, member.name);
    need(args, 1, member);
    const entry = this.entries.get(this.hash(args[0]));
    if (member.key !== "key") return void this.store(entry ? entry.key : args[0], value);
    if (!entry) throw standardError(32811);
    if (this.entries.has(this.hash(value))) throw standardError(457);
    this.entries.delete(this.hash(entry.key));
    this.store(value, entry.item);
  }

  private column(which: "key" | "item"): Variant[] {
    this.machine.spend(this.entries.size);
    return Array.from(this.entries.values(), (entry) => entry[which]);
  }

  private store(key: Variant, item: Variant): { item: Variant } {
    checkArrayLength(this.entries.size + 1);
    const entry = { key, item };
    this.entries.set(this.hash(key), entry);
    return entry;
  }

  private hash(key: Variant): unknown {
    if (key instanceof VbArray) throw standardError(5, "an array cannot be a key");
    if (isObject(key)) return identityOf(key);
    if (key instanceof TypedNumber) return key.value;
    if (typeof key !== "string") return key;
    this.machine.spend(key.length >> 5);
    return this.compareMode === 0 ? key : key.toLowerCase();
  }
}

type Entry = { key?: string; item: Variant };

class Collection implements VbObject {
  readonly typeName = "Collection";
  private readonly entries: Entry[] = [];
  private readonly keyed = new Map<string, Entry>();

  constructor(private readonly machine: Machine) {}

  parameterNames({ key }: Member): string[] {
    return key === "add" ? ["Item", "Key", "Before", "After"] : ["Index"];
  }

  enumerate(): Variant[] {
    this.machine.spend(this.entries.length >> 1);
    return this.entries.map(({ item }) => item);
  }

  get(member: Member, args: Variant[]): Variant {
    if (member.key === "count") return long(this.entries.length);
    if (!["", "item", "add", "remove"].includes(member.key))
      throw unsupportedMember(this.typeName, member.name);
    need(args, 1, member);
    if (member.key === "add") return void this.add(args);
    if (member.key !== "remove") return this.find(args[0]).item;
    const [removed] = this.entries.splice(this.indexOf(args[0]), 1);
    if (removed?.key !== undefined) this.keyed.delete(removed.key);
    return undefined;
  }

  private add([item, name = MISSING, before = MISSING, after = MISSING]: Variant[]): void {
    const key = name === MISSING ? undefined : this.keyOf(name);
    if (key !== undefined && this.keyed.has(key)) throw standardError(457);
    checkArrayLength(this.entries.length + 1);
    let index = this.entries.length;
    if (before !== MISSING) index = this.indexOf(before);
    else if (after !== MISSING) index = this.indexOf(after) + 1;
    const entry = { key, item: copyOf(item, this.machine) };
    this.entries.splice(index, 0, entry);
    if (key !== undefined) this.keyed.set(key, entry);
  }

  private keyOf(name: Variant): string {
    const key = toText(name).toLowerCase();
    this.machine.spend(key.length >> 5);
    return key;
  }

  private find(index: Variant): Entry {
    const isKey = typeof toScalar(index) === "string";
    const entry = isKey ? this.keyed.get(this.keyOf(index)) : this.entries[toInteger(index) - 1];
    if (!entry)
      throw standardError(isKey ? 5 : 9, `the collection has no item ${toText(index).slice(0, 60)}`);
    return entry;
  }

  private indexOf(index: Variant): number {
    this.machine.spend(this.entries.length >> 6);
    return this.entries.indexOf(this.find(index));
  }
}

/** Serves `CreateObject` and `New`. */
export function createObject(className: string, machine: Machine): VbObject {
  machine.spend(20);
  if (/^(scripting\.)?dictionary$/i.test(className)) return new Dictionary(machine);
  if (/^(vba\.)?collection$/i.test(className)) return new Collection(machine);
  const object = machine.services.createObject?.(className);
  if (!object) throw unsupportedError(`Macros cannot create the object ${className}`, 429);
  return object;
}
