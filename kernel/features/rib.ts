import type { rib } from "@/lib/features/rib";
import { add } from "@/kernel/modelling/booleans";
import type { Builder } from "./builder";
import { sweepTool } from "./sweep";

export const buildRib: Builder<typeof rib> = (values, context) =>
  add(context.body, sweepTool(values, context, "rib"));
