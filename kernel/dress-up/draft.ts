import { faceOrigin, type Origin } from "@/lib/features/reference";
import { dot3, scale3, subtract3, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import { Body } from "@/kernel/modelling/body";
import { add, cut } from "@/kernel/modelling/booleans";
import { FaceNames } from "@/kernel/naming/history";
import { areaOf, volumeOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import { compoundOf, drain, ShapeIndex, subShapes } from "@/kernel/occt/shapes";
import { direction, point, TOLERANCE } from "@/kernel/occt/space";
import { facesMarked, marked, moved, unmarked } from "./marks";
import { halfSpace } from "./strip";
import { extentAlong, type Survey } from "./survey";

/** A face, which turns about the curve where it meets the `neutral` plane. */
export interface Hinge {
  readonly face: number;
  readonly neutral: Plane;
}

/** A positive angle takes material away on the side of the neutral plane that `pull` points to. */
export interface Slope {
  readonly pull: Vec3;
  readonly angle: number;
}

type Rename = (origins: readonly Origin[]) => readonly Origin[];

/** Tilts faces and those tangent to them, and extends or trims their neighbours to suit. */
export function tilt(
  body: Body,
  hinges: readonly Hinge[],
  { pull, angle }: Slope,
  rename: Rename,
): Body | undefined {
  if (hinges.length === 0) return body;
  const faces = subShapes(body.shape, "FACE");
  const maker = own(new oc.BRepOffsetAPI_DraftAngle(body.shape));
  for (const { face, neutral } of hinges) {
    const plane = own(new oc.gp_Pln(point(neutral.point), direction(neutral.normal)));
    maker.Add(own(oc.TopoDS.Face(faces[face]!)), direction(pull), angle, plane, true);
    if (!maker.AddDone()) return undefined;
  }
  maker.Build();
  if (!maker.IsDone()) return undefined;
  const tilted = new ShapeIndex(drain(maker.ModifiedFaces()));
  if (hinges.some(({ face }) => tilted.find(faces[face]!) === undefined)) return undefined;
  const names = new FaceNames(own(maker.Shape()));
  faces.forEach((face, index) => {
    const origins = body.origins[index]!;
    names.name([own(maker.ModifiedShape(face))], tilted.find(face) === undefined ? origins : rename(origins));
  });
  return volumeOf(names.shape).amount > 0 ? new Body(names.shape, names.origins) : undefined;
}

const heightOver = ({ point, normal }: Plane, at: Vec3): number => dot3(subtract3(at, point), normal);

function mirrored({ point, normal }: Plane, mirror: Plane): Plane {
  return {
    point: subtract3(point, scale3(mirror.normal, 2 * heightOver(mirror, point))),
    normal: subtract3(normal, scale3(mirror.normal, 2 * dot3(normal, mirror.normal))),
  };
}

export function crosses({ names }: Survey, faces: readonly number[], { point, normal }: Plane): boolean {
  const [low, high] = extentAlong(compoundOf(faces.map((face) => names.face(face))), normal);
  return low < dot3(point, normal) - TOLERANCE && high > dot3(point, normal) + TOLERANCE;
}

/**
 * Drafts each side of the parting plane for its own half of the mould. The half without the neutral plane turns
 * about its mirror image, so that the two meet. The parting plane's normal points the way of the pull.
 */
export function tiltBothWays(
  survey: Survey,
  hinges: readonly Hinge[],
  slope: Slope,
  parting: Plane,
  feature: string,
): Body | undefined {
  const whole = marked(
    survey.body,
    hinges.map(({ face }) => face),
  );
  const [upper, lower] = [1, -1].map((way) => {
    const beyond = halfSpace({ ...parting, normal: scale3(parting.normal, -way) }, whole, [
      faceOrigin(feature, "parting"),
    ]);
    const half = cut(whole, beyond, "parting plane");
    const turning = hinges.flatMap(({ face, neutral }, index) => {
      const { centre } = areaOf(survey.names.face(face));
      const foot = subtract3(centre, scale3(neutral.normal, heightOver(neutral, centre)));
      const plane = way * heightOver(parting, foot) > -TOLERANCE ? neutral : mirrored(neutral, parting);
      return facesMarked(half, index).map((piece) => ({ face: piece, neutral: plane }));
    });
    const role = way > 0 ? "drafted" : "opposite";
    const result = tilt(half, turning, { ...slope, pull: scale3(slope.pull, way) }, (origins) =>
      moved(feature, role, origins),
    );
    return result?.isSound() ? result : undefined;
  });
  return upper && lower && unmarked(add(upper, lower));
}
