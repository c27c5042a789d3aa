import type { shell } from "@/lib/features/shell";
import { cavityOf } from "@/kernel/dress-up/cavity";
import { derived } from "@/kernel/dress-up/marks";
import { layerOf, type Offset } from "@/kernel/dress-up/offset";
import { Survey } from "@/kernel/dress-up/survey";
import { trial } from "@/kernel/dress-up/trial";
import type { Body } from "@/kernel/modelling/body";
import { add, cut } from "@/kernel/modelling/booleans";
import { SMALLEST_LENGTH } from "@/kernel/modelling/limits";
import { subShapes } from "@/kernel/occt/shapes";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

/** A removed face that runs smoothly into a wall leaves no place for the wall's rim. */
function tangentRim(survey: Survey, { faces }: Offset): number | undefined {
  return survey.body.topology.edges
    .map((_, edge) => edge)
    .find(
      (edge) =>
        survey.edge(edge).faces.filter((face) => faces.includes(face)).length === 1 && survey.isSmooth(edge),
    );
}

function wallOf(survey: Survey, offset: Offset): Body {
  const { body } = survey;
  const isInward = offset.distance < 0;
  const fromLayer = (isGlobal: boolean) => {
    const layer = trial(() => layerOf(survey, offset, isGlobal));
    if (!layer || offset.faces.length < body.origins.length) return layer;
    return isInward ? cut(body, layer, "shell") : cut(layer, body, "shell");
  };
  const fromCavity = () => {
    const cavity = cavityOf(survey, offset);
    return cavity && cut(body, cavity, "shell");
  };
  const isOneSolid = subShapes(body.shape, "SOLID").length === 1;
  const wall = isOneSolid ? (trial(() => fromLayer(false)) ?? trial(() => fromLayer(true))) : undefined;
  if (wall) return wall;
  const rim = tangentRim(survey, offset);
  if (rim !== undefined) {
    refuse(
      "A removed face runs smoothly into a wall at {0}. Remove both faces, or shell before rounding that edge.",
      {
        subjects: [survey.names.edgeReference(rim)],
      },
    );
  }
  return (
    (isInward ? trial(fromCavity) : undefined) ??
    refuse(
      `The solid cannot be shelled to this ${isInward ? "inside" : "outside"} thickness. Try a thinner wall, or shell before adding small fillets and details.`,
    )
  );
}

export const buildShell: Builder<typeof shell> = ({ faces: picks, inside, outside }, { id, body }) => {
  if (!body) refuse("There is no solid to shell. Add a pad or a shaft before the shell.");
  if (Math.min(inside, outside) < 0) refuse("The shell's thicknesses cannot be negative.");
  if (Math.max(inside, outside) < SMALLEST_LENGTH)
    refuse("The shell has no thickness. Give it one on the inside or the outside.");
  const survey = new Survey(body);
  const removed = survey.find(picks);
  const faces = [...body.origins.keys()].filter((face) => !removed.includes(face));
  if (faces.length === 0) refuse("The shell removes every face. Keep at least one.", { subjects: picks });
  const wall = (role: string, distance: number) =>
    Math.abs(distance) < SMALLEST_LENGTH
      ? []
      : [wallOf(survey, { faces, distance, rename: (origins) => derived(id, role, origins) })];
  return [...wall("inner", -inside), ...wall("outer", outside)].reduce((inner, outer) => add(inner, outer));
};
