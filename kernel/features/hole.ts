import type { hole } from "@/lib/features/hole";
import { faceOrigin } from "@/lib/features/reference";
import { cut } from "@/kernel/modelling/booleans";
import { against, beyond, SMALLEST_LENGTH } from "@/kernel/modelling/limits";
import { disc } from "@/kernel/modelling/profile";
import { extrude } from "@/kernel/modelling/sweeps";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildHole: Builder<typeof hole> = (values, { id, body }) => {
  const { support, limit, reversed, diameter, h, v } = values;
  if (!body) refuse("There is no solid for the hole to cut. Add a pad or a shaft before it.");
  if (diameter < SMALLEST_LENGTH) refuse("The hole's diameter must be greater than zero.");
  const direction = against(support, reversed);
  const depth = limit === "upToLast" ? beyond(body, support, direction) : values.depth;
  if (depth < SMALLEST_LENGTH) refuse("The hole's depth must be greater than zero.");
  const origins = {
    start: faceOrigin(id, "top"),
    end: faceOrigin(id, "bottom"),
    side: () => faceOrigin(id, "wall"),
  };
  const drill = extrude(disc(support, [h, v], diameter / 2), { direction, from: 0, to: depth }, origins);
  return cut(body, drill, "hole");
};
