import type { ReactNode } from "react";
import { classes } from "@/components/ui";
import type { Drop } from "./row-drag";

/** Shows where a dragged row would go, or why it cannot. */
export function DropMark({ drop, bottomOf }: { drop: Drop; bottomOf: (index: number) => number }): ReactNode {
  const { index, into, refusal } = drop;
  if (into) {
    return (
      <div
        style={{ top: bottomOf(index - 1), height: bottomOf(index) - bottomOf(index - 1) }}
        className="pointer-events-none absolute inset-x-1.5 rounded-md border-2 border-accent"
      />
    );
  }
  return (
    <div
      style={{ top: bottomOf(index) - 1 }}
      className={classes(
        "pointer-events-none absolute right-2 left-6 border-t-2",
        refusal ? "border-danger" : "border-accent",
      )}
    >
      {refusal && (
        <p className="mt-1 rounded-md border bg-raised px-2 py-1 text-xs text-danger shadow-float">
          {refusal}
        </p>
      )}
    </div>
  );
}
