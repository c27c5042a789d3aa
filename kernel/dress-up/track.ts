import { frameAlong } from "@/lib/features/form";
import { dot, leftOf, scale, TURN, unit } from "@/lib/sketch/geometry/plane";
import {
  add3,
  cross3,
  dot3,
  length3,
  scale3,
  subtract3,
  toPlane,
  unit3,
  type Frame,
  type Vec2,
  type Vec3,
} from "@/lib/sketch/space";
import { TOLERANCE, type Axis } from "@/kernel/occt/space";
import { isParallel, type Survey } from "./survey";

/**
 * The path of a section that is drawn in `frame`: straight along the normal, or once round the V axis. Where all
 * faces concerned follow one track, a dress-up is a problem in the plane, and can be constructed exactly.
 */
export interface Track {
  readonly frame: Frame;
  readonly isRound?: boolean;
  /** Of a straight track whose section shrinks to a point. */
  readonly apex?: Vec3;
}

/** A face in section: a line from `point` along `inward`, with `normal` out of the material. */
export interface Wall {
  readonly face: number;
  readonly edge: number;
  readonly point: Vec2;
  readonly normal: Vec2;
  readonly inward: Vec2;
}

export function frameAcross(origin: Vec3, normal: Vec3): Frame {
  const { v: h, normal: v } = frameAlong(origin, normal);
  return { origin, h, v, normal };
}

export function roundTrack({ point, direction }: Axis, through: Vec3): Track {
  const h = unit3(cross3(cross3(direction, subtract3(through, point)), direction));
  return { frame: { origin: point, h, v: direction, normal: cross3(h, direction) }, isRound: true };
}

/** That of a straight edge or of a whole circle. */
export function trackOf(survey: Survey, edge: number): Track | undefined {
  const curve = survey.curve(edge);
  if (curve === "other") return undefined;
  const { point, tangent } = survey.sample(survey.edge(edge).faces[0], edge, curve === "line" ? 0.5 : 0);
  if (curve === "line") return { frame: frameAcross(point, tangent) };
  const girth = TURN * length3(subtract3(point, curve.point));
  return Math.abs(survey.length(edge) - girth) < TOLERANCE ? roundTrack(curve, point) : undefined;
}

export function follows(survey: Survey, { frame, isRound }: Track, edge: number): boolean {
  const other = trackOf(survey, edge);
  if (!other || other.isRound !== isRound) return false;
  if (!isRound) return isParallel(frame.normal, other.frame.normal);
  const aside = length3(cross3(subtract3(other.frame.origin, frame.origin), frame.v));
  return isParallel(frame.v, other.frame.v) && aside < TOLERANCE;
}

/** The face as seen from one of its edges, unless its section is curved. */
export function wallOf(survey: Survey, track: Track, face: number, edge: number): Wall | undefined {
  const { point, tangent, normal, inward } = survey.sample(face, edge);
  if (!(track.isRound ? survey.isStraightInSection(face) : survey.plane(face))) return undefined;
  const { frame } = track.isRound
    ? roundTrack({ point: track.frame.origin, direction: track.frame.v }, point)
    : track;
  const travel = dot3(subtract3(frame.origin, point), frame.normal) / dot3(tangent, frame.normal);
  const flat = (arrow: Vec3): Vec2 => unit([dot3(arrow, frame.h), dot3(arrow, frame.v)]);
  const along = leftOf(flat(normal));
  return {
    face,
    edge,
    point: toPlane(frame, add3(point, scale3(tangent, travel))),
    normal: flat(normal),
    inward: scale(along, Math.sign(dot(along, flat(inward)))),
  };
}
