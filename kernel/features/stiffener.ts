import type { stiffener } from "@/lib/features/stiffener";
import { add } from "@/kernel/modelling/booleans";
import { dimension } from "@/kernel/modelling/extrusion";
import { along, SMALLEST_LENGTH } from "@/kernel/modelling/limits";
import { extrudeOpen, openChainOf } from "@/kernel/modelling/open-profile";
import { sweptBy } from "@/kernel/modelling/sweeps";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildStiffener: Builder<typeof stiffener> = (values, { id, body }) => {
  const { profile, thickness, symmetric, reversed, otherSide } = values;
  if (!body) refuse("There is no solid to stiffen. Add a pad or a shaft before the stiffener.");
  if (thickness < SMALLEST_LENGTH) refuse("The stiffener's thickness must be greater than zero.");
  const chain =
    openChainOf(profile) ?? refuse("A stiffener needs one open profile, such as a line across a corner.");
  const { frame } = profile;
  const course = { chain, frame, body, direction: along(frame, reversed), removes: false, noun: "stiffener" };
  const limits = { first: dimension(thickness), second: dimension(symmetric ? thickness : 0) };
  const web =
    extrudeOpen(course, limits, otherSide, sweptBy(id)) ??
    refuse(
      "The solid does not close the stiffener on either side. Aim both ends of its profile at faces that are as wide as it is thick.",
    );
  return add(body, web);
};
