import type { Origin } from "@/lib/features/reference";
import type { NamedShape } from "@/kernel/naming/named-shape";
import { topologyOf, type Topology } from "@/kernel/naming/topology";
import { isValid } from "@/kernel/occt/measure";
import type { Shape } from "@/kernel/occt/shapes";

/** Material that a feature adds or removes. */
export interface Tool {
  readonly body: Body;
  readonly removes: boolean;
}

export interface Making {
  /** All that the feature in hand has done to the solid before it, if that was only to add and remove. */
  readonly tools?: readonly Tool[];
  /** It stands for material to remove, so that a pocket makes it larger and a pad smaller. */
  readonly isNegative?: boolean;
}

/** One or more solids with named faces. It never changes, and ends with its scope unless it is `kept`. */
export class Body implements NamedShape {
  private knownTopology?: Topology;
  private knownSound?: boolean;

  constructor(
    readonly shape: Shape,
    readonly origins: readonly (readonly Origin[])[],
    readonly making: Making = {},
  ) {}

  get topology(): Topology {
    return (this.knownTopology ??= topologyOf(this.shape));
  }

  isSound(): boolean {
    return (this.knownSound ??=
      this.origins.length > 0 && this.origins.every((origins) => origins.length > 0) && isValid(this.shape));
  }

  /** A copy that outlives the scope. Its owner deletes its `shape`. */
  kept(making?: Making): Body {
    return new Body(this.shape.Oriented(this.shape.Orientation()), this.origins, making);
  }
}
