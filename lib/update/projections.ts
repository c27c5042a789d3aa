import { type Id, parameterId } from "@/lib/part/fields";
import type { FeatureItem, ProjectionItem } from "@/lib/part/items";
import { nameOf } from "@/lib/part/paths";
import { childrenOf, itemOf } from "@/lib/part/reader";
import type { SketchElement } from "@/lib/sketch/model";
import { elementsOfTrace } from "@/lib/sketch/projected";
import type { Frame } from "@/lib/sketch/space";
import { type Context, demandGeometry, diagnosticOf } from "./context";
import { withAxes } from "./frames";
import type { Problem } from "./geometry";
import { resolveInput } from "./inputs";
import { solidHolding } from "./reference-solid";
import { Stop } from "./result";

/** One projection's elements, from the solid as it stands before its sketch. */
export function tracedBy(context: Context, sketch: FeatureItem, projection: ProjectionItem): SketchElement[] {
  const { id, source, mode, traced } = projection;
  const refuse = ({ message }: Problem): never => {
    const cause = message.replace(/ Pick the \w+ again\.$/, "");
    const name = nameOf(context.part, id).replace(/[{}]/g, "");
    const problem = {
      message: `${name} is lost. ${cause} Delete it in the sketcher, and ${mode} again.`,
      subjects: [source],
    };
    throw new Stop({ status: "failed", diagnostics: [diagnosticOf(context, problem, "error")] });
  };
  const geometry = demandGeometry(context);
  const support = resolveInput(context, sketch, "support", sketch.declaration.inputs.support!) as Frame;
  const solid =
    solidHolding(context, sketch, source) ?? refuse({ message: "There is no solid before the sketch." });
  const outcome = geometry.trace(solid, source, mode, withAxes(support, sketch.axes));
  if (!outcome.ok) return refuse(outcome.problem);
  return outcome.value.flatMap(({ key, trace }) => elementsOfTrace(parameterId(id, key), trace, traced));
}

/** A sketch without projections reads neither its plane nor the kernel here. */
export const tracesIn = (context: Context, sketch: Id): SketchElement[] =>
  childrenOf(context.part, sketch, "projection").flatMap((projection) =>
    tracedBy(context, itemOf(context.part, sketch, "feature")!, projection),
  );
