import type { Reference } from "@/lib/features/reference";
import type { Frame } from "@/lib/sketch/space";

export const RENDER_STYLES = ["edged", "shaded", "hiddenLine", "wireframe", "translucent"] as const;

export type RenderStyle = (typeof RENDER_STYLES)[number];

/** Cuts away what lies on the side that the plane's normal points to, or the other side if `flipped`. */
export interface Section {
  readonly on: Reference;
  /** Where that was when it was picked. It serves while that is not on screen. */
  readonly frame: Frame;
  /** In millimetres along the normal. */
  readonly offset: number;
  readonly flipped: boolean;
}

/** How this person looks at the part. */
export interface ViewSettings {
  readonly style: RenderStyle;
  readonly perspective: boolean;
  readonly section: Section | undefined;
  /** Whether what is selected is measured. */
  readonly measuring: boolean;
}

export const FIRST_VIEW: ViewSettings = {
  style: "edged",
  perspective: false,
  section: undefined,
  measuring: false,
};
