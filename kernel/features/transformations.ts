import type { rotate, scaling, symmetry, translate } from "@/lib/features/transformations";
import { length3, scale3, unit3, type Vec3 } from "@/lib/sketch/space";
import type { Body } from "@/kernel/modelling/body";
import { growing, moved, reflecting, shifting, turning } from "@/kernel/modelling/motion";
import { refuse } from "@/kernel/refusal";
import type { BuildContext, Builder } from "./builder";

const LARGEST_RATIO = 1000;

const solidTo = (verb: string, { body }: BuildContext): Body =>
  body ?? refuse(`There is no solid to ${verb}. Add a pad or a shaft first.`);

export const buildTranslate: Builder<typeof translate> = (values, context) => {
  const components: Vec3 = [values.directionX, values.directionY, values.directionZ];
  const direction = values.directionType === "picked" ? values.direction : components;
  if (length3(direction) === 0) refuse("The direction's components are all zero. Give one of them a value.");
  return moved(solidTo("move", context), shifting(scale3(unit3(direction), values.distance)));
};

export const buildRotate: Builder<typeof rotate> = ({ axis: { line, plane }, angle }, context) =>
  moved(solidTo("turn", context), turning(line ?? { point: plane!.origin, direction: plane!.normal }, angle));

export const buildSymmetry: Builder<typeof symmetry> = ({ reference: { plane, line, point } }, context) =>
  moved(
    solidTo("reflect", context),
    plane ? reflecting(plane.origin, plane.normal) : line ? turning(line, Math.PI) : growing(point!, -1),
  );

export const buildScaling: Builder<typeof scaling> = ({ centre = [0, 0, 0], ratio }, context) => {
  if (ratio < 1 / LARGEST_RATIO || ratio > LARGEST_RATIO)
    refuse(`The ratio must be from ${1 / LARGEST_RATIO} to ${LARGEST_RATIO}.`);
  return moved(solidTo("scale", context), growing(centre, ratio));
};
