import type { Id } from "@/lib/part/fields";
import { attempt, type Context } from "./context";
import { planOf } from "./evaluate";
import { Family } from "./family";
import { solveSketch } from "./feature";
import type { Graph, Recipe } from "./graph";
import type { NodeResult } from "./result";
import type { Writers } from "./writers";

interface Outlook {
  readonly context: Context;
  readonly families: readonly Family<NodeResult>[];
}

/**
 * A rule that sets an attribute of the objects that it finds may drive any parameter of that name, so whatever it read
 * could seem to depend on it. It therefore reads a part of its own, in which neither it nor a later such rule has set
 * anything that it found. Those results are computed only when they are read.
 */
export class Outlooks {
  private readonly byRule = new Map<Id, Outlook>();

  constructor(
    private readonly graph: Graph,
    private readonly writers: Writers,
    private readonly rules: Pick<Recipe<NodeResult>, "same" | "cyclic">,
  ) {}

  get families(): Family<NodeResult>[] {
    return [...this.byRule.values()].flatMap(({ families }) => families);
  }

  of(rule: Id, whole: Context): Context {
    const known = this.byRule.get(rule);
    if (known) return known.context;
    const { same, cyclic } = this.rules;
    const family = (compute: (id: Id) => NodeResult) =>
      new Family(this.graph, { compute, same, cyclic, isLazy: true });
    const items = family((id) => attempt(planOf(context, id)));
    const sketches = family((id) => attempt(() => solveSketch(context, id)));
    const context: Context = {
      ...whole,
      result: (id) => items.get(id),
      solved: (id) => sketches.get(id),
      writers: (id, attribute) => this.writers.of(id, attribute, rule),
      before: (other) => (this.writers.precedes(other, rule) ? whole.before(other) : context),
    };
    this.byRule.set(rule, { context, families: [items, sketches] });
    return context;
  }

  /** For a rule that has been deleted. */
  forget(rule: Id): void {
    for (const { nodes } of this.byRule.get(rule)?.families ?? []) {
      for (const node of nodes.values()) this.graph.release(node);
    }
    this.byRule.delete(rule);
  }
}
