import { featureOfOrigin, type Origin } from "@/lib/features/reference";
import type { Solid } from "@/lib/features/solid";
import type { Vec3 } from "@/lib/sketch/space";
import { Body, type Tool } from "@/kernel/modelling/body";
import { applyTools, without } from "@/kernel/modelling/booleans";
import { moved, type Motion } from "@/kernel/modelling/motion";
import { volumeOf } from "@/kernel/occt/measure";
import { compoundOf } from "@/kernel/occt/shapes";
import { refuse } from "@/kernel/refusal";
import type { BuildContext } from "./builder";

/** Bounds patterns of patterns, whose counts multiply. */
const MOST_PIECES = 2000;

export interface Copy {
  readonly motion: Motion;
  readonly name: (source: Origin) => Origin;
}

/** The features, in runs that follow each other directly. */
function runsOf(features: readonly Solid[]): Solid[][] {
  const runs: Solid[][] = [];
  features.forEach((solid, index) => {
    if (index > 0 && solid.request.before?.key === features[index - 1]!.key) runs.at(-1)!.push(solid);
    else runs.push([solid]);
  });
  return runs;
}

/** A fillet or a chamfer has no tool. With the features just before it, it is copied as the difference that they made. */
function toolsOfRun(run: readonly Solid[], { recall }: BuildContext): Tool[] {
  const built = run.map(recall);
  const last = built.findLastIndex(({ tools }) => !tools);
  const later = built.slice(last + 1).flatMap(({ tools }) => tools!);
  if (last < 0) return later;
  const { before } = run[0]!.request;
  const after = built[last]!.body;
  const isNegative = after.making.isNegative === true;
  const start = before && recall(before).body;
  const changes = [
    { body: start ? without(after, [start]) : after, removes: isNegative },
    ...(start ? [{ body: without(start, [after]), removes: !isNegative }] : []),
  ];
  return [...changes.filter(({ body }) => body.origins.length > 0), ...later];
}

function toolsOf(features: readonly Solid[], body: Body, context: BuildContext): Tool[] {
  if (features.length === 0) return [{ body, removes: body.making.isNegative === true }];
  // A pattern's tools include those of its original, which may have been picked as well.
  const tools = runsOf(features).flatMap((run) => toolsOfRun(run, context));
  return [...new Map(tools.map((tool) => [`${tool.removes} ${tool.body.origins.join()}`, tool])).values()];
}

/** Neighbours that do the same go into one operation. */
function stepsOf(tools: readonly Tool[]): Tool[][] {
  const steps: Tool[][] = [];
  tools.forEach((tool, index) => {
    if (tools[index - 1]?.removes === tool.removes) steps.at(-1)!.push(tool);
    else steps.push([tool]);
  });
  return steps;
}

/** Repeats features, or else the whole solid. `layOut` may ask for the centre of what is copied. */
export function withCopies(
  features: readonly Solid[],
  context: BuildContext,
  noun: string,
  layOut: (centre: () => Vec3) => readonly Copy[],
): Body {
  const body =
    context.body ?? refuse(`There is no solid for the ${noun} to copy. Add a pad or a shaft before it.`);
  const tools = toolsOf(features, body, context);
  const steps = stepsOf(tools);
  if (steps.length === 0) refuse(`The features of the ${noun} neither add nor remove material. Pick others.`);
  const copies = layOut(() => volumeOf(compoundOf(steps[0]!.map((tool) => tool.body.shape))).centre);
  if (copies.length === 0) return new Body(body.shape, body.origins, { tools });
  const total = tools.length * (copies.length + 1);
  if (total > MOST_PIECES)
    refuse(`The ${noun} would hold ${total} copies of features, and the limit is ${MOST_PIECES}. Use fewer.`);
  let result = body;
  const used: Tool[] = [];
  for (const step of steps) {
    const { removes } = step[0]!;
    const pieces = step.flatMap((tool) => copies.map(({ motion, name }) => moved(tool.body, motion, name)));
    result = applyTools(result, pieces, removes);
    if (result.origins.length === 0) refuse(`The ${noun} removes the whole solid. Use fewer instances.`);
    used.push(...step, ...pieces.map((piece) => ({ body: piece, removes })));
  }
  if (!result.origins.flat().some((origin) => featureOfOrigin(origin) === context.id))
    refuse(
      `No copy changes the solid. Move the ${noun}'s copies onto the material, or reverse its direction.`,
    );
  return new Body(result.shape, result.origins, { tools: used });
}
