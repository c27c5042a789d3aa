import type { addBody, assemble, intersect, removeBody, unionTrim } from "@/lib/features/booleans";
import type { FaceReference, Origin } from "@/lib/features/reference";
import { Body } from "@/kernel/modelling/body";
import { add, applyTools, common, unite, without } from "@/kernel/modelling/booleans";
import { indexOf } from "@/kernel/naming/locate";
import { Names } from "@/kernel/naming/names";
import { volumeOf } from "@/kernel/occt/measure";
import { ShapeIndex, subShapes } from "@/kernel/occt/shapes";
import { refuse } from "@/kernel/refusal";
import type { BuildContext, Builder } from "./builder";

const NO_OVERLAP = "The two bodies do not overlap. Move one of them onto the other.";

const ownSolid = ({ body }: BuildContext): Body =>
  body ?? refuse("This body has no solid yet. Add a pad or a shaft before combining it with another.");

function subtract(body: Body, other: Body): Body {
  const rest = applyTools(body, [other], true);
  if (rest.origins.length === 0) refuse("The other body covers all of this one, so nothing would be left.");
  const change = volumeOf(rest.shape).amount / volumeOf(body.shape).amount - 1;
  return Math.abs(change) > 1e-10 ? rest : refuse(NO_OVERLAP);
}

export const buildAssemble: Builder<typeof assemble> = (values, context) => {
  const other = context.recall(values.body).body;
  return other.making.isNegative ? subtract(ownSolid(context), other) : add(context.body, other);
};

export const buildAdd: Builder<typeof addBody> = (values, { body, recall }) =>
  add(body, recall(values.body).body);

export const buildRemove: Builder<typeof removeBody> = (values, context) =>
  subtract(ownSolid(context), context.recall(values.body).body);

export const buildIntersect: Builder<typeof intersect> = (values, context) => {
  const shared = common(ownSolid(context), context.recall(values.body).body);
  return shared.origins.length > 0 ? shared : refuse(NO_OVERLAP);
};

function piecesOf({ shape, origins }: Body): Body[] {
  const faces = new ShapeIndex(subShapes(shape, "FACE"));
  return subShapes(shape, "SOLID").map(
    (solid) =>
      new Body(
        solid,
        subShapes(solid, "FACE").map((face) => origins[faces.find(face)!]!),
      ),
  );
}

const holdsAny = (body: Body, origins: readonly Origin[]): boolean =>
  new Names(body).facesFrom(origins).length > 0;

const holds = (body: Body, face: FaceReference): boolean => holdsAny(body, face.origins);

/** A body without those of its pieces outside the other that have a face to remove, or lack a face to keep. */
function trimmed(
  body: Body,
  other: Body,
  remove: readonly FaceReference[],
  keep: readonly FaceReference[],
): Body {
  const [dropped = [], kept = []] = [remove, keep].map((faces) => faces.filter((face) => holds(body, face)));
  if (dropped.length + kept.length === 0) return body;
  const pieces = piecesOf(without(body, [other]));
  // Of a face that the other body divides, its neighbours in that body say which piece is meant.
  const isOn = (piece: Body, face: FaceReference): boolean => {
    const beside = (face.neighbours ?? []).filter((origin) => holdsAny(other, [origin]));
    return holds(piece, face) && (beside.length === 0 || holdsAny(piece, beside));
  };
  for (const face of [...dropped, ...kept]) {
    const count = pieces.filter((piece) => isOn(piece, face)).length;
    if (count === 0 && pieces.some((piece) => holds(piece, face)))
      refuse("No piece of {0} borders the face that was given with it.", { subjects: [face] });
    if (count === 0) refuse("The other body covers {0}. Pick a face that sticks out.", { subjects: [face] });
    if (count > 1 && dropped.includes(face))
      refuse(`{0} runs over ${count} pieces. Pick a face that only the piece to remove has.`, {
        subjects: [face],
      });
  }
  const isDropped = (piece: Body): boolean => {
    const [isKept, isRemoved] = [kept, dropped].map((faces) => faces.find((face) => isOn(piece, face)));
    if (isKept && isRemoved)
      refuse("{0} is to be kept and {1} removed, but they are on one piece.", {
        subjects: [isKept, isRemoved],
      });
    return isRemoved !== undefined || (kept.length > 0 && !isKept);
  };
  return without(body, pieces.filter(isDropped));
}

export const buildUnionTrim: Builder<typeof unionTrim> = ({ remove, keep, ...values }, context) => {
  const [body, other] = [ownSolid(context), context.recall(values.body).body];
  for (const face of [...remove, ...keep]) if (!holds(body, face)) indexOf(other, face);
  const rests = [trimmed(body, other, remove, keep), trimmed(other, body, remove, keep)];
  const left = rests.filter(({ origins }) => origins.length > 0);
  if (left.length === 0) refuse("The trim removes both bodies. Pick fewer faces to remove.");
  const { shape, origins } = unite(left);
  return new Body(shape, origins);
};
