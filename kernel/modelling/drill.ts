import type { hole } from "@/lib/features/hole";
import type { HoleValues } from "@/lib/features/hole-fields";
import { headOf } from "@/lib/features/hole-head";
import type { Origin } from "@/lib/features/reference";
import { cross3, scale3, type Frame } from "@/lib/sketch/space";
import { stripOf } from "@/kernel/dress-up/strip";
import { refuse } from "@/kernel/refusal";
import { Body } from "./body";
import { SMALLEST_LENGTH } from "./limits";
import { disc } from "./profile";
import { extrude } from "./sweeps";

type Role = keyof typeof hole.faces;

export type Naming = (role: Role) => readonly Origin[];

/** A corner of the half section, and the role of the face that leads on from it. */
type Corner = readonly [radius: number, depth: number, role: Role];

function mouthOf(values: HoleValues, lead: number): Corner[] {
  const { radius, boreDepth, coneDepth } = headOf(values);
  if (values.style === "simple") return [[radius, -lead, "wall"]];
  if (values.style === "tapered") return [[radius + lead * Math.tan(values.taperAngle / 2), -lead, "wall"]];
  const bore: Corner[] = boreDepth + lead > 0 ? [[radius, -lead, "head"]] : [];
  return [...bore, [radius, boreDepth, "seat"], [values.diameter / 2, boreDepth + coneDepth, "wall"]];
}

function footOf(
  { style, diameter, taperAngle, limit, bottom, bottomAngle }: HoleValues,
  depth: number,
): Corner[] {
  const slope = style === "tapered" ? Math.tan(taperAngle / 2) : 0;
  const radius = diameter / 2 - depth * slope;
  if (radius < SMALLEST_LENGTH) {
    if (limit === "dimension" && radius < -SMALLEST_LENGTH)
      refuse("The tapered hole closes before its depth. Give it a smaller angle or depth.");
    return [[0, diameter / 2 / slope, "bottom"]];
  }
  const tip = bottom === "v" ? radius / Math.tan(bottomAngle / 2) : 0;
  return [
    [radius, depth, "bottom"],
    [0, depth + tip, "bottom"],
  ];
}

/** What a hole removes, from `lead` above the plane `top` down to `depth`, where a V bottom starts. */
export function drillOf(values: HoleValues, top: Frame, lead: number, depth: number, naming: Naming): Body {
  const direction = scale3(top.normal, -1);
  if (values.style === "simple" && values.bottom !== "v") {
    const roles = { start: "top", end: "bottom", side: () => "wall" };
    const rod = extrude(disc(top, [0, 0], values.diameter / 2), { direction, from: -lead, to: depth }, roles);
    return new Body(
      rod.shape,
      rod.origins.map(([role]) => naming(role as Role)),
    );
  }
  const corners: Corner[] = [[0, -lead, "top"], ...mouthOf(values, lead), ...footOf(values, depth)];
  const frame = { origin: top.origin, h: top.h, v: direction, normal: cross3(top.h, direction) };
  const legs = corners.map(([radius, level, role]) => ({
    from: [radius, level] as const,
    origins: naming(role),
  }));
  return stripOf({ frame, isRound: true }, legs);
}
