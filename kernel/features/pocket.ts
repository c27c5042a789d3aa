import type { pocket } from "@/lib/features/pocket";
import { cut } from "@/kernel/modelling/booleans";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";
import { prismTool } from "./prism";

export const buildPocket: Builder<typeof pocket> = (values, context) => {
  if (!context.body) refuse("There is no solid for the pocket to cut. Add a pad or a shaft before it.");
  return cut(context.body, prismTool(values, context, "pocket"), "pocket");
};
