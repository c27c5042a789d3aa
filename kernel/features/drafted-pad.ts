import type { draftedPad } from "@/lib/features/drafted-pad";
import { add } from "@/kernel/modelling/booleans";
import type { Builder } from "./builder";
import { draftedTool, roundedAtBase } from "./drafted-prism";

export const buildDraftedPad: Builder<typeof draftedPad> = (values, { id, body }) =>
  roundedAtBase(add(body, draftedTool(values, id, "pad")), values, id);
