import type { pad } from "@/lib/features/pad";
import { add } from "@/kernel/modelling/booleans";
import { along, between, isFlat } from "@/kernel/modelling/limits";
import { closedProfile } from "@/kernel/modelling/profile";
import { extrude, sweptBy } from "@/kernel/modelling/sweeps";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildPad: Builder<typeof pad> = ({ profile, reversed, ...limits }, { id, body }) => {
  const span = between(along(profile.frame, reversed), limits);
  if (isFlat(span)) refuse("The pad's length is zero. Give it a length.");
  return add(body, extrude(closedProfile(profile), span, sweptBy(id)));
};
