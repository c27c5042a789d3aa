import type { Curve } from "@/lib/sketch/geometry/curves";
import type { Vec2 } from "@/lib/sketch/space";

/** What an editing tool would do if the person clicked now. */
export interface Forecast {
  /** Where the pointer is. */
  readonly at: Vec2;
  readonly drawn?: readonly Curve[];
  readonly struck?: readonly Curve[];
  readonly marks?: readonly Vec2[];
  /** The path of a sweep. */
  readonly trail?: readonly Vec2[];
  /** In millimetres. */
  readonly size?: number;
  readonly refusal?: string;
}
