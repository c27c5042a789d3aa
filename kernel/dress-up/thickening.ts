import { add as shift, dot, scale, subtract } from "@/lib/sketch/geometry/plane";
import { add3, dot3, scale3, subtract3, type Vec2, type Vec3 } from "@/lib/sketch/space";
import { Body } from "@/kernel/modelling/body";
import { add, cut } from "@/kernel/modelling/booleans";
import { FaceNames } from "@/kernel/naming/history";
import { areaOf, surfaceOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import { drain } from "@/kernel/occt/shapes";
import { TOLERANCE, vector } from "@/kernel/occt/space";
import { tilt } from "./draft";
import { layerOf, type Offset } from "./offset";
import { stripOf } from "./strip";
import { isParallel, isSquare, Survey } from "./survey";
import { follows, frameAcross, trackOf, wallOf } from "./track";
import { trial } from "./trial";

/** In radians: the slant through which a face passes when it is moved by two tilts. */
const SLANT = 0.002;

function runsAlong(survey: Survey, face: number, edge: number, direction: Vec3): boolean {
  const { type } = surfaceOf(survey.names.face(face));
  const cylinder = survey.cylinder(face);
  if (cylinder) return isParallel(cylinder.direction, direction);
  const isStraight = type === "GeomAbs_Plane" || type === "GeomAbs_SurfaceOfExtrusion";
  return (
    isStraight && [0.2, 0.7].every((share) => isSquare(survey.sample(face, edge, share).normal, direction))
  );
}

/** The layer on a flat face whose neighbours all stand square to it. */
function prismOn(survey: Survey, face: number, { distance, rename }: Offset): Body | undefined {
  const plane = survey.plane(face);
  const edges = survey.edgesOf(face);
  if (!plane || !edges.every((edge) => runsAlong(survey, survey.across(edge, face), edge, plane.normal)))
    return undefined;
  const { origins } = survey.body;
  const maker = own(
    new oc.BRepPrimAPI_MakePrism(survey.names.face(face), vector(scale3(plane.normal, distance)), true, true),
  );
  const names = new FaceNames(own(maker.Shape()));
  names.name([own(maker.FirstShape())], origins[face]!);
  names.name([own(maker.LastShape())], rename(origins[face]!));
  for (const edge of edges) {
    const sides = survey.names.piecesOfEdge(edge).flatMap((piece) => drain(maker.Generated(piece)));
    names.name(sides, origins[survey.across(edge, face)]!);
  }
  return new Body(names.shape, names.origins);
}

/** The layer on a turned face between two whole circles, such as the wall of a hole or of a boss. */
function ringOn(survey: Survey, face: number, { distance, rename }: Offset): Body | undefined {
  const edges = survey.edgesOf(face);
  const track = edges.length === 2 ? trackOf(survey, edges[0]!) : undefined;
  if (!track?.isRound || !follows(survey, track, edges[1]!)) return undefined;
  const [first, second] = edges.map((edge) => {
    const [wall, end] = [face, survey.across(edge, face)].map((each) => wallOf(survey, track, each, edge));
    if (!wall || !end || survey.isSmooth(edge)) return undefined;
    const to: Vec2 = shift(wall.point, scale(end.inward, distance / dot(end.inward, wall.normal)));
    return { from: wall.point, to, origins: survey.body.origins[end.face]! };
  });
  if (!first || !second || Math.min(first.to[0], second.to[0]) <= 0) return undefined;
  if (dot(subtract(first.to, second.to), subtract(first.from, second.from)) <= 0) return undefined;
  const origins = survey.body.origins[face]!;
  return stripOf(track, [
    { from: first.from, origins: first.origins },
    { from: first.to, origins: rename(origins) },
    { from: second.to, origins: second.origins },
    { from: second.from, origins },
  ]);
}

/** Moves a flat face by tilting it about a far line on one side, and back about one on the other side. */
function slid(survey: Survey, face: number, { distance, rename }: Offset): Body | undefined {
  const plane = survey.plane(face);
  if (!plane || survey.smoothlyJoined([face]).length > 1) return undefined;
  const { origin, h, normal } = frameAcross(areaOf(survey.names.face(face)).centre, plane.normal);
  const pull = scale3(h, -Math.sign(distance));
  const hingeAt = (way: number) => ({
    point: add3(origin, scale3(h, (way * Math.abs(distance)) / Math.tan(SLANT) / 2)),
    normal: h,
  });
  const tilted = tilt(survey.body, [{ face, neutral: hingeAt(-1) }], { pull, angle: SLANT }, rename);
  const result =
    tilted && tilt(tilted, [{ face, neutral: hingeAt(1) }], { pull, angle: 0 }, (origins) => origins);
  const reached = result && new Survey(result).plane(face);
  return reached && Math.abs(dot3(subtract3(reached.point, origin), normal) - distance) < TOLERANCE
    ? result
    : undefined;
}

/** Moves faces that continue each other smoothly, and extends or trims their neighbours to meet them. */
export function thickened(survey: Survey, offset: Offset): Body | undefined {
  const { body } = survey;
  const applied = (layer: Body | undefined) =>
    layer && (offset.distance > 0 ? add(body, layer) : cut(body, layer, "thickness"));
  const [face] = offset.faces.length === 1 ? offset.faces : [];
  const exact =
    face === undefined ? undefined : (prismOn(survey, face, offset) ?? ringOn(survey, face, offset));
  if (exact) return applied(exact);
  if (offset.faces.length === body.origins.length) return trial(() => layerOf(survey, offset));
  return (
    trial(() => applied(trial(() => layerOf(survey, offset)))) ??
    (face === undefined ? undefined : trial(() => slid(survey, face, offset)))
  );
}
