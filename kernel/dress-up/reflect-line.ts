import type { Origin } from "@/lib/features/reference";
import { distance } from "@/lib/sketch/geometry/plane";
import {
  add3,
  cross3,
  dot3,
  scale3,
  subtract3,
  toPlane,
  toWorld,
  type Frame,
  type Vec2,
} from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import type { Body } from "@/kernel/modelling/body";
import { compoundOf } from "@/kernel/occt/shapes";
import { TOLERANCE } from "@/kernel/occt/space";
import { refuse } from "@/kernel/refusal";
import { distanceBetween, vertexAt } from "@/kernel/regions";
import type { Slope } from "./draft";
import { derived } from "./marks";
import { stripOf, type Ends, type Leg } from "./strip";
import { extentAlong, isParallel, isSquare, type Survey } from "./survey";

/** The material under the tangent of a circle about the origin, on the side of positive H, down to `floor`. */
function wedge(
  radius: number,
  angle: number,
  floor: number,
  origins: readonly Origin[],
  base: readonly Origin[],
): Leg[] {
  const touch: Vec2 = [radius * Math.cos(angle), radius * Math.sin(angle)];
  const foot: Vec2 = [touch[0] + (touch[1] - floor) * Math.tan(angle), floor];
  const widest: Vec2 = floor > 0 ? [Math.sqrt(radius ** 2 - floor ** 2), floor] : [radius, 0];
  const under: Vec2 = [widest[0], floor];
  return [
    { from: touch, origins },
    { from: foot, origins: base },
    ...(distance(under, widest) > TOLERANCE ? [{ from: under, origins }] : []),
    { from: widest, centre: [0, 0], origins },
  ];
}

/** The cylinder's own ends. Refuses if one is not flat and square to it. */
function endsOf(survey: Survey, face: number, { origin, normal }: Frame): Ends {
  const [start, end] = extentAlong(survey.names.face(face), normal).map((height) => {
    const cap = survey.neighbours(face).find((other) => {
      const plane = survey.plane(other);
      return (
        plane && isParallel(plane.normal, normal) && Math.abs(dot3(plane.point, normal) - height) < TOLERANCE
      );
    });
    if (cap === undefined) {
      refuse("A reflect line draft needs a flat, square face at each end of {0}.", {
        subjects: [survey.names.faceReference(face)],
      });
    }
    return { height: height - dot3(origin, normal), origins: survey.body.origins[cap]! };
  });
  return [start!, end!];
}

/**
 * The wedges that draft a cylinder from the lines where it already has the draft angle. They reach the parting
 * plane, or else the foot of the walls that the cylinder runs into.
 */
export function reflectWedges(
  survey: Survey,
  face: number,
  { pull, angle }: Slope,
  parting: Plane | undefined,
  feature: string,
): Body[] {
  const subjects = [survey.names.faceReference(face)];
  const cylinder = survey.cylinder(face);
  if (!cylinder || !isSquare(cylinder.direction, pull) || (parting && !isParallel(parting.normal, pull))) {
    refuse(
      "A reflect line draft is built only on cylinders, with their axes and the parting plane square to the pulling direction. It cannot be built on {0}.",
      { subjects },
    );
  }
  const { point: origin, direction, radius } = cylinder;
  const rim = survey.sample(face, survey.edgesOf(face)[0]!);
  if (dot3(rim.normal, subtract3(rim.point, origin)) < 0)
    refuse("A reflect line draft needs a face that bulges, and {0} is hollow.", { subjects });
  const origins = derived(feature, "drafted", survey.body.origins[face]!);
  const base = derived(feature, "parting", survey.body.origins[face]!);
  const wedges = (parting ? [1, -1] : [1]).flatMap((way) =>
    [1, -1].flatMap((side) => {
      const v = scale3(pull, way);
      const h = scale3(cross3(v, direction), side);
      const frame = { origin, h, v, normal: cross3(h, v) };
      const walls = survey.edgesOf(face).flatMap((edge) => {
        const isWidest = distance(toPlane(frame, survey.sample(face, edge).point), [radius, 0]) < TOLERANCE;
        return isWidest && survey.curve(edge) === "line" && survey.isSmooth(edge)
          ? [survey.across(edge, face)]
          : [];
      });
      const lowest = (faces: number[]) =>
        extentAlong(compoundOf(faces.map((each) => survey.names.face(each))), v)[0] - dot3(origin, v);
      const foot = walls.length > 0 ? lowest(walls) : Math.max(0, lowest([face]));
      const level = parting && dot3(subtract3(parting.point, origin), v);
      if (level !== undefined && level < foot - TOLERANCE && walls.length === 0) return [];
      const floor = level ?? foot;
      if (floor > radius * Math.sin(angle) - TOLERANCE) return [];
      const legs = wedge(radius, angle, floor, origins, base);
      const ends = endsOf(survey, face, frame);
      const middle = toWorld(
        { ...frame, origin: add3(origin, scale3(frame.normal, (ends[0].height + ends[1].height) / 2)) },
        legs[0]!.from,
      );
      return distanceBetween(vertexAt(middle), survey.names.face(face)) < TOLERANCE
        ? [stripOf({ frame }, legs, ends)]
        : [];
    }),
  );
  return wedges.length > 0
    ? wedges
    : refuse(
        "There is no reflect line on {0} for this direction and angle. Reverse the direction, or move the parting plane.",
        { subjects },
      );
}
