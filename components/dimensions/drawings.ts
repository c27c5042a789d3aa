import type { Screen } from "@/components/sketcher/screen";
import { type Lens, nearnessOf, project } from "@/components/viewport/lens";
import type { DimensionPlace } from "@/lib/features/dimensions";
import { type DimensionDrawing, drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import type { ConstraintFields } from "@/lib/sketch/model";
import { polar, TURN } from "@/lib/sketch/geometry/plane";
import type { Figure } from "@/lib/sketch/geometry/shapes";
import { add3, cross3, dot3, length3, scale3, subtract3, toWorld, unit3 } from "@/lib/sketch/space";
import type { Frame, Vec2, Vec3 } from "@/lib/sketch/space";

/** A dimension, and the plane on which it is drawn. A length runs along H from that plane's origin. */
export interface Drawn {
  readonly screen: Screen;
  readonly drawing: DimensionDrawing;
}

/** In pixels. */
const STAND_OFF = 44;
/** What is foreshortened to less than this cannot be read. */
const FLATTEST = 0.12;

export const screenOf = (lens: Lens, frame: Frame): Screen => ({
  place: (point) => project(lens, toWorld(frame, point)),
  pixel: 1 / lens.zoom,
  width: lens.width,
  height: lens.height,
});

export const isEdgeOn = (lens: Lens, normal: Vec3): boolean =>
  Math.abs(dot3(normal, lens.frame.normal)) < FLATTEST;

const frameOf = (origin: Vec3, h: Vec3, v: Vec3): Frame => ({ origin, h, v, normal: cross3(h, v) });

const squareTo = (axis: Vec3, vector: Vec3): Vec3 => subtract3(vector, scale3(axis, dot3(vector, axis)));

const lineTo = (end: Vec2): Figure => ({ shape: "line", start: [0, 0], end });

function drawOn(
  lens: Lens,
  frame: Frame,
  figures: readonly Figure[],
  fields: Omit<ConstraintFields, "on">,
): Drawn | undefined {
  const screen = screenOf(lens, frame);
  const named = new Map(figures.map((figure, index) => [String(index), figure]));
  const drawing = drawDimension({ ...fields, on: [...named.keys()] }, named, screen.pixel);
  return drawing && { screen, drawing };
}

function drawLength(lens: Lens, from: readonly Vec3[], direction: Vec3, size: number): Drawn | undefined {
  const across = cross3(lens.frame.normal, direction);
  if (from.length === 0 || length3(across) < FLATTEST) return undefined;
  // To the left or below, which leaves the upper right to diameters and tags.
  const outward = scale3(
    unit3(across),
    dot3(across, add3(lens.frame.h, scale3(lens.frame.v, 0.3))) > 0 ? -1 : 1,
  );
  const clearness = (point: Vec3) => dot3(point, outward) + 0.01 * nearnessOf(lens, point);
  const root = from.reduce((best, point) => (clearness(point) > clearness(best) ? point : best));
  const label: Vec2 = [size / 2, STAND_OFF / lens.zoom];
  return drawOn(lens, frameOf(root, direction, outward), [lineTo([size, 0])], {
    type: "horizontal-distance",
    label,
  });
}

/** A leader from a point to the upper right, whatever the view. */
export function drawLeader(lens: Lens, tip: Vec3, symbol = ""): Drawn {
  const label = polar([0, 0], (1.3 * STAND_OFF) / lens.zoom, TURN / 8);
  return {
    screen: screenOf(lens, { ...lens.frame, origin: tip }),
    drawing: { strokes: [[[0, 0], label]], arrows: [{ tip: [0, 0], direction: [-1, -1] }], label, symbol },
  };
}

/** Nothing, if it cannot be read from where the camera is. `size` is in millimetres or radians. */
export function drawPlace(
  lens: Lens,
  place: DimensionPlace,
  size: number,
  pointOnFace: (role: string) => Vec3 | undefined,
): Drawn | undefined {
  if (place.kind === "length") return drawLength(lens, place.from, place.direction, size);
  if (place.kind === "leader") {
    const tip = pointOnFace(place.role);
    return tip && drawLeader(lens, tip, place.symbol);
  }
  const { centre, axis } = place;
  if (isEdgeOn(lens, axis)) return undefined;
  if (place.kind === "angle") {
    const spoke = squareTo(axis, subtract3(place.from, centre));
    const radius = length3(spoke);
    if (radius === 0) return undefined;
    const h = unit3(spoke);
    const frame = frameOf(subtract3(place.from, spoke), h, scale3(cross3(axis, h), size < 0 ? -1 : 1));
    // The two ends of a whole turn would read as no angle.
    const sweep = Math.min(Math.abs(size), TURN - 1e-4);
    return drawOn(lens, frame, [lineTo([radius, 0]), lineTo(polar([0, 0], radius, sweep))], {
      type: "angle",
      reversed: [false, false],
      label: polar([0, 0], radius + STAND_OFF / lens.zoom, sweep / 2),
    });
  }
  const h = unit3(squareTo(axis, add3(lens.frame.h, scale3(lens.frame.v, 0.6))));
  const radius = Math.abs(place.kind === "diameter" ? size / 2 : size);
  return drawOn(lens, frameOf(centre, h, cross3(axis, h)), [{ shape: "circle", centre: [0, 0], radius }], {
    type: place.kind,
    label: [radius + STAND_OFF / lens.zoom, 0],
  });
}

/** Moves each label up or down until it is clear of those before it. In pixels. */
export function spread(places: readonly Vec2[]): Vec2[] {
  const [width, height] = [44, 19];
  const taken: Vec2[] = [];
  for (const [x, wanted] of places) {
    const isClear = (y: number) =>
      taken.every((other) => Math.abs(other[0] - x) >= width || Math.abs(other[1] - y) >= height);
    taken.push([x, [0, 1, -1, 2, -2].map((row) => wanted + row * height).find(isClear) ?? wanted]);
  }
  return taken;
}
