import { cross3, dot3, scale3, subtract3, unit3, type Vec3 } from "@/lib/sketch/space";
import { Body } from "@/kernel/modelling/body";
import { FaceNames } from "@/kernel/naming/history";
import { boundsOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import { compoundOf, listOf, subShapes, type Shape } from "@/kernel/occt/shapes";
import { coordinates, TOLERANCE } from "@/kernel/occt/space";
import { isMark, marked } from "./marks";
import { areApart, boxed, type Offset } from "./offset";
import type { Survey } from "./survey";

/** The cells grow with the cube of the faces. */
const MOST_FACES = 40;

/** Whether the face bulges so tightly somewhere that it has no offset at this depth. */
function vanishes(face: Shape, depth: number): boolean {
  const surface = own(new oc.BRepAdaptor_Surface(own(oc.TopoDS.Face(face)), true));
  const u = (surface.FirstUParameter() + surface.LastUParameter()) / 2;
  const v = (surface.FirstVParameter() + surface.LastVParameter()) / 2;
  const slope = (inU: number, inV: number) => coordinates(surface.EvalDN(u, v, inU, inV));
  const outward = face.Orientation() === "TopAbs_REVERSED" ? -1 : 1;
  const normal = scale3(unit3(cross3(slope(1, 0), slope(0, 1))), outward);
  const bend = (first: Vec3, second: Vec3) => -dot3(second, normal) / dot3(first, first);
  return Math.max(bend(slope(1, 0), slope(2, 0)), bend(slope(0, 1), slope(0, 2))) * (depth + TOLERANCE) > 1;
}

/** The face's offset, long enough to part the body. */
function knifeOf(face: Shape, distance: number, reach: number): Shape {
  const maker = own(new oc.BRepOffsetAPI_MakeOffsetShape());
  maker.PerformBySimple(face, distance);
  const knife = own(new oc.TopoDS_Face());
  oc.BRepLib.ExtendFace(
    own(oc.TopoDS.Face(subShapes(own(maker.Shape()), "FACE")[0]!)),
    reach,
    true,
    true,
    true,
    true,
    knife,
  );
  return knife;
}

/**
 * What lies deeper than a distance under the faces. It cuts the body into cells with their offsets and keeps the
 * deep ones, so fillets and ribs that are too small to be hollow need no care. It is slow.
 */
export function cavityOf(survey: Survey, { faces, distance, rename }: Offset): Body | undefined {
  if (faces.length > MOST_FACES) return undefined;
  const body = marked(survey.body, faces);
  const [low, high] = boundsOf(body.shape);
  const reach = Math.hypot(...subtract3(high, low));
  const knives = faces
    .filter((face) => !vanishes(survey.names.face(face), -distance))
    .map(
      (face) =>
        new Body(knifeOf(survey.names.face(face), distance, reach), [rename(survey.body.origins[face]!)]),
    );
  const splitter = own(new oc.BRepAlgoAPI_Splitter());
  splitter.SetArguments(listOf([body.shape]));
  splitter.SetTools(listOf(knives.map(({ shape }) => shape)));
  splitter.SetNonDestructive(true);
  splitter.Build();
  if (splitter.HasErrors() || splitter.HasWarnings()) return undefined;
  const names = new FaceNames(own(splitter.Shape()));
  for (const input of [body, ...knives]) names.inherit(input, splitter);
  const originsOf = (shape: Shape) =>
    subShapes(shape, "FACE").map((face) => names.origins[names.faces.find(face)!]!);
  const walls = faces.map((face) => boxed(survey.names.face(face)));
  const cells = subShapes(names.shape, "SOLID")
    .filter((cell) => !originsOf(cell).flat().some(isMark))
    .map(boxed)
    .filter((cell) => walls.every((wall) => areApart(cell, wall, distance)));
  const cavity = compoundOf(cells.map(({ shape }) => shape));
  return cells.length > 0 ? new Body(cavity, originsOf(cavity)) : undefined;
}
