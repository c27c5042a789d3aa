import {
  add3,
  dot3,
  scale3,
  subtract3,
  toPlane,
  unit3,
  type Frame,
  type Vec2,
  type Vec3,
} from "@/lib/sketch/space";

/** Where the camera stands. Angles are in radians: both 0 looks down on the xy plane, with x to the right. */
export interface Pose {
  /** The point at the middle of the view. */
  readonly target: Vec3;
  /** The turn about z, from the front toward the right. */
  readonly azimuth: number;
  /** The angle down from z. */
  readonly polar: number;
  /** CSS pixels to a millimetre. */
  readonly zoom: number;
}

export type Orientation = Pick<Pose, "azimuth" | "polar">;

/** A view as plain data. Its frame's `h` points right, `v` up and `normal` at the viewer. */
export interface Lens {
  readonly frame: Frame;
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
  /** `zoom` then holds only at the depth of the frame's origin. */
  readonly perspective?: boolean;
}

/** The eye's distance from the target, in heights of the view. It sees about 30° from top to bottom. */
export const FOCAL_LENGTH = 1.9;

export const eyeDistanceOf = ({ perspective, height, zoom }: Lens): number =>
  perspective ? (FOCAL_LENGTH * height) / zoom : Infinity;

export const eyeOf = (lens: Lens): Vec3 | undefined =>
  lens.perspective ? add3(lens.frame.origin, scale3(lens.frame.normal, eyeDistanceOf(lens))) : undefined;

/** The unit vector from a point toward the viewer. */
export function towardViewer(lens: Lens, point: Vec3): Vec3 {
  const eye = eyeOf(lens);
  return eye ? unit3(subtract3(eye, point)) : lens.frame.normal;
}

/** Pixels to a millimetre at a point. What is behind the eye is thrown far out of the view. */
export const zoomAt = (lens: Lens, point: Vec3): number =>
  lens.perspective
    ? lens.zoom / Math.max(1e-3, 1 - nearnessOf(lens, point) / eyeDistanceOf(lens))
    : lens.zoom;

const PARALLEL = 1e-4;

export function frameOfPose({ target, azimuth, polar }: Omit<Pose, "zoom">): Frame {
  const [sinAzimuth, cosAzimuth] = [Math.sin(azimuth), Math.cos(azimuth)];
  const [sinPolar, cosPolar] = [Math.sin(polar), Math.cos(polar)];
  return {
    origin: target,
    h: [cosAzimuth, sinAzimuth, 0],
    v: [-cosPolar * sinAzimuth, cosPolar * cosAzimuth, sinPolar],
    normal: [sinPolar * sinAzimuth, -sinPolar * cosAzimuth, cosPolar],
  };
}

/** Looks from a direction with z up. Straight above or below, `right` settles the turn. */
export function orientationFrom([x, y, z]: Vec3, right: Vec3 = [1, 0, 0]): Orientation {
  const level = Math.hypot(x, y);
  return {
    azimuth: level < PARALLEL ? Math.atan2(right[1], right[0]) : Math.atan2(x, -y),
    polar: Math.atan2(level, z),
  };
}

/** In CSS pixels from the view's top left corner. */
export function project(lens: Lens, point: Vec3): [number, number] {
  const [h, v] = toPlane(lens.frame, point);
  const zoom = zoomAt(lens, point);
  return [lens.width / 2 + h * zoom, lens.height / 2 - v * zoom];
}

/** The point under a pixel, at the depth of the camera's target. */
export function unproject({ frame, zoom, width, height }: Lens, x: number, y: number): Vec3 {
  const across = scale3(frame.h, (x - width / 2) / zoom);
  return add3(frame.origin, add3(across, scale3(frame.v, (height / 2 - y) / zoom)));
}

/** Greater for points nearer to the viewer. */
export const nearnessOf = ({ frame }: Lens, point: Vec3): number =>
  dot3(subtract3(point, frame.origin), frame.normal);

/** A plane seen edge on has no point under the pixel. */
export function pointOnPlane(lens: Lens, plane: Frame, x: number, y: number): Vec2 | undefined {
  const start = unproject(lens, x, y);
  const toward = towardViewer(lens, start);
  const facing = dot3(toward, plane.normal);
  if (Math.abs(facing) < PARALLEL) return undefined;
  const distance = dot3(subtract3(plane.origin, start), plane.normal) / facing;
  return toPlane(plane, add3(start, scale3(toward, distance)));
}

/** The SVG transform that lays text on a plane, at its origin and at the text's own size. */
export function textTransform(lens: Lens, { origin, h, v }: Frame): string {
  const { h: right, v: up } = lens.frame;
  return `matrix(${[dot3(h, right), -dot3(h, up), -dot3(v, right), dot3(v, up), ...project(lens, origin)].join(" ")})`;
}
