import { copyOf, ElementCell, type Cell, type Meter } from "./cells";
import { applyArguments, toArray, toInteger } from "./coercion";
import { standardError } from "./errors";
import { setterOf, type Accessors } from "./procedure";
import { DEFAULT_MEMBER, isObject, type Member, type Variant, type VbObject } from "./values";

/** A `Class` or a `Type`. */
export interface ScriptClass {
  name: string;
  isRecord: boolean;
  fields: (() => Cell)[];
  /** The public members: a field's index, or procedures. The default member has the empty key. */
  members: Map<string, number | Accessors>;
  create(): ScriptObject;
}

/** `container(args) = value`. */
export function assignInto(container: Variant, args: Variant[], value: Variant, withSet: boolean): void {
  if (isObject(container)) {
    if (!container.set) throw standardError(450, `the items of ${container.typeName} cannot be assigned`);
    container.set(DEFAULT_MEMBER, args, value, withSet);
  } else elementOf(container, args).value = value;
}

export function elementOf(container: Variant, indices: Variant[]): Cell {
  const array = toArray(container);
  return new ElementCell(array, array.offsetOf(indices.map((index) => toInteger(index))));
}

export class ScriptObject implements VbObject {
  readonly typeName: string;
  readonly copy?: () => VbObject;

  constructor(
    private readonly type: ScriptClass,
    readonly fields: Cell[],
    meter: Meter,
  ) {
    this.typeName = type.name;
    meter.spend(10 + 2 * fields.length);
    if (!type.isRecord) return;
    this.copy = () => {
      const copy = type.create();
      fields.forEach(({ value }, index) => (copy.fields[index]!.value = copyOf(value, meter)));
      return copy;
    };
  }

  field({ key }: Member): Cell | undefined {
    const found = this.type.members.get(key);
    return typeof found === "number" ? this.fields[found] : undefined;
  }

  parameterNames({ key }: Member): string[] | undefined {
    const found = this.type.members.get(key);
    return typeof found === "object" ? found.get?.parameterNames : undefined;
  }

  get(member: Member, args: Variant[]): Variant {
    const found = this.find(member);
    if (typeof found === "number") return applyArguments(this.fields[found]!.value, args);
    if (!found.get) throw standardError(450, `${this.typeName}.${member.name} cannot be read`);
    if (found.get.parameterNames.length > 0 || found.get.syntax.role === "sub")
      return found.get.apply(args, this);
    return applyArguments(found.get.call([], this), args);
  }

  set(member: Member, args: Variant[], value: Variant, withSet: boolean): void {
    const found = this.find(member);
    if (typeof found === "object") setterOf(found, withSet, member.name).apply([...args, value], this);
    else if (args.length > 0) assignInto(this.fields[found]!.value, args, value, withSet);
    else this.fields[found]!.value = value;
  }

  private find({ key, name }: Member): number | Accessors {
    const found = this.type.members.get(key);
    if (found === undefined) throw standardError(438, `${this.typeName}.${name || "(default)"}`);
    return found;
  }
}
