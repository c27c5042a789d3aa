import { boundsOf, type Curve, endsOf, nearestOn } from "@/lib/sketch/geometry/curves";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import { add, distance, leftOf, length, midpoint, scale } from "@/lib/sketch/geometry/plane";
import { type Chain, headingAt, headingNear } from "@/lib/sketch/profile/chains";
import type { ProfileCurve } from "@/lib/sketch/profile/types";
import { add3, cross3, dot3, length3, scale3, subtract3, toPlane, toWorld, unit3 } from "@/lib/sketch/space";
import type { Frame, Vec2, Vec3 } from "@/lib/sketch/space";
import { refuse } from "@/kernel/refusal";
import type { Profile } from "./profile";

export interface PathSweep {
  readonly id: string;
  readonly noun: string;
  readonly profile: Profile;
  /** The centre curve, and its plane. */
  readonly chain: Chain;
  readonly frame: Frame;
  /** The direction with which the profile keeps its angle. */
  readonly upright: Vec3;
}

export type End = "start" | "end";

export const arrowIn = (frame: Frame, arrow: Vec2): Vec3 => subtract3(toWorld(frame, arrow), frame.origin);

/** The axes that carry the profile at a place on the centre curve. */
export function carrier({ frame, upright, noun }: PathSweep, at: Vec2, heading: Vec2): Frame {
  const across = cross3(upright, arrowIn(frame, heading));
  if (length3(across) < 1e-3)
    refuse(`The ${noun}'s centre curve runs along its pulling direction. Pick another.`);
  const v = unit3(across);
  return { origin: toWorld(frame, at), h: cross3(v, upright), v, normal: upright };
}

/** Where the profile's plane crosses the centre curve nearest to the profile, or else the nearest end. */
function station(sweep: PathSweep): Frame {
  const { profile, chain, frame, noun } = sweep;
  const { low, high } = boundsOf(profile.regions[0]!.outer[0]!.curve);
  const place = toWorld(profile.frame, midpoint(low, high));
  const near = toPlane(frame, place);
  const slope: Vec2 = [dot3(profile.frame.normal, frame.h), dot3(profile.frame.normal, frame.v)];
  if (length(slope) < 1e-3)
    refuse(`The ${noun}'s profile is parallel to its centre curve. Draw it on a plane across the curve.`);
  const foot = add(
    near,
    scale(slope, dot3(subtract3(place, toWorld(frame, near)), profile.frame.normal) / length(slope) ** 2),
  );
  const reach = chain.reduce(
    (sum, { curve }) => sum + distance(foot, boundsOf(curve).low) + distance(foot, boundsOf(curve).high),
    1,
  );
  const along = scale(leftOf(slope), reach / length(slope));
  const trace: Curve = { shape: "line", start: add(foot, scale(along, -1)), end: add(foot, along) };
  const placesBy = (find: (curve: Curve) => Vec2[]) =>
    chain.flatMap((link) => find(link.curve).map((at) => ({ at, heading: headingNear(link, at) })));
  const squareness = ({ heading }: { heading: Vec2 }) =>
    Math.abs(dot3(arrowIn(frame, heading), profile.frame.normal));
  const crossings = placesBy((curve) => contactsOf(curve, trace)).filter((each) => squareness(each) > 1e-3);
  const places =
    crossings.length > 0 ? crossings : placesBy((curve) => [...endsOf(curve), nearestOn(curve, near)]);
  const rank = (each: (typeof places)[number]) => distance(each.at, near) - 0.01 * squareness(each);
  const best = places.sort((a, b) => rank(a) - rank(b))[0]!;
  if (squareness(best) < 1e-3)
    refuse(`The ${noun}'s centre curve lies in its profile's plane. Draw the profile across it.`);
  return carrier(sweep, best.at, best.heading);
}

/** Gives the profile as it stands at either end of any curve of the chain. */
export function placer(sweep: PathSweep): (link: ProfileCurve, end: End) => Profile {
  const from = station(sweep);
  const { origin, h, v, normal } = sweep.profile.frame;
  return (link, end) => {
    const to = carrier(sweep, link[end], headingAt(link, end));
    const turned = (arrow: Vec3): Vec3 =>
      (["h", "v", "normal"] as const).map((axis) => scale3(to[axis], dot3(arrow, from[axis]))).reduce(add3);
    const frame = {
      origin: add3(to.origin, turned(subtract3(origin, from.origin))),
      h: turned(h),
      v: turned(v),
    };
    return { ...sweep.profile, frame: { ...frame, normal: turned(normal) } };
  };
}
