import type { groove } from "@/lib/features/groove";
import { cut } from "@/kernel/modelling/booleans";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";
import { revolutionTool } from "./revolution";

export const buildGroove: Builder<typeof groove> = (values, context) => {
  if (!context.body) refuse("There is no solid for the groove to cut. Add a pad or a shaft before it.");
  return cut(context.body, revolutionTool(values, context, "groove"), "groove");
};
