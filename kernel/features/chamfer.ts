import type { chamfer } from "@/lib/features/chamfer";
import { bevelEdges } from "@/kernel/dress-up/bevel";
import { SMALLEST_LENGTH } from "@/kernel/modelling/limits";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildChamfer: Builder<typeof chamfer> = (values, { id, body }) => {
  const { edges, mode, length1, length2, angle } = values;
  if (edges.length === 0) refuse("The chamfer has no edge. Pick at least one edge to bevel.");
  if (!body) refuse("There is no solid for the chamfer to bevel. Add a pad or a shaft before it.");
  if (length1 < SMALLEST_LENGTH || (mode === "twoLengths" && length2 < SMALLEST_LENGTH))
    refuse("The chamfer's lengths must be greater than zero.");
  if (mode === "lengthAngle" && !(angle > 1e-6 && angle < Math.PI / 2 - 1e-6))
    refuse("The chamfer's angle must lie between 0° and 90°.");
  return bevelEdges(body, values, id);
};
