import type { pocket } from "@/lib/features/pocket";
import { cut } from "@/kernel/modelling/booleans";
import { against, between, isFlat, throughAll } from "@/kernel/modelling/limits";
import { closedProfile } from "@/kernel/modelling/profile";
import { extrude, sweptBy } from "@/kernel/modelling/sweeps";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildPocket: Builder<typeof pocket> = (
  { profile, reversed, limit, ...limits },
  { id, body },
) => {
  if (!body) refuse("There is no solid for the pocket to cut. Add a pad or a shaft before it.");
  const direction = against(profile.frame, reversed);
  const span =
    limit === "upToLast" ? throughAll(body, profile.frame, direction, limits) : between(direction, limits);
  if (isFlat(span)) refuse("The pocket's depth is zero. Give it a depth.");
  return cut(body, extrude(closedProfile(profile), span, sweptBy(id)), "pocket");
};
