import type { thickness } from "@/lib/features/thickness";
import { facesMarked, isMark, marked, moved, unmarked } from "@/kernel/dress-up/marks";
import { Survey } from "@/kernel/dress-up/survey";
import { thickened } from "@/kernel/dress-up/thickening";
import { SMALLEST_LENGTH } from "@/kernel/modelling/limits";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildThickness: Builder<typeof thickness> = ({ faces: picks, offset }, { id, body }) => {
  if (!body) refuse("There is no solid to thicken. Add a pad or a shaft before the thickness.");
  if (Math.abs(offset) < SMALLEST_LENGTH)
    refuse("The thickness is zero. Give a positive one to add material, or a negative one to remove it.");
  const start = new Survey(body);
  const picked = start.find(picks);
  const rename = (origins: readonly string[]) =>
    moved(
      id,
      "moved",
      origins.filter((origin) => !isMark(origin)),
    );
  // A face loses its mark when it moves, which those tangent to it do with it.
  const result = picked.reduce(
    (before, face, index) => {
      const waiting = facesMarked(before, index);
      if (waiting.length === 0) return before;
      const survey = new Survey(before);
      return (
        thickened(survey, { faces: survey.smoothlyJoined(waiting), distance: offset, rename }) ??
        refuse(
          "The faces round {0} cannot be made to meet it at this thickness. Try a smaller one, or thicken before adding fillets.",
          {
            subjects: [start.names.faceReference(face)],
          },
        )
      );
    },
    marked(body, picked),
  );
  return unmarked(result);
};
