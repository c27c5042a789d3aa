import type { Resolved } from "@/lib/features/declaration";
import type { draft } from "@/lib/features/draft";
import { dot3, length3, scale3, unit3, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import { crosses, tilt, tiltBothWays, type Hinge } from "@/kernel/dress-up/draft";
import { moved } from "@/kernel/dress-up/marks";
import { neutralOf, type Neutral } from "@/kernel/dress-up/neutral";
import { reflectWedges } from "@/kernel/dress-up/reflect-line";
import { isParallel, isSquare, SQUARE, Survey } from "@/kernel/dress-up/survey";
import { trial } from "@/kernel/dress-up/trial";
import { add } from "@/kernel/modelling/booleans";
import { scoped } from "@/kernel/occt/scope";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

type Draft = Resolved<typeof draft>;

/** How many faces of a failed draft are tried alone, to find the one to blame. */
const MOST_SUSPECTS = 12;

/** An element gives the direction. Coordinates that lie along it still choose its sense. */
function pullOf({ direction, x, y, z, reversed }: Draft, natural: Vec3 | undefined): Vec3 {
  const given = length3([x, y, z]) > 0 ? unit3([x, y, z]) : undefined;
  const pull = direction && !(given && isParallel(given, direction)) ? direction : (given ?? natural);
  if (!pull)
    refuse("The draft has no pulling direction. Pick a line or a plane for it, or give its coordinates.");
  return scale3(pull, reversed ? -1 : 1);
}

function partingOf({ parting }: Draft, pull: Vec3): Plane | undefined {
  if (!parting) return undefined;
  if (isSquare(parting.normal, pull))
    refuse("The parting plane lies along the pulling direction. Pick one that crosses it.");
  return { point: parting.origin, normal: scale3(parting.normal, Math.sign(dot3(parting.normal, pull))) };
}

function hingesOf(survey: Survey, values: Draft, neutral: Neutral, pull: Vec3): Hinge[] {
  const faces = new Set([...survey.find(values.faces), ...(values.byNeutral ? neutral.neighbours() : [])]);
  if (faces.size === 0)
    refuse("The draft has no face. Pick the faces to draft, or select them by the neutral face.");
  return Array.from(faces, (face) => {
    const subjects = [survey.names.faceReference(face)];
    const plane = survey.plane(face);
    if (plane && isParallel(plane.normal, pull)) {
      refuse(
        "The pulling direction is square to {0}, so that face cannot be drafted. Pick a wall, or change the direction.",
        { subjects },
      );
    }
    const hinge = neutral.planeFor(face, pull);
    if (plane && isParallel(plane.normal, hinge.normal)) {
      refuse("The neutral element is parallel to {0}. Pick one that meets it.", { subjects });
    }
    return { face, neutral: hinge };
  });
}

export const buildDraft: Builder<typeof draft> = (values, { id, body }) => {
  const { angle, mode } = values;
  if (!body) refuse("There is no solid to draft. Add a pad or a shaft before the draft.");
  if (Math.abs(angle) > Math.PI / 2 - SQUARE) refuse("The draft angle must be less than 90°.");
  const survey = new Survey(body);

  if (mode !== "standard") {
    if (values.faces.length === 0) refuse("The draft has no face. Pick the round faces to draft.");
    if (angle < SQUARE) refuse("The angle of a reflect line draft must be greater than zero.");
    const pull = pullOf(values, values.parting?.normal);
    const wedges = survey
      .find(values.faces)
      .flatMap((face) => reflectWedges(survey, face, { pull, angle }, partingOf(values, pull), id));
    return wedges.reduce((rest, wedge) => add(rest, wedge), body);
  }

  const neutral = neutralOf(survey, values.neutral, values.smooth);
  const slope = { angle, pull: pullOf(values, neutral.pull) };
  const hinges = hingesOf(survey, values, neutral, slope.pull);
  const parting = partingOf(values, slope.pull);
  const isParted =
    parting &&
    crosses(
      survey,
      hinges.map(({ face }) => face),
      parting,
    );
  const drafted = (some: readonly Hinge[]) =>
    trial(() =>
      isParted
        ? tiltBothWays(survey, some, slope, parting, id)
        : tilt(body, some, slope, (origins) => moved(id, "drafted", origins)),
    );
  const result = drafted(hinges);
  if (result) return result;
  const culprit = hinges.slice(0, MOST_SUSPECTS).find((hinge) => scoped(() => !drafted([hinge])));
  refuse(
    "A draft of this angle cannot be built on {0}. Try a smaller angle. Only flat faces, and round ones along the pulling direction, can be drafted, so add other fillets afterwards.",
    { subjects: (culprit ? [culprit] : hinges).map(({ face }) => survey.names.faceReference(face)) },
  );
};
