const CLEAN = 0;
/** Something upstream changed, so a source may have. */
const DOUBTFUL = 1;
const DIRTY = 2;

/** How deep evaluation nests on the JavaScript stack before it unwinds and starts again from the deep end. */
const MAX_NESTING = 120;

/** Something that nodes read. */
export class Source {
  readonly readers = new Set<Node<unknown>>();
  /** The last evaluation that read this, which saves looking for repeats. */
  stamp = 0;
}

export interface Recipe<T> {
  /** Whether its nodes are evaluated only when they are read. */
  readonly isLazy?: boolean;
  compute(key: string): T;
  same(a: T, b: T): boolean;
  /** The value of a node that takes part in a cycle. `members` each read the next, and the last reads the first. */
  cyclic(key: string, members: readonly Node<unknown>[]): T;
  changed?(key: string, value: T, old: T | undefined): void;
}

/** A value computed from sources and other nodes, and kept until one of those changes. */
export class Node<T> extends Source {
  state: number = DIRTY;
  value: T | undefined;
  sources: Source[] = [];
  isRunning = false;
  cycle: readonly Node<unknown>[] | undefined;

  constructor(
    readonly key: string,
    readonly recipe: Recipe<T>,
  ) {
    super();
  }
}

/** Unwinds the stack so that this node can be evaluated first. */
class Deferral {
  constructor(readonly node: Node<unknown>) {}
}

/** An incremental dependency graph. A node's dependencies are whatever it read the last time that it ran. */
export class Graph {
  /** Whether evaluation has run into a cycle since this was last cleared. */
  metCycle = false;
  private stale: Node<unknown>[] = [];
  private readonly running: Node<unknown>[] = [];
  /** What the running nodes have read so far, the innermost last. It is shared, to save an array for each run. */
  private readonly reads: Source[] = [];
  private readCount = 0;
  /** That of the running node, or 0. */
  private stamp = 0;
  private lastStamp = 0;
  private base = 0;

  add<T>(key: string, recipe: Recipe<T>): Node<T> {
    const node = new Node(key, recipe);
    this.stale.push(node);
    return node;
  }

  /** Notes that the running node depends on a source. */
  track(source: Source): void {
    if (this.stamp === 0 || source.stamp === this.stamp) return;
    source.stamp = this.stamp;
    this.reads[this.readCount++] = source;
  }

  touch(source: Source): void {
    for (const reader of source.readers) this.invalidate(reader);
  }

  invalidate(node: Node<unknown>): void {
    const wasClean = node.state === CLEAN;
    node.state = DIRTY;
    if (!wasClean) return;
    let next = this.stale.push(node) - 1;
    for (let reached = this.stale[next]; reached; reached = this.stale[++next]) {
      for (const reader of reached.readers) {
        if (reader.state !== CLEAN) continue;
        reader.state = DOUBTFUL;
        this.stale.push(reader);
      }
    }
  }

  get<T>(node: Node<T>): T {
    this.track(node);
    if (node.state === CLEAN) return node.value as T;
    if (node.isRunning) return this.closeCycle(node);
    if (this.running.length === 0) this.drive(node);
    else this.refresh(node);
    return node.value as T;
  }

  /** Evaluates the stale nodes that are wanted, and whatever they read. */
  settle(isWanted: (node: Node<unknown>) => boolean = () => true): void {
    for (const node of this.stale)
      if (node.state !== CLEAN && !node.recipe.isLazy && isWanted(node)) this.drive(node);
    this.stale = this.stale.filter((node) => node.state !== CLEAN);
  }

  /** Cuts a node that nothing reads loose from its sources. */
  release(node: Node<unknown>): void {
    this.link(node, []);
    node.state = CLEAN;
  }

  private closeCycle<T>(node: Node<T>): T {
    const members = this.running.slice(this.running.lastIndexOf(node));
    for (const member of members) member.cycle ??= members;
    this.metCycle = true;
    return node.recipe.cyclic(node.key, members);
  }

  /** Evaluates a chain of any length. Nodes that were unwound stay in `running`, so that cycles still show. */
  private drive(first: Node<unknown>): void {
    const waiting = [{ node: first, base: 0 }];
    for (let top = waiting.at(-1); top; top = waiting.at(-1)) {
      this.unwindTo(top.base);
      try {
        this.refresh(top.node);
        waiting.pop();
      } catch (thrown) {
        if (!(thrown instanceof Deferral)) {
          this.unwindTo(0);
          throw thrown;
        }
        waiting.push({ node: thrown.node, base: this.running.length });
      }
    }
  }

  private unwindTo(base: number): void {
    this.base = base;
    while (this.running.length > base) (this.running.pop() as Node<unknown>).isRunning = false;
  }

  private refresh(node: Node<unknown>): void {
    if (node.state === CLEAN) return;
    if (this.running.length - this.base >= MAX_NESTING) throw new Deferral(node);
    node.isRunning = true;
    this.running.push(node);
    for (const source of node.sources) {
      if (node.state === DIRTY) break;
      if (!(source instanceof Node)) continue;
      if (source.isRunning) node.state = DIRTY;
      else this.refresh(source);
    }
    if (node.state === DIRTY) this.recompute(node);
    node.state = CLEAN;
    node.isRunning = false;
    this.running.pop();
  }

  private recompute(node: Node<unknown>): void {
    const { readCount: start, stamp: outerStamp } = this;
    this.stamp = ++this.lastStamp;
    let value: unknown;
    try {
      value = node.recipe.compute(node.key);
      if (node.cycle) value = node.recipe.cyclic(node.key, node.cycle);
      if (!this.readsAsBefore(node, start)) this.link(node, this.reads.slice(start, this.readCount));
    } finally {
      this.readCount = start;
      this.stamp = outerStamp;
    }
    node.cycle = undefined;
    const old = node.value;
    if (old !== undefined && node.recipe.same(old, value)) return;
    node.value = value;
    for (const reader of node.readers) if (reader.state === DOUBTFUL) reader.state = DIRTY;
    node.recipe.changed?.(node.key, value, old);
  }

  private readsAsBefore({ sources }: Node<unknown>, start: number): boolean {
    if (sources.length !== this.readCount - start) return false;
    for (let index = 0; index < sources.length; index++) {
      if (sources[index] !== this.reads[start + index]) return false;
    }
    return true;
  }

  private link(node: Node<unknown>, sources: Source[]): void {
    for (const source of node.sources) source.readers.delete(node);
    for (const source of sources) source.readers.add(node);
    node.sources = sources;
  }
}
