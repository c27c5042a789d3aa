import { pointsOf } from "@/lib/sketch/geometry/shapes";
import { add3, cross3, dot3, length3, scale3, subtract3, toPlane, toWorld, unit3 } from "@/lib/sketch/space";
import type { Frame, Vec3 } from "@/lib/sketch/space";
import type { PlacedSketch, Surroundings } from "./declaration";
import { rimOf } from "./dimensions";
import { flattened, frameAt, PARALLEL, type Axis } from "./form";
import type { HoleValues } from "./hole-fields";
import { headOf } from "./hole-head";

/** Where one hole is drilled. */
export interface Site {
  /** Its origin is the anchor, and the hole runs against its normal. */
  readonly frame: Frame;
  /** How far above its top the hole starts, to clear a curved or slanted face. */
  readonly lead: number;
  /** The point of a sketch that it stands for. */
  readonly point?: string;
}

/** An edge as seen on the support. `inward` is the way in which distances from it count. */
export interface Border extends Axis {
  readonly inward: Vec3;
}

type SketchPoint = Extract<PlacedSketch["elements"][number], { shape: "point" }>;

export const MOST_HOLES = 500;

/** As a cosine: a direction flatter than this would need a lead without end. */
const LEAST_STEEPNESS = 0.05;

/** The points that belong to no curve, construction points only if there is no other; or else the circles' centres. */
export function drillingPoints({ elements }: PlacedSketch): SketchPoint[] {
  const points = elements.filter((element) => element.shape === "point");
  const held = new Set(elements.flatMap(pointsOf));
  const loose = points.filter(({ id, projected }) => !held.has(id) && !projected);
  const centres = new Set(
    elements.flatMap((element) =>
      element.shape === "circle" && !element.construction ? element.centre : [],
    ),
  );
  const choices = [
    loose.filter(({ construction }) => !construction),
    loose,
    points.filter(({ id }) => centres.has(id)),
  ];
  return choices.find((found) => found.length > 0) ?? [];
}

export const flatSupport = ({ support }: HoleValues, around: Surroundings): Frame | undefined =>
  "plane" in support ? support.plane : around.planeOf(support.face);

export function borderOf(
  values: HoleValues,
  key: "edge1" | "edge2",
  plane: Frame,
  around: Surroundings,
): Border {
  const { support, [key]: line } = values;
  const along = flattened(line.direction, plane.normal);
  if (length3(along) < PARALLEL)
    around.refuse(
      "The hole is measured from an edge that is round, or stands square to its face. Pick a straight edge along the face.",
    );
  const [edge] = around.picks[key] ?? [];
  // An edge runs with its first face on the left.
  const isOnRight =
    edge?.kind === "edge" &&
    "face" in support &&
    edge.faces[1].some((origin) => support.face.origins.includes(origin));
  const direction = unit3(along);
  const inward = scale3(cross3(plane.normal, direction), isOnRight ? -1 : 1);
  return { point: toWorld(plane, toPlane(plane, line.point)), direction, inward };
}

function byEdges(values: HoleValues, plane: Frame, around: Surroundings): Vec3 {
  const first = borderOf(values, "edge1", plane, around);
  const start = add3(first.point, scale3(first.inward, values.distance1));
  if (values.position === "edge") return add3(start, scale3(first.direction, values.along));
  const second = borderOf(values, "edge2", plane, around);
  const rate = dot3(first.direction, second.inward);
  if (Math.abs(rate) < PARALLEL) around.refuse("The hole's two edges are parallel. Pick edges that cross.");
  const along = (values.distance2 - dot3(subtract3(start, second.point), second.inward)) / rate;
  return add3(start, scale3(first.direction, along));
}

/** `tangentAt` gives the support's plane near a point, if it is curved. */
function siteOn(
  surface: Frame,
  values: HoleValues,
  around: Surroundings,
  tangentAt?: (near: Vec3) => Frame,
): Site {
  const { direction = surface.normal, reversed } = values;
  const steepness = dot3(direction, surface.normal);
  if (Math.abs(steepness) < LEAST_STEEPNESS)
    around.refuse("The hole's direction runs along its face. Pick a direction that leads into it.");
  const normal = scale3(direction, Math.sign(steepness) * (reversed ? -1 : 1));
  const frame = frameAt(surface.origin, normal);
  if (!tangentAt && !values.direction) return { frame, lead: 0 };
  const { radius } = headOf(values);
  const rises = rimOf(frame, [0, 0], radius).map((point) => {
    const plane = tangentAt?.(point) ?? surface;
    const slope = dot3(normal, plane.normal);
    return Math.abs(slope) < LEAST_STEEPNESS ? 0 : dot3(subtract3(plane.origin, point), plane.normal) / slope;
  });
  const rise = Math.max(0, ...rises);
  return { frame, lead: tangentAt || rise > PARALLEL ? 1.25 * rise + radius / 20 : 0 };
}

function sitesInSketch(values: HoleValues, around: Surroundings): Site[] {
  const { frame } = values.sketch;
  const points = drillingPoints(values.sketch);
  if (points.length === 0) around.refuse("The hole's sketch has no point. Draw one for each hole.");
  if (points.length > MOST_HOLES)
    around.refuse(`The hole's sketch has ${points.length} points, and the limit is ${MOST_HOLES}.`);
  return points.map(({ id, at }) => ({
    ...siteOn({ ...frame, origin: toWorld(frame, at) }, values, around),
    point: id,
  }));
}

export function sitesOf(values: HoleValues, around: Surroundings): Site[] {
  const { position, support, x, y, z } = values;
  if (position === "sketch") return sitesInSketch(values, around);
  const plane = flatSupport(values, around);
  const near = position === "point" ? values.point : position === "space" ? ([x, y, z] as const) : undefined;
  if (plane) {
    const at =
      near ??
      (position === "coordinates" ? toWorld(plane, [values.h, values.v]) : byEdges(values, plane, around));
    return [siteOn({ ...plane, origin: toWorld(plane, toPlane(plane, at)) }, values, around)];
  }
  if (!near || "plane" in support)
    return around.refuse("The hole's face is curved. Place the hole by a point, or by X, Y and Z.");
  const tangentAt = (point: Vec3): Frame => around.tangentAt(support.face, point);
  return [siteOn(tangentAt(near), values, around, tangentAt)];
}
