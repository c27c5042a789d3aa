import type { shaft } from "@/lib/features/shaft";
import { add } from "@/kernel/modelling/booleans";
import type { Builder } from "./builder";
import { revolutionTool } from "./revolution";

export const buildShaft: Builder<typeof shaft> = (values, context) =>
  add(context.body, revolutionTool(values, context, "shaft"));
