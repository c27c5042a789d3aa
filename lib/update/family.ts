import type { Id } from "@/lib/part/fields";
import { Node, type Graph, type Recipe } from "./graph";

/** The nodes of one kind, made when first asked for. */
export class Family<T> {
  readonly nodes = new Map<Id, Node<T>>();

  constructor(
    private readonly graph: Graph,
    readonly recipe: Recipe<T>,
  ) {}

  node(id: Id): Node<T> {
    let node = this.nodes.get(id);
    if (!node) this.nodes.set(id, (node = this.graph.add(id, this.recipe)));
    return node;
  }

  get(id: Id): T {
    const { expected } = this.graph;
    const isExpected = expected instanceof Node && expected.recipe === this.recipe && expected.key === id;
    return this.graph.get(isExpected ? (expected as Node<T>) : this.node(id));
  }

  dropIfUnread(id: Id): void {
    const node = this.nodes.get(id);
    if (!node || node.isRead) return;
    this.graph.release(node);
    this.nodes.delete(id);
  }
}
