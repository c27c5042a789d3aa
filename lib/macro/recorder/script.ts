import { keyOf, MAIN_BODY, sameJson, type Fields, type Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import { addItem, type Position } from "@/lib/part/operations/items";
import { OperationError } from "@/lib/part/operations/operation";
import { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import { descendantsOf } from "@/lib/part/reader";
import { VbError } from "@/lib/vbscript";
import { Listing } from "./listing";

/** Something in a part that no macro can make. The message names it. */
export class Unwritable extends Error {}

/**
 * A macro that is being written. `now` is the part as the statements so far leave it, but with the ids of `goal`.
 * Whoever writes a statement also does to `now` what it will do, so paths and `Brp:` names are those that it will meet.
 */
export class Script {
  readonly listing = new Listing();
  readonly now: Part;
  readonly goal: Part;
  /** The items and parameters that may differ between the two. */
  readonly touched = new Set<Id>();
  /** The items that are new, or have a new place among their siblings. */
  readonly reordered = new Set<Id>();
  /** Parameters that take their value from the geometry when the macro runs. */
  readonly measured = new Set<Id>();
  /** The switches that the macro has set. */
  readonly switches = new Set<string>();
  readonly counters = new Map<string, number>();
  inWork: Id = MAIN_BODY;

  constructor(
    start: Fields,
    private readonly titlesItems: boolean,
  ) {
    this.now = new Part(start);
    this.goal = new Part(start);
  }

  /** A recording's sections are its steps instead. */
  section(title: string): void {
    if (this.titlesItems) this.listing.section(title);
  }

  /** The touched items below one, in the tree's order. */
  below(id: Id): Item[] {
    return descendantsOf(this.goal, id).filter((item) => this.touched.has(item.id));
  }

  differs(id: Id, field: string): boolean {
    return !sameJson(this.now.field(keyOf(id, field)), this.goal.field(keyOf(id, field)));
  }

  /** Notes that the statements so far give these fields the meaning that they have in the goal. */
  reach(id: Id, ...fields: string[]): void {
    this.now.write(id, Object.fromEntries(fields.map((field) => [field, this.goal.field(keyOf(id, field))])));
  }

  /** Runs an operation that adds one item to `now`, and gives that item this id. */
  adding(id: Id, operation: (part: Part) => unknown): void {
    this.now.newId = () => id;
    operation(this.now);
  }

  /** Notes a new item, with the goal's values in some fields. */
  add({ id, kind, parent }: Item, name: string, fields: readonly string[] = [], position?: Position): void {
    const copied = Object.fromEntries(fields.map((field) => [field, this.goal.entry(id)[field]]));
    this.adding(id, (part) => addItem(part, { ...copied, kind, name, parent }, position));
  }

  refuse(id: Id, cause: string): never {
    const name = pathOf(this.goal, id) || pathOf(this.now, id) || "An item";
    throw new Unwritable(`${name} cannot be written in a macro. ${cause}`);
  }

  /** What an operation refuses here, it would refuse in the macro. */
  about(id: Id, write: () => void): void {
    try {
      write();
    } catch (error) {
      if (error instanceof OperationError || error instanceof VbError) this.refuse(id, error.message);
      throw error;
    }
  }
}
