import { pointsAlong } from "@/lib/sketch/geometry/curves";
import type { SketchElement } from "@/lib/sketch/model";
import { dot, polar, TURN } from "@/lib/sketch/geometry/plane";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import {
  cross3,
  type Frame,
  length3,
  scale3,
  subtract3,
  toWorld,
  unit3,
  type Vec2,
  type Vec3,
} from "@/lib/sketch/space";

/**
 * Where a parameter is drawn in space. Its size is the parameter's value, so a drawing follows a drag at once.
 * Directions and axes are unit vectors.
 */
export type DimensionPlace =
  /** Runs from whichever of `from` is clearest to see. A `signed` one may be dragged to zero and past it. */
  | {
      readonly kind: "length";
      readonly from: readonly Vec3[];
      readonly direction: Vec3;
      readonly signed?: boolean;
    }
  | { readonly kind: "diameter" | "radius"; readonly centre: Vec3; readonly axis: Vec3 }
  /** Turns from the point `from` about an axis through `centre`, by the right-hand rule. */
  | { readonly kind: "angle"; readonly centre: Vec3; readonly axis: Vec3; readonly from: Vec3 }
  /** Points at one of the feature's faces that has this role. `symbol` goes before the number. */
  | { readonly kind: "leader"; readonly role: string; readonly symbol?: string };

/** By parameter. One that is left out is listed in a tag. */
export type DimensionPlaces<Key extends PropertyKey = string> = { readonly [K in Key]?: DimensionPlace };

interface Drawing {
  readonly frame: Frame;
  readonly elements: readonly SketchElement[];
}

const HEADINGS = Array.from({ length: 16 }, (_, index) => (index * TURN) / 16);

/** Points around a circle. */
export const rimOf = (frame: Frame, centre: Vec2, radius: number): Vec3[] =>
  HEADINGS.map((heading) => toWorld(frame, polar(centre, radius, heading)));

/** The outermost points of a sketch's profile. */
export function outlineOf(sketch: Drawing): Vec3[] {
  const figures = figuresOf(sketch.elements);
  const points = sketch.elements.flatMap(({ id, construction }) => {
    const figure = figures.get(id);
    return !figure || construction || figure.shape === "point" ? [] : pointsAlong(figure, HEADINGS.length);
  });
  if (points.length === 0) return [];
  const furthest = HEADINGS.map((heading) => polar([0, 0], 1, heading)).map((toward) =>
    points.reduce((best, point) => (dot(point, toward) > dot(best, toward) ? point : best)),
  );
  return [...new Set(furthest)].map((point) => toWorld(sketch.frame, point));
}

/** The two angles through which a profile turns about one of its sketch's lines, from its furthest point. */
export function anglesAbout(
  sketch: Drawing,
  line: string | undefined,
): DimensionPlaces<"firstAngle" | "secondAngle"> {
  const figure = figuresOf(sketch.elements).get(line ?? "");
  if (figure?.shape !== "line") return {};
  const centre = toWorld(sketch.frame, figure.start);
  const axis = unit3(subtract3(toWorld(sketch.frame, figure.end), centre));
  const reach = (point: Vec3) => length3(cross3(axis, subtract3(point, centre)));
  const from = outlineOf(sketch).reduce((best, point) => (reach(point) > reach(best) ? point : best), centre);
  if (from === centre) return {};
  return {
    firstAngle: { kind: "angle", centre, axis, from },
    secondAngle: { kind: "angle", centre, axis: scale3(axis, -1), from },
  };
}
