import type { edgeFillet } from "@/lib/features/edge-fillet";
import { roundEdges } from "@/kernel/modelling/fillet";
import { SMALLEST_LENGTH } from "@/kernel/modelling/limits";
import { refuse } from "@/kernel/refusal";
import type { Builder } from "./builder";

export const buildEdgeFillet: Builder<typeof edgeFillet> = (
  { edges, radius, propagation, keep },
  { id, body },
) => {
  if (edges.length === 0) refuse("The fillet has no edge. Pick at least one edge to round.");
  if (!body) refuse("There is no solid for the fillet to round. Add a pad or a shaft before it.");
  if (radius < SMALLEST_LENGTH) refuse("The fillet's radius must be greater than zero.");
  return roundEdges(body, edges, radius, id, {
    isMinimal: propagation === "minimal",
    keep,
    parameter: "radius",
  });
};
