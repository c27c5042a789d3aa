import { cross3, length3, type Vec3 } from "@/lib/sketch/space";
import { PARALLEL, type Axis, type Form } from "./form";

export const areParallel = (a: Vec3, b: Vec3): boolean => length3(cross3(a, b)) < PARALLEL;

/** A plane gives its H as the first direction and its V as the second. */
export function directionsOfGrid(one: Form | undefined, two: Form | undefined): [Vec3, Vec3] {
  const first = one?.line?.direction ?? one?.plane?.h ?? [1, 0, 0];
  const spare: Vec3 = areParallel(first, [0, 1, 0]) ? [1, 0, 0] : [0, 1, 0];
  return [first, two?.line?.direction ?? (two ?? one)?.plane?.v ?? spare];
}

/** A plane gives its normal. The axis goes through the centre, if there is one. */
export const axisOfCrown = ({ line, plane }: Form = {}, centre?: Vec3): Axis => ({
  point: centre ?? line?.point ?? plane?.origin ?? [0, 0, 0],
  direction: line?.direction ?? plane?.normal ?? [0, 0, 1],
});
