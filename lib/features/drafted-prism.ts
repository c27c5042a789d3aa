import type { FeatureDeclaration, Resolved } from "./declaration";
import { PROFILE_INPUT, REVERSED, SWEPT_FACES } from "./prism";

const RADIUS = { type: "Length", default: 0.001, section: "Fillets (0 for none)" } as const;

const FIELDS = {
  inputs: {
    ...PROFILE_INPUT,
    base: { kind: "plane", label: "Second limit", missing: "Pick a plane.", optional: true },
  },
  options: {
    neutral: {
      kind: "choice",
      label: "Neutral at",
      choices: { second: "Second limit", first: "First limit" },
      default: "second",
      section: "Draft",
    },
    reversed: REVERSED,
  },
  parameters: {
    angle: {
      label: "Draft angle",
      path: "DraftAngle",
      attribute: "DraftAngle",
      type: "Angle",
      default: Math.PI / 36,
      section: "Draft",
    },
    lateralRadius: {
      ...RADIUS,
      label: "Lateral",
      path: "LateralRadius",
      attribute: "LateralRadius",
      default: 0.003,
    },
    firstRadius: {
      ...RADIUS,
      label: "At first limit",
      path: "FirstLimitRadius",
      attribute: "FirstLimitRadius",
    },
    secondRadius: {
      ...RADIUS,
      label: "At second limit",
      path: "SecondLimitRadius",
      attribute: "SecondLimitRadius",
    },
  },
  faces: { ...SWEPT_FACES, blend: "rounded face", corner: "rounded corner" },
} as const satisfies Partial<FeatureDeclaration>;

/** Narrows from its second limit, which is the sketch's plane unless another is picked, toward its first. */
export type DraftedFields = typeof FIELDS & {
  readonly parameters: {
    readonly length: FeatureDeclaration["parameters"][string] & { readonly type: "Length" };
  };
};

export type DraftedValues = Resolved<DraftedFields>;

export const draftedFields = (size: "Length" | "Depth", usual: number): DraftedFields => ({
  ...FIELDS,
  parameters: {
    length: { label: size, path: `FirstLimit\\${size}`, attribute: size, type: "Length", default: usual },
    ...FIELDS.parameters,
  },
});
