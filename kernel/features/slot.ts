import type { slot } from "@/lib/features/slot";
import { cut } from "@/kernel/modelling/booleans";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";
import { sweepTool } from "./sweep";

export const buildSlot: Builder<typeof slot> = (values, context) => {
  if (!context.body) refuse("There is no solid for the slot to cut. Add a pad or a shaft before it.");
  return cut(context.body, sweepTool(values, context, "slot"), "slot");
};
