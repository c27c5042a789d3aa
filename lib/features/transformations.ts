import { number } from "./datum-fields";
import { declareFeature, type OptionValues } from "./declaration";

const isPicked = ({ directionType }: OptionValues) => directionType === "picked";
const byComponents = (options: OptionValues) => !isPicked(options);
const always = () => true;

export const translate = declareFeature({
  type: "translate",
  name: "Translate",
  label: "Translate",
  help: "Moves the solid along a direction.",
  yields: "solid",
  inputs: {
    direction: {
      kind: "direction",
      label: "Along",
      missing: "Pick a line, an edge or a plane.",
      when: isPicked,
    },
  },
  options: {
    directionType: {
      kind: "choice",
      label: "Direction",
      choices: { picked: "A line or a plane", components: "Components" },
      default: "picked",
    },
  },
  parameters: {
    directionX: number("Real", "X", 1, byComponents),
    directionY: number("Real", "Y", 0, byComponents),
    directionZ: number("Real", "Z", 0, byComponents),
    distance: number("Length", "Distance", 0.02, always),
  },
  faces: {},
});

export const rotate = declareFeature({
  type: "rotate",
  name: "Rotate",
  label: "Rotate",
  help: "Turns the solid about an axis.",
  yields: "solid",
  inputs: {
    axis: { kind: "lineOrPlane", label: "Axis", missing: "Pick a line, an edge, a round face or a plane." },
  },
  options: {},
  parameters: { angle: number("Angle", "Angle", Math.PI / 2, always) },
  faces: {},
});

export const symmetry = declareFeature({
  type: "symmetry",
  name: "Symmetry",
  label: "Symmetry",
  help: "Replaces the solid with its image in a plane, a line or a point.",
  yields: "solid",
  inputs: { reference: { kind: "element", label: "About", missing: "Pick a plane, a line or a point." } },
  options: {},
  parameters: {},
  faces: {},
});

export const scaling = declareFeature({
  type: "scaling",
  name: "Scaling",
  label: "Scale",
  help: "Makes the solid larger or smaller about a point.",
  yields: "solid",
  inputs: { centre: { kind: "point", label: "Centre", optional: true, missing: "The origin" } },
  options: {},
  parameters: { ratio: number("Real", "Ratio", 2, always) },
  faces: {},
});
