import type { FeatureDeclaration, Resolved } from "@/lib/features/declaration";
import type { Body } from "@/kernel/modelling/body";

export interface BuildContext {
  /** The feature's id, from which its faces are named. */
  readonly id: string;
  /** The solid so far. The first feature of a body has none. */
  readonly body: Body | undefined;
}

/** Returns the body's next solid, or calls `refuse`. Its caller validates the result and frees all else. */
export type Builder<D extends FeatureDeclaration> = (values: Resolved<D>, context: BuildContext) => Body;
