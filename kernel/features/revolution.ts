import { type RevolutionValues, withChosenAxis } from "@/lib/features/revolution";
import { dot3, subtract3 } from "@/lib/sketch/space";
import type { Body } from "@/kernel/modelling/body";
import { crossesAxis, sketchAxis } from "@/kernel/modelling/sketch-axis";
import { ANGLE_TOLERANCE, FULL_TURN, revolve, sweptBy } from "@/kernel/modelling/sweeps";
import { profileWith } from "@/kernel/modelling/thin-profile";
import { refuse } from "@/kernel/refusal";
import type { BuildContext } from "./builder";

function liesInSketch({ profile: { frame }, line }: RevolutionValues): boolean {
  const gap = dot3(subtract3(line.point, frame.origin), frame.normal);
  return Math.abs(gap) < 1e-3 && Math.abs(dot3(line.direction, frame.normal)) < 1e-6;
}

/** The material that a shaft adds, or that a groove removes. */
export function revolutionTool(values: RevolutionValues, { id }: BuildContext, noun: string): Body {
  const { firstAngle, secondAngle } = values;
  if (values.axis === "picked" && !liesInSketch(values))
    refuse(`The ${noun}'s axis is not in its sketch's plane. Pick a line that is.`);
  const sketch = withChosenAxis(values);
  const axis = sketchAxis(sketch, sketch.axis);
  if (!axis)
    refuse(`The ${noun} has no axis. Draw an axis line in its sketch, or choose the sketch's H or V axis.`);
  const angle = firstAngle + secondAngle;
  if (angle > FULL_TURN + ANGLE_TOLERANCE)
    refuse(`The ${noun}'s two angles add up to more than a full turn of 360°.`);
  if (angle < ANGLE_TOLERANCE) refuse(`The ${noun}'s two angles must add up to more than zero.`);
  const profile = profileWith(values, { ...sketch, axis: values.profile.axis }, sketch.axis);
  if (crossesAxis(profile, axis)) refuse(`The profile crosses the ${noun}'s axis. Keep it all on one side.`);
  return revolve(profile, { axis, from: -secondAngle, to: firstAngle }, sweptBy(id));
}
