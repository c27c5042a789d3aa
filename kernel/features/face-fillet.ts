import type { faceFillet } from "@/lib/features/face-fillet";
import { cornerBetween, roundAcross } from "@/kernel/dress-up/face-fillet";
import { Survey } from "@/kernel/dress-up/survey";
import { trial } from "@/kernel/dress-up/trial";
import { roundEdges } from "@/kernel/modelling/fillet";
import { SMALLEST_LENGTH } from "@/kernel/modelling/limits";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildFaceFillet: Builder<typeof faceFillet> = ({ first, second, radius }, { id, body }) => {
  if (!body) refuse("There is no solid for the fillet to round. Add a pad or a shaft before it.");
  if (radius < SMALLEST_LENGTH) refuse("The fillet's radius must be greater than zero.");
  const subjects = [first, second];
  const survey = new Survey(body);
  const [left, right] = survey.find(subjects);
  if (left === undefined || right === undefined)
    refuse("Both faces of the fillet are {0}. Pick two different faces.", { subjects });
  const shared = survey.edgesBetween(left, right).map((edge) => survey.names.edgeReference(edge));
  if (shared.length > 0) return roundEdges(body, shared, radius, id, { parameter: "radius" });

  const corner =
    cornerBetween(survey, left, right) ??
    refuse(
      "A fillet cannot join {0} and {1}. Faces that share no edge must be at an angle, and be flat with parallel edges or turned about one axis.",
      { subjects },
    );
  return (
    trial(() => roundAcross(survey, corner, radius, id)) ??
    refuse(
      "A fillet of this radius does not touch both {0} and {1}. It must span the gap between them, and no more than the faces.",
      { subjects },
    )
  );
};
