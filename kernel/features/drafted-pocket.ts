import type { draftedPocket } from "@/lib/features/drafted-pocket";
import { cut } from "@/kernel/modelling/booleans";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";
import { draftedTool, roundedAtBase } from "./drafted-prism";

export const buildDraftedPocket: Builder<typeof draftedPocket> = (values, { id, body }) => {
  if (!body) refuse("There is no solid for the pocket to cut. Add a pad or a shaft before it.");
  return roundedAtBase(cut(body, draftedTool(values, id, "pocket"), "pocket"), values, id);
};
