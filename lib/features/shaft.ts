import { H_AXIS, V_AXIS } from "@/lib/sketch/model";
import { declareFeature } from "./declaration";
import { anglesAbout } from "./dimensions";
import { PROFILE_INPUT, SWEPT_FACES } from "./prism";

/** The first angle turns about the axis by the right-hand rule, and the second the other way. */
export const shaft = declareFeature({
  type: "shaft",
  name: "Shaft",
  label: "Shaft",
  help: "Adds material by revolving a sketch about an axis.",
  yields: "solid",
  inputs: PROFILE_INPUT,
  options: {
    axis: {
      kind: "choice",
      label: "Axis",
      choices: { sketch: "The sketch's axis line", h: "The sketch's H axis", v: "The sketch's V axis" },
      default: "sketch",
    },
  },
  parameters: {
    firstAngle: {
      label: "First angle",
      path: "FirstAngle",
      attribute: "FirstAngle",
      type: "Angle",
      default: 2 * Math.PI,
    },
    secondAngle: {
      label: "Second angle",
      path: "SecondAngle",
      attribute: "SecondAngle",
      type: "Angle",
      default: 0,
    },
  },
  faces: SWEPT_FACES,
  dimensions: ({ profile, axis }) =>
    anglesAbout(profile, { sketch: profile.axis, h: H_AXIS, v: V_AXIS }[axis]),
});
