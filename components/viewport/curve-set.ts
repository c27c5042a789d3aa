import { Box3, Sphere } from "three";
import { add3, cross3, dot3, length3, scale3, subtract3, type Vec3 } from "@/lib/sketch/space";
import { project, towardViewer, unproject, zoomAt, type Lens } from "./lens";

/** A stretch of segments. */
interface Run {
  readonly start: number;
  readonly count: number;
}

export interface CurveHit<T> {
  readonly curve: T;
  readonly point: Vec3;
  /** From the pointer, in pixels. */
  readonly distance: number;
}

/** Curves made of segments, searched by their distance from a pixel. */
export class CurveSet<T extends Run> {
  /** The centre and radius of a ball around each curve. */
  private readonly balls: Float64Array;

  constructor(
    private readonly segments: Float32Array,
    private readonly curves: readonly T[],
  ) {
    this.balls = new Float64Array(curves.length * 4);
    const [box, ball] = [new Box3(), new Sphere()];
    curves.forEach(({ start, count }, index) => {
      box.setFromArray(segments.subarray(start * 6, (start + count) * 6)).getBoundingSphere(ball);
      ball.center.toArray(this.balls, index * 4);
      this.balls[index * 4 + 3] = ball.radius;
    });
  }

  /** The nearest point of every segment within `reach` pixels. */
  near(lens: Lens, x: number, y: number, reach: number): CurveHit<T>[] {
    const { h, v } = lens.frame;
    const pointer = unproject(lens, x, y);
    const [pointerH, pointerV] = [dot3(pointer, h), dot3(pointer, v)];
    const { balls } = this;
    const hits: CurveHit<T>[] = [];
    for (let at = 0; at < balls.length; at += 4) {
      const across = balls[at]! * h[0] + balls[at + 1]! * h[1] + balls[at + 2]! * h[2] - pointerH;
      const up = balls[at]! * v[0] + balls[at + 1]! * v[1] + balls[at + 2]! * v[2] - pointerV;
      const isFar = lens.perspective
        ? this.isFarInPerspective(at, lens, x, y, reach)
        : across * across + up * up > (balls[at + 3]! + reach / lens.zoom) ** 2;
      if (isFar) continue;
      const curve = this.curves[at / 4]!;
      for (let segment = curve.start; segment < curve.start + curve.count; segment++) {
        const nearest = this.nearestOn(segment, lens, x, y);
        if (nearest.distance <= reach) hits.push({ curve, ...nearest });
      }
    }
    return hits;
  }

  private isFarInPerspective(at: number, lens: Lens, x: number, y: number, reach: number): boolean {
    const centre: Vec3 = [this.balls[at]!, this.balls[at + 1]!, this.balls[at + 2]!];
    const pointer = unproject(lens, x, y);
    const fromSight = length3(cross3(subtract3(centre, pointer), towardViewer(lens, pointer)));
    return fromSight > this.balls[at + 3]! + (2 * reach) / zoomAt(lens, centre);
  }

  private pointAt(at: number): Vec3 {
    return [this.segments[at]!, this.segments[at + 1]!, this.segments[at + 2]!];
  }

  private nearestOn(segment: number, lens: Lens, x: number, y: number): { point: Vec3; distance: number } {
    const [start, end] = [this.pointAt(segment * 6), this.pointAt(segment * 6 + 3)];
    const [startX, startY] = project(lens, start);
    const [endX, endY] = project(lens, end);
    const [runX, runY] = [endX - startX, endY - startY];
    const squared = runX * runX + runY * runY;
    const share =
      squared < 1e-6 ? 0.5 : Math.min(1, Math.max(0, ((x - startX) * runX + (y - startY) * runY) / squared));
    return {
      point: add3(scale3(start, 1 - share), scale3(end, share)),
      distance: Math.hypot(startX + runX * share - x, startY + runY * share - y),
    };
  }
}
