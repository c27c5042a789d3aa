import { add3, dot3, scale3, subtract3, toPlane, type Frame, type Vec2, type Vec3 } from "@/lib/sketch/space";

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

/** An orthographic view as plain data. Its frame's `h` points right, `v` up and `normal` at the viewer. */
export interface Lens {
  readonly frame: Frame;
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
}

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
  return [lens.width / 2 + h * lens.zoom, lens.height / 2 - v * lens.zoom];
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
  const facing = dot3(lens.frame.normal, plane.normal);
  if (Math.abs(facing) < PARALLEL) return undefined;
  const start = unproject(lens, x, y);
  const distance = dot3(subtract3(plane.origin, start), plane.normal) / facing;
  return toPlane(plane, add3(start, scale3(lens.frame.normal, distance)));
}

/** The SVG transform that lays text on a plane, at its origin and at the text's own size. */
export function textTransform(lens: Lens, { origin, h, v }: Frame): string {
  const { h: right, v: up } = lens.frame;
  return `matrix(${[dot3(h, right), -dot3(h, up), -dot3(v, right), dot3(v, up), ...project(lens, origin)].join(" ")})`;
}
