const CLEAN = 0;
/** Something upstream changed, so a source may have. */
const DOUBTFUL = 1;
const DIRTY = 2;

/** How deep evaluation nests on the JavaScript stack before it unwinds and starts again from the deep end. */
const MAX_NESTING = 120;

/** Something that nodes read. */
export class Source {
  /** Most have one reader, and a set for each would be most of the graph's memory. */
  reader: Node<unknown> | undefined;
  otherReaders: Set<Node<unknown>> | undefined;
  /** The last evaluation that read this, which saves looking for repeats. */
  stamp = 0;

  get isRead(): boolean {
    return this.reader !== undefined || (this.otherReaders?.size ?? 0) > 0;
  }

  addReader(node: Node<unknown>): void {
    if (this.reader && this.reader !== node) (this.otherReaders ??= new Set()).add(node);
    else this.reader = node;
  }

  removeReader(node: Node<unknown>): void {
    if (this.reader === node) this.reader = undefined;
    this.otherReaders?.delete(node);
  }

  eachReader(visit: (node: Node<unknown>) => void): void {
    if (this.reader) visit(this.reader);
    if (this.otherReaders) for (const node of this.otherReaders) visit(node);
  }
}

export interface Recipe<T> {
  /** Whether its nodes are evaluated only when they are read. */
  readonly isLazy?: boolean;
  compute(key: string): T;
  same(a: T, b: T): boolean;
  /** The value of a node that takes part in a cycle. `members` each read the next, and the last reads the first. */
  cyclic(key: string, members: readonly Node<unknown>[]): T;
  changed?(node: Node<T>, value: T, old: T | undefined): void;
}

/** A value computed from sources and other nodes, and kept until one of those changes. */
export class Node<T> extends Source {
  state: number = DIRTY;
  value: T | undefined;
  sources: Source[] = [];
  /** For the graph's owner: what it last told others of this node. */
  published: T | undefined;
  isRunning = false;
  cycle: readonly Node<unknown>[] | undefined;

  constructor(
    readonly key: string,
    readonly recipe: Recipe<T>,
  ) {
    super();
  }

  get isClean(): boolean {
    return this.state === CLEAN;
  }
}

interface Attempt {
  readonly node: Node<unknown>;
  /** How many nodes were running when it was put first. */
  readonly base: number;
}

/** Unwinds the stack so that this node can be evaluated first. */
class Deferral {
  constructor(readonly node: Node<unknown>) {}
}

function confirmDoubt(node: Node<unknown>): void {
  if (node.state === DOUBTFUL) node.state = DIRTY;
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
  /** What the running node read the last time, and where its reads start now. */
  private lastReads: readonly Source[] = [];
  private readStart = 0;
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

  /** What the running node read next the last time. It nearly always does so again, which saves a look-up. */
  get expected(): Source | undefined {
    return this.lastReads[this.readCount - this.readStart];
  }

  touch(source: Source): void {
    source.eachReader((reader) => this.invalidate(reader));
  }

  invalidate(node: Node<unknown>): void {
    const wasClean = node.state === CLEAN;
    node.state = DIRTY;
    if (!wasClean) return;
    // Depth first, so that a result is used while it is still in the processor's cache.
    const waiting = [node];
    const doubt = (reader: Node<unknown>): void => {
      if (reader.state !== CLEAN) return;
      reader.state = DOUBTFUL;
      waiting.push(reader);
    };
    for (let reached = waiting.pop(); reached; reached = waiting.pop()) {
      this.stale.push(reached);
      reached.eachReader(doubt);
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
    const left: Node<unknown>[] = [];
    for (const node of this.stale) {
      if (node.state === CLEAN) continue;
      if (!node.recipe.isLazy && isWanted(node)) this.drive(node);
      else left.push(node);
    }
    this.stale = left.filter((node) => node.state !== CLEAN);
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
    let waiting: Attempt[] | undefined;
    for (let top: Attempt | undefined = { node: first, base: 0 }; top;) {
      this.unwindTo(top.base);
      try {
        this.refresh(top.node);
        top = waiting?.pop();
      } catch (thrown) {
        if (!(thrown instanceof Deferral)) {
          this.unwindTo(0);
          throw thrown;
        }
        (waiting ??= []).push(top as Attempt);
        top = { node: thrown.node, base: this.running.length };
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
    const { readCount: start, stamp: outerStamp, lastReads, readStart } = this;
    this.lastReads = node.sources;
    this.readStart = start;
    this.stamp = ++this.lastStamp;
    let value: unknown;
    try {
      value = node.recipe.compute(node.key);
      if (node.cycle) value = node.recipe.cyclic(node.key, node.cycle);
      if (!this.readsAsBefore(node, start)) this.link(node, this.reads.slice(start, this.readCount));
    } finally {
      this.readCount = start;
      this.lastReads = lastReads;
      this.readStart = readStart;
      this.stamp = outerStamp;
    }
    node.cycle = undefined;
    const old = node.value;
    if (old !== undefined && node.recipe.same(old, value)) return;
    node.value = value;
    node.eachReader(confirmDoubt);
    node.recipe.changed?.(node, value, old);
  }

  private readsAsBefore({ sources }: Node<unknown>, start: number): boolean {
    if (sources.length !== this.readCount - start) return false;
    for (let index = 0; index < sources.length; index++) {
      if (sources[index] !== this.reads[start + index]) return false;
    }
    return true;
  }

  private link(node: Node<unknown>, sources: Source[]): void {
    for (const source of node.sources) source.removeReader(node);
    for (const source of sources) source.addReader(node);
    node.sources = sources;
  }
}
