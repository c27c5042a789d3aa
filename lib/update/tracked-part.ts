import type { Id, Json } from "@/lib/part/fields";
import type { Entry, Item } from "@/lib/part/items";
import type { Part } from "@/lib/part/part";
import type { Aspect, IndexName, PartReader } from "@/lib/part/reader";
import { Source, type Graph } from "./graph";

/** `writers` is keyed by parameter, and `names` stands for every name in the part at once. */
type Fact = Aspect | "writers" | "names";

/** A view of a part whose every read becomes a dependency of the node that is running. */
export class TrackedPart implements PartReader {
  private readonly sources = new Map<Fact, Map<string, Source>>();

  constructor(
    private readonly part: Part,
    private readonly graph: Graph,
  ) {}

  item(id: Id): Item | undefined {
    this.track("entry", id);
    return this.part.item(id);
  }

  entry(id: Id): Entry {
    this.track("entry", id);
    return this.part.entry(id);
  }

  stored(id: Id): Json | undefined {
    this.track("value", id);
    return this.part.stored(id);
  }

  group(index: IndexName, key: string): readonly Id[] {
    this.track(index, key);
    return this.part.group(index, key);
  }

  previous(id: Id): Id | undefined {
    this.track("previous", id);
    return this.part.previous(id);
  }

  /** The part itself, for a search by name: one dependency then stands for all that the search reads. */
  byName(): PartReader {
    this.track("names", "");
    return this.part;
  }

  track(fact: Fact, key: string): void {
    let ofFact = this.sources.get(fact);
    if (!ofFact) this.sources.set(fact, (ofFact = new Map()));
    let source = ofFact.get(key);
    if (!source) ofFact.set(key, (source = new Source()));
    this.graph.track(source);
  }

  touchAll(fact: Fact): void {
    for (const key of this.sources.get(fact)?.keys() ?? []) this.touch(fact, key);
  }

  touch(fact: Fact, key: string): void {
    const ofFact = this.sources.get(fact);
    const source = ofFact?.get(key);
    if (source?.isRead === false) ofFact?.delete(key);
    else if (source) this.graph.touch(source);
  }
}
