import { integral, pointAt, stepsAlong, velocityAt } from "@/lib/sketch/geometry/curves";
import { cross } from "@/lib/sketch/geometry/plane";
import { profileOf } from "@/lib/sketch/profile";

/** By Green's theorem. */
function areaWithin(loop) {
  const swept = loop.map(({ curve, backward }) => {
    const twice = integral(stepsAlong(curve, 128), (at) => cross(pointAt(curve, at), velocityAt(curve, at)));
    return backward ? -twice : twice;
  });
  return Math.abs(swept.reduce((sum, each) => sum + each, 0)) / 2;
}

/** The area of the profile that some elements make. Throws if they make none. */
export function areaOf(elements) {
  const profile = profileOf(elements);
  if (!profile.ok) throw new Error(profile.message);
  return profile.regions.reduce(
    (sum, { outer, holes }) => holes.reduce((rest, hole) => rest - areaWithin(hole), sum + areaWithin(outer)),
    0,
  );
}
