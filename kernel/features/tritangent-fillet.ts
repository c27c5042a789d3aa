import type { tritangentFillet } from "@/lib/features/tritangent-fillet";
import { Survey } from "@/kernel/dress-up/survey";
import { trial } from "@/kernel/dress-up/trial";
import { cornersBeside, roundOver } from "@/kernel/dress-up/tritangent";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildTritangentFillet: Builder<typeof tritangentFillet> = (values, { id, body }) => {
  if (!body) refuse("There is no solid for the fillet to round. Add a pad or a shaft before it.");
  const subjects = [values.first, values.second, values.removed];
  const survey = new Survey(body);
  const [first, second, removed] = survey.find(subjects);
  if (first === undefined || second === undefined || removed === undefined) {
    refuse("A tritangent fillet needs three different faces. Pick two sides, and the face between them.", {
      subjects,
    });
  }
  const [[left], [right]] = [survey.edgesBetween(removed, first), survey.edgesBetween(removed, second)];
  if (left === undefined || right === undefined) {
    refuse("The face to remove, {2}, must lie between {0} and {1} and share an edge with each.", {
      subjects,
    });
  }
  const corners =
    cornersBeside(survey, [left, right], removed) ??
    refuse(
      "A tritangent fillet is built only on a ridge or a groove whose faces are flat, or turned about one axis. It cannot join {0} and {1} over {2}.",
      { subjects },
    );
  return (
    trial(() => roundOver(survey, corners, [first, second], id)) ??
    refuse(
      "A tritangent fillet over {2} does not fit on {0} and {1}. They are too short for its radius, or it has no face to end on.",
      { subjects },
    )
  );
};
