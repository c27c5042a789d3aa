import type { HoleValues } from "./hole-fields";
import { countersinkOf } from "./hole-sizes";

/** A hole's mouth, from the top down: a cylinder and then a cone, either of which may have no depth. */
export interface Head {
  readonly radius: number;
  readonly boreDepth: number;
  readonly coneDepth: number;
}

export function headOf(values: HoleValues): Head {
  const { style, diameter, headDiameter, headDepth, headAngle } = values;
  if (style === "simple" || style === "tapered") return { radius: diameter / 2, boreDepth: 0, coneDepth: 0 };
  const [radius, slope] = [headDiameter / 2, Math.tan(headAngle / 2)];
  const coneDepth = (radius - diameter / 2) / slope;
  if (style !== "countersunk")
    return { radius, boreDepth: headDepth, coneDepth: style === "counterdrilled" ? coneDepth : 0 };
  const mode = countersinkOf(values);
  return {
    radius: mode === "depthAngle" ? diameter / 2 + headDepth * slope : radius,
    boreDepth: 0,
    coneDepth: mode === "angleDiameter" ? coneDepth : headDepth,
  };
}
