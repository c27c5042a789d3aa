import type { shaft } from "@/lib/features/shaft";
import { H_AXIS, V_AXIS } from "@/lib/sketch/model";
import { add } from "@/kernel/modelling/booleans";
import { closedProfile } from "@/kernel/modelling/profile";
import { crossesAxis, sketchAxis } from "@/kernel/modelling/sketch-axis";
import { ANGLE_TOLERANCE, FULL_TURN, revolve, sweptBy } from "@/kernel/modelling/sweeps";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildShaft: Builder<typeof shaft> = (values, { id, body }) => {
  const { profile: sketch, firstAngle, secondAngle } = values;
  const axisId = { sketch: sketch.axis, h: H_AXIS, v: V_AXIS }[values.axis];
  const axis = sketchAxis(sketch, axisId);
  if (!axis)
    refuse("The shaft has no axis. Draw an axis line in its sketch, or choose the sketch's H or V axis.");
  const angle = firstAngle + secondAngle;
  if (angle > FULL_TURN + ANGLE_TOLERANCE)
    refuse("The shaft's two angles add up to more than a full turn of 360°.");
  if (angle < ANGLE_TOLERANCE) refuse("The shaft's two angles must add up to more than zero.");
  const profile = closedProfile(sketch, axisId);
  if (crossesAxis(profile, axis)) refuse("The profile crosses the shaft's axis. Keep it all on one side.");
  return add(body, revolve(profile, { axis, from: -secondAngle, to: firstAngle }, sweptBy(id)));
};
