import type { ReactNode } from "react";
import { classes } from "@/components/ui";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import { newConstraint, type Scene } from "@/lib/sketch/tools/edits";
import type { Feedback } from "@/lib/sketch/tools/gestures";
import type { ConstraintFields } from "@/lib/sketch/model";
import { distance } from "@/lib/sketch/geometry/plane";
import { type Figure, figuresOf } from "@/lib/sketch/geometry/shapes";
import { System } from "@/lib/sketch/solving/system";
import type { UnitSystem } from "@/lib/units";
import { DimensionLines, placedAt, SIZE_LABEL, sizeText } from "./annotations";
import { constraintIcon } from "./icons";
import { pathThrough, type Screen } from "./screen";
import { Dot, Elements } from "./sketch-curves";

interface FeedbackProps {
  screen: Screen;
  scene: Scene;
  system: UnitSystem;
  feedback: Feedback;
}

function ProposedDimension({
  screen,
  scene,
  system,
  dimension,
}: Omit<FeedbackProps, "feedback"> & { dimension: ConstraintFields }): ReactNode {
  const drawing = drawDimension(dimension, scene.figures, screen.pixel);
  const trial = newConstraint(dimension);
  const measuring = new System({ elements: scene.elements, constraints: [trial] });
  const value = measuring.measuredAt(measuring.stored)[trial.id];
  if (!drawing || value === undefined) return null;
  return (
    <>
      <DimensionLines screen={screen} drawing={drawing} className="text-accent-ink" />
      <span
        style={placedAt(screen, drawing.label)}
        className={classes(SIZE_LABEL, "bg-panel text-accent-ink")}
      >
        {drawing.symbol + sizeText(value, CONSTRAINT_TYPES.get(dimension.type)!.dimension!.type, system)}
      </span>
    </>
  );
}

/** The sizes of a stroke's first two curves: a line's length, a rectangle's sides, a circle's diameter. */
function sizesOf(figures: readonly (Figure | undefined)[], system: UnitSystem): string {
  const sizes = figures.flatMap((figure) => {
    if (!figure || !(figure.shape === "line" || "radius" in figure)) return [];
    return figure.shape === "line"
      ? sizeText(distance(figure.start, figure.end), "Length", system)
      : `Ø${sizeText(2 * figure.radius, "Length", system)}`;
  });
  return sizes.slice(0, 2).join(" × ");
}

/** What the tool in hand would do at the pointer. */
export function ToolFeedback({ feedback, ...view }: FeedbackProps): ReactNode {
  const { screen, scene, system } = view;
  const { snap, ghost, box, dimension } = feedback;
  const added = ghost?.added ?? [];
  const figures = ghost ? figuresOf([...scene.elements, ...added]) : scene.figures;
  const inferred = [snap?.level, (snap?.point ?? snap?.curve) && "coincident"].flatMap((type) => type || []);
  const sizes = sizesOf(
    added.map(({ id }) => figures.get(id)),
    system,
  );
  return (
    <div className="pointer-events-none absolute inset-0">
      <svg aria-hidden className="absolute inset-0 size-full" fill="none">
        <Elements
          screen={screen}
          elements={added}
          figures={figures}
          axis={ghost?.axis}
          colour="var(--view-sketch)"
        />
        {snap && <Dot screen={screen} at={snap.at} r={2.75} fill="var(--view-sketch)" />}
        {box && (
          <path
            d={`${pathThrough(screen, [box[0], [box[1][0], box[0][1]], box[1], [box[0][0], box[1][1]]])}Z`}
            className="fill-accent/10 stroke-accent"
          />
        )}
      </svg>
      {dimension && <ProposedDimension {...view} dimension={dimension} />}
      {snap && (sizes || inferred.length > 0) && (
        <div
          style={placedAt(screen, snap.at)}
          className="absolute m-3.5 flex items-center gap-1 rounded-sm bg-panel px-1 py-0.5 text-xs whitespace-nowrap text-muted tabular-nums shadow-sm"
        >
          {sizes}
          {inferred.map((type) => {
            const Glyph = constraintIcon(type);
            return <Glyph key={type} size={14} className="rounded-xs bg-warning-soft text-warning" />;
          })}
        </div>
      )}
    </div>
  );
}
