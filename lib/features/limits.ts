import type { Frame } from "@/lib/sketch/space";
import type { FaceReference } from "./reference";

/** The ways in which an extrusion can end, as the choices of an option. */
export const LIMIT_MODES = {
  dimension: "Dimension",
  upToNext: "Up to next",
  upToLast: "Up to last",
  upToPlane: "Up to plane",
  upToSurface: "Up to surface",
} as const;

export type LimitMode = keyof typeof LIMIT_MODES;

export const needsSurface = (mode: unknown): boolean => mode === "upToPlane" || mode === "upToSurface";

export interface Limit {
  readonly mode: LimitMode;
  /** Counts for `dimension` alone. */
  readonly length: number;
  /** For the other modes: how much further it runs. */
  readonly offset?: number;
  readonly surface?: { readonly plane: Frame } | { readonly face: FaceReference };
}
