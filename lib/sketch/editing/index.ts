import type { Bench, Tool } from "@/lib/sketch/tools/gestures";
import { MirrorTool } from "./copying-tools";
import { CornerTool } from "./corner-tool";
import { ExtendTool, SplitTool, TrimTool } from "./cutting-tools";
import { OffsetTool } from "./offset-tool";

/** The tools that alter what is drawn. Those with `takesSelection` start from what is selected. */
export const EDITING_TOOLS = {
  trim: { make: (bench) => new TrimTool(bench) },
  extend: { make: (bench) => new ExtendTool(bench) },
  split: { make: (bench) => new SplitTool(bench) },
  fillet: { make: (bench) => new CornerTool(bench, "fillet"), takesSelection: true },
  chamfer: { make: (bench) => new CornerTool(bench, "chamfer"), takesSelection: true },
  offset: { make: (bench) => new OffsetTool(bench), takesSelection: true },
  mirror: { make: (bench) => new MirrorTool(bench), takesSelection: true },
} satisfies Record<string, EditingTool>;

export interface EditingTool {
  make(bench: Bench): Tool;
  readonly takesSelection?: boolean;
}

export type EditingToolName = keyof typeof EDITING_TOOLS;
