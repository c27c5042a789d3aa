import type { Id } from "@/lib/part/fields";
import { lineageOf } from "./classes";
import type { AnyClass, Binding, ItemSelf, MacroClass, MemberDeclaration, Members } from "./classes";
import type { PartModel } from "./part-model";

export interface NamedMember {
  readonly name: string;
  readonly declaration: MemberDeclaration<never>;
}

/** Every class of the object model. Dispatch, the editor's completion and the docs all read it. */
export class Library {
  readonly classes = new Map<string, AnyClass>();
  private readonly tables = new Map<AnyClass, Map<string, NamedMember>>();

  constructor(private readonly bindings: readonly Binding[]) {
    for (const type of bindings.flatMap(({ classes }) => classes.flatMap(lineageOf)))
      this.classes.set(type.name, type);
  }

  /** Without those of its bases. */
  ownMembersOf(type: AnyClass): Members<never> {
    const added = this.bindings
      .flatMap(({ extensions = [] }) => extensions)
      .filter(({ className }) => className === type.name);
    return Object.assign({}, type.members, ...added.map(({ members }) => members));
  }

  /** By name in lower case. The default member is also under the empty name. */
  membersOf(type: AnyClass): ReadonlyMap<string, NamedMember> {
    let table = this.tables.get(type);
    if (table) return table;
    table = new Map(type.base && this.membersOf(type.base));
    for (const [name, declaration] of Object.entries(this.ownMembersOf(type)))
      table.set(name.toLowerCase(), { name, declaration });
    const defaultName = type.defaultMember ?? table.get("")?.name;
    const byDefault = defaultName && table.get(defaultName.toLowerCase());
    if (byDefault) table.set("", byDefault);
    this.tables.set(type, table);
    return table;
  }

  classOf(model: PartModel, id: Id): MacroClass<ItemSelf> | undefined {
    for (const { classOf } of this.bindings) {
      const type = classOf?.(model, id);
      if (type) return type;
    }
    return undefined;
  }
}
