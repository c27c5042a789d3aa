import type { Id } from "@/lib/part/fields";
import type { TrackedPart } from "./tracked-part";

const NONE: readonly Id[] = [];

/** Which relations may assign each parameter. */
export class Writers {
  private readonly outputs = new Map<Id, ReadonlySet<Id>>();
  private readonly byParameter = new Map<Id, Id[]>();

  constructor(private readonly part: TrackedPart) {}

  /** In the tree's order. */
  of(parameter: Id): readonly Id[] {
    this.part.track("writers", parameter);
    const relations = this.byParameter.get(parameter) ?? NONE;
    if (relations.length < 2) return relations;
    const rank = (id: Id): string => `${this.part.item(id)?.order} ${id}`;
    return relations.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1));
  }

  set(relation: Id, outputs: ReadonlySet<Id> | undefined): void {
    const old = this.outputs.get(relation);
    if (outputs) this.outputs.set(relation, outputs);
    else this.outputs.delete(relation);
    for (const parameter of old ?? NONE) {
      if (!outputs?.has(parameter))
        this.change(parameter, (others) => others.filter((id) => id !== relation));
    }
    for (const parameter of outputs ?? NONE) {
      if (!old?.has(parameter)) this.change(parameter, (others) => [...others, relation]);
    }
  }

  private change(parameter: Id, edit: (relations: readonly Id[]) => Id[]): void {
    const relations = edit(this.byParameter.get(parameter) ?? NONE);
    if (relations.length > 0) this.byParameter.set(parameter, relations);
    else this.byParameter.delete(parameter);
    this.part.touch("writers", parameter);
  }
}
