import type { FaceReference } from "@/lib/features/reference";
import { cross3, scale3, unit3, type Frame, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import { supportPlane } from "@/kernel/naming/locate";
import { refuse } from "@/kernel/refusal";
import { isParallel, type Survey } from "./survey";

/** What stays in place in a draft. */
export interface Neutral {
  /** The pulling direction that it suggests: along a plane's normal, or from a face into the material. */
  readonly pull: Vec3 | undefined;
  /** The faces round it. */
  neighbours(): number[];
  planeFor(face: number, pull: Vec3): Plane;
}

/** A plane through a straight or circular edge. */
function planeThrough(survey: Survey, face: number, edge: number, pull: Vec3): Plane | undefined {
  const curve = survey.curve(edge);
  if (curve === "other") return undefined;
  if (curve !== "line") return { point: curve.point, normal: curve.direction };
  const { point, tangent } = survey.sample(face, edge);
  return isParallel(tangent, pull)
    ? undefined
    : { point, normal: unit3(cross3(cross3(tangent, pull), tangent)) };
}

function neutralFace(survey: Survey, reference: FaceReference, isSmooth: boolean): Neutral {
  const pieces = survey.names.matches(reference);
  const plane = pieces.length === 1 ? survey.plane(pieces[0]!) : supportPlane(survey.body, reference);
  const faces = isSmooth ? survey.smoothlyJoined(pieces) : pieces;
  return {
    pull: plane && scale3(plane.normal, -1),
    neighbours: () =>
      faces.flatMap((face) => survey.neighbours(face)).filter((face) => !faces.includes(face)),
    planeFor(face, pull) {
      const edges = faces.flatMap((each) => survey.edgesBetween(face, each));
      if (plane && edges.every((edge) => pieces.includes(survey.across(edge, face)))) return plane;
      return (
        (edges.length === 1 ? planeThrough(survey, face, edges[0]!, pull) : undefined) ??
        refuse(
          "A curved neutral element must meet {0} in one straight or circular edge. Use a plane or a flat face.",
          {
            subjects: [survey.names.faceReference(face), reference],
          },
        )
      );
    },
  };
}

export function neutralOf(
  survey: Survey,
  element: { readonly plane: Frame } | { readonly face: FaceReference },
  isSmooth: boolean,
): Neutral {
  if ("face" in element) return neutralFace(survey, element.face, isSmooth);
  const { origin: point, normal } = element.plane;
  return {
    pull: normal,
    neighbours: () =>
      refuse("Selection by neutral face needs a face of the solid as the neutral element, not a plane."),
    planeFor: () => ({ point, normal }),
  };
}
