import type { pad } from "@/lib/features/pad";
import { add } from "@/kernel/modelling/booleans";
import type { Builder } from "./builder";
import { prismTool } from "./prism";

export const buildPad: Builder<typeof pad> = (values, context) =>
  add(context.body, prismTool(values, context, "pad"));
