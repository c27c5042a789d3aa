import type { PartObject } from "@/lib/ekl/frame";
import type { Call, FunctionDeclaration } from "./declaration";

function measure(
  name: string,
  quantity: "volume" | "area",
  result: string,
  help: string,
): FunctionDeclaration {
  const run = ([feature]: [PartObject], { frame }: Call) => frame.host.measure(feature.id, quantity);
  return { name, help, signatures: [{ inputs: { feature: "Feature" }, result, run }] };
}

export const MEASURES: readonly FunctionDeclaration[] = [
  measure(
    "smartVolume",
    "volume",
    "Volume",
    "The volume of a body, or of the solid as it is after a feature.",
  ),
  measure(
    "smartWetarea",
    "area",
    "Area",
    "The surface area of a body, or of the solid as it is after a feature.",
  ),
];
