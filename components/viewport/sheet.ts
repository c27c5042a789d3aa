import { findRegion } from "@/lib/sketch/profile/region-names";
import type { RegionName } from "@/lib/sketch/profile/types";
import { toWorld, type Frame, type Vec2 } from "@/lib/sketch/space";
import { CurveSet } from "./curve-set";

export type Triangle = readonly [Vec2, Vec2, Vec2];

const side = (a: Vec2, b: Vec2, [h, v]: Vec2): number =>
  (b[0] - a[0]) * (v - a[1]) - (b[1] - a[1]) * (h - a[0]);

/** One region of a sketch. */
export interface SheetRegion {
  readonly name: RegionName;
  readonly sheet: Sheet;
  /** The whole sketch is a profile as it is, so the region is offered only to a feature that asks for one. */
  readonly isOptional: boolean;
}

/** A flat item in space, a sketch or a plane, as lines and the area that they enclose. */
export class Sheet {
  /** Six numbers for each segment. */
  readonly segments: Float32Array;
  /** Nine numbers for each triangle. */
  readonly triangles: Float32Array;
  /** Segments that are drawn with the others, but neither picked nor highlighted. */
  readonly guides: Float32Array;
  readonly curves: CurveSet<{ start: number; count: number }>;

  constructor(
    readonly id: string,
    readonly frame: Frame,
    polylines: readonly (readonly Vec2[])[],
    private readonly area: readonly Triangle[],
    guides: readonly Vec2[] = [],
    readonly regions: readonly SheetRegion[] = [],
  ) {
    const inSpace = (points: readonly Vec2[]): Float32Array =>
      Float32Array.from(points.flatMap((point) => toWorld(frame, point)));
    this.segments = inSpace(
      polylines.flatMap((line) => line.slice(1).flatMap((end, index) => [line[index]!, end])),
    );
    this.guides = inSpace(guides);
    this.triangles = inSpace(area.flat());
    this.curves = new CurveSet(this.segments, [{ start: 0, count: this.segments.length / 6 }]);
  }

  /** Itself, or the region of it that has a name. */
  part(name: RegionName | undefined): Sheet | undefined {
    const found =
      name &&
      findRegion(
        this.regions.map((region) => region.name),
        name,
      );
    return name ? this.regions.find((region) => region.name === found)?.sheet : this;
  }

  contains(point: Vec2): boolean {
    return this.area.some(([a, b, c]) => {
      const sides = [side(a, b, point), side(b, c, point), side(c, a, point)];
      return (
        side(a, b, c) !== 0 && (sides.every((value) => value >= 0) || sides.every((value) => value <= 0))
      );
    });
  }
}
