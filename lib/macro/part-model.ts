import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import type { Reference } from "@/lib/features/reference";
import { MAIN_BODY, ownerOf, type Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import type { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import type { ParameterValue } from "@/lib/units/value";
import type { Context } from "@/lib/update/context";
import { errorOf, Stop, type NodeResult } from "@/lib/update/result";
import { Update } from "@/lib/update/update";
import type { InPart, ItemSelf, MacroClass } from "./classes";
import { fail, refuse } from "./failure";
import { MacroObject } from "./object";
import type { Run } from "./run-state";

const MOST_FAILURES_SHOWN = 5;

/** A part that a macro has open. Members call operations on `part`; a member that throws changes nothing. */
export class PartModel {
  readonly update: Update;
  /** New features go after this feature, or at the end of this body. */
  inWork: Id = MAIN_BODY;
  selection: Reference[] = [];
  /** What the person had selected, and the macro has not yet asked them to pick. */
  unpicked: readonly Reference[] = [];
  /** The highest number that each stem has had in this run, as CATIA does not use a number twice. */
  readonly counters = new Map<string, number>();
  private readonly failed = new Set<Id>();
  /** Whether the macro has written to the part. */
  isChanged = false;
  private isEdited = false;
  private readonly lists = new Map<unknown, Map<Id, readonly Id[]>>();

  constructor(
    readonly run: Run,
    readonly part: Part,
    readonly serial: number,
    public fileName?: string,
  ) {
    this.update = new Update(part, run.solver, run.geometry);
    part.watch((aspect, key) => {
      this.isChanged = this.isEdited = true;
      if (aspect === "children") for (const lists of this.lists.values()) lists.delete(key);
    });
  }

  /** An object of a class, in this part. */
  make<S extends InPart>(type: MacroClass<S>, fields: Omit<NoInfer<S>, "run" | "model">): MacroObject<S> {
    return new MacroObject(type, { run: this.run, model: this, ...fields } as unknown as S);
  }

  /** The object of an item, a parameter or an origin plane. A sketch's fixed elements are `sketch.h` and so on. */
  objectOf(id: Id): MacroObject<ItemSelf> {
    const item = this.part.item(ownerOf(id));
    if (!item && !ORIGIN_PLANES.has(id)) fail("That object has been deleted.");
    const type = this.run.library.classOf(this, id) ?? refuse(`Reaching ${item?.name} from a macro`);
    return this.make(type, { id });
  }

  /** The children whose kind passes a test. The list is kept until they change, so a loop by index is linear. */
  childrenWhere(parent: Id, belongs: (item: Item | undefined) => boolean): readonly Id[] {
    const lists = this.lists.get(belongs) ?? new Map<Id, readonly Id[]>();
    const list =
      lists.get(parent) ?? this.part.group("children", parent).filter((id) => belongs(this.part.item(id)));
    this.lists.set(belongs, lists.set(parent, list));
    return list;
  }

  /** Asks something of the update about the part as it stands now. An error is told as being `subject`'s. */
  ask<T>(subject: string, question: (context: Context) => T): T {
    try {
      return this.update.ask(question);
    } catch (thrown) {
      if (!(thrown instanceof Stop)) throw thrown;
      return fail(
        `${subject}: ${errorOf(thrown.result)?.message ?? "This needs the modelling kernel, which is not loaded."}`,
      );
    }
  }

  /** Evaluates one item or parameter as the part stands now, and only what that needs. */
  resultOf(id: Id): NodeResult {
    return this.update.ask((context) => context.result(id));
  }

  /** A parameter's value in SI, as its relations give it. */
  valueOf(id: Id): ParameterValue {
    const result = this.resultOf(id);
    const cause = errorOf(result)?.message ?? (result.status === "absent" ? "It has been deleted." : "");
    return result.value ?? fail(`${pathOf(this.part, id) || "That parameter"} has no value. ${cause}`.trim());
  }

  /** Updates the part, and raises the errors of whatever fails. */
  updateAll(): void {
    for (const [id, result] of this.update.run({ inHaste: true })) {
      if (errorOf(result)) this.failed.add(id);
      else this.failed.delete(id);
    }
    this.isEdited = false;
    if (this.failed.size === 0) return;
    const errors = Array.from(this.failed, (id) => ({ id, ...errorOf(this.update.result(id))! }));
    const causes = errors.filter(({ cause }) => cause === undefined);
    // The members of a cycle all say the same.
    const told = new Map((causes.length > 0 ? causes : errors).map(({ id, message }) => [message, id]));
    const sentences = Array.from(told, ([message, id]) => `${pathOf(this.part, id)}: ${message}`);
    fail(`The update failed. ${sentences.slice(0, MOST_FAILURES_SHOWN).join(" ")}`);
  }

  /** Updates one item, and raises its error. */
  updateOne(id: Id): NodeResult {
    const result = this.resultOf(id);
    const error = errorOf(result);
    if (!error) return result;
    const behind = error.cause === undefined ? undefined : errorOf(this.resultOf(error.cause));
    return fail(
      `The update failed. ${pathOf(this.part, id)}: ${error.message} ${behind?.message ?? ""}`.trim(),
    );
  }

  /** Whether nothing has changed or failed since the last update of the whole part. */
  get isUpToDate(): boolean {
    return !this.isEdited && this.failed.size === 0;
  }
}
