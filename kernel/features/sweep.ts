import type { SweepValues } from "@/lib/features/sweep";
import { chainsOf } from "@/lib/sketch/profile/chains";
import type { Vec3 } from "@/lib/sketch/space";
import type { Body } from "@/kernel/modelling/body";
import { unite } from "@/kernel/modelling/booleans";
import { mergedEnds, sweepAlong } from "@/kernel/modelling/path-sweep";
import { profileWith } from "@/kernel/modelling/thin-profile";
import { supportPlane } from "@/kernel/naming/locate";
import { refuse } from "@/kernel/refusal";
import type { BuildContext } from "./builder";

/** The direction with which the profile keeps its angle. */
function uprightOf({ centreCurve, pulling, surface }: SweepValues, body: Body | undefined): Vec3 {
  if (pulling && surface)
    refuse("The profile can follow a pulling direction or a reference surface. Remove one.");
  if (!surface) return pulling ?? centreCurve.frame.normal;
  if ("plane" in surface) return surface.plane.normal;
  return supportPlane(body ?? refuse("There is no solid to hold the reference surface."), surface.face)
    .normal;
}

/** The material that a rib adds, or that a slot removes. */
export function sweepTool(values: SweepValues, { id, body }: BuildContext, noun: "rib" | "slot"): Body {
  const { frame, elements } = values.centreCurve;
  const [chain, other] = chainsOf(elements);
  if (!chain) refuse(`The ${noun}'s centre curve is empty. Draw a line or a curve in its sketch.`);
  if (other) refuse(`The ${noun}'s centre curve has a gap or a branch. Join its curves end to end.`);
  const sweep = {
    id,
    noun,
    chain,
    frame,
    profile: profileWith(values, values.profile),
    upright: uprightOf(values, body),
  };
  return unite([
    sweepAlong(sweep),
    ...(values.mergeEnds && body ? mergedEnds(sweep, body, noun === "slot") : []),
  ]);
}
