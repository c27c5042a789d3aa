import type { Vec2 } from "@/lib/sketch/space";

/** One stretch of a loop. `id` is the sketch element that it lies on, which names the faces swept from it. */
export type ProfileCurve = { readonly id: string } & (
  | { readonly shape: "line"; readonly start: Vec2; readonly end: Vec2 }
  /** `middle` is the point half way along. */
  | { readonly shape: "arc"; readonly start: Vec2; readonly middle: Vec2; readonly end: Vec2 }
  | { readonly shape: "circle"; readonly centre: Vec2; readonly radius: number }
);

/** Closed and counter-clockwise: each curve starts exactly where the one before it ends. */
export type Loop = readonly ProfileCurve[];

export interface Region {
  readonly outer: Loop;
  readonly holes: readonly Loop[];
}

export type ProfileOutcome =
  | { readonly ok: true; readonly regions: readonly Region[] }
  /** `at` marks the open ends or the crossings. */
  | { readonly ok: false; readonly message: string; readonly at: readonly Vec2[] };
