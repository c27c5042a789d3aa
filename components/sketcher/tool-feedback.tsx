import type { CSSProperties, ReactNode } from "react";
import { classes } from "@/components/ui";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { boundsOf } from "@/lib/sketch/geometry/curves";
import { drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import { newConstraint, type Scene } from "@/lib/sketch/tools/edits";
import type { Feedback } from "@/lib/sketch/tools/gestures";
import type { ConstraintFields } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import type { SketchEditor } from "@/lib/sketch/tools/editor";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import { System } from "@/lib/sketch/solving/system";
import type { UnitSystem } from "@/lib/units";
import { DimensionLines, placedAt, SIZE_LABEL, sizeText } from "./annotations";
import { constraintIcon } from "./icons";
import { pathThrough, type Screen } from "./screen";
import { SizeFields } from "./size-fields";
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

/** In pixels: the room that the pointer's note needs before it changes sides. */
const NOTE_ROOM = [190, 110] as const;

/** Beside the pointer, on the side where there is room. */
function besidePointer(screen: Screen, at: Vec2): CSSProperties {
  const [x, y] = screen.place(at);
  const [left, top] = [Math.max(0, Math.min(screen.width, x)), Math.max(0, Math.min(screen.height, y))];
  return {
    ...(left > screen.width - NOTE_ROOM[0] ? { right: screen.width - left } : { left }),
    ...(top > screen.height - NOTE_ROOM[1] ? { bottom: screen.height - top } : { top }),
  };
}

/** What the tool in hand would do at the pointer. */
export function ToolFeedback({
  editor,
  onOverflow,
  feedback,
  ...view
}: FeedbackProps & {
  editor: SketchEditor;
  /** Called when typed sizes have drawn something beyond the view. */
  onOverflow: () => void;
}): ReactNode {
  const { screen, scene } = view;
  const { snap, ghost, box, dimension, sizes } = feedback;
  const added = ghost?.added ?? [];
  const figures = ghost ? figuresOf([...scene.elements, ...added]) : scene.figures;
  const hints = [...new Set(feedback.hints?.map(({ type }) => (type === "on" ? "coincident" : type)))];
  const pointer = editor.pointer ?? snap?.at;
  const overflows = added.some(({ id }) => {
    const figure = figures.get(id);
    const corners = !figure || figure.shape === "point" ? [] : Object.values(boundsOf(figure));
    return corners
      .map(screen.place)
      .some(([x, y]) => x < 0 || y < 0 || x > screen.width || y > screen.height);
  });
  const offered = sizes?.offered ?? [];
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
        {snap?.sources && (
          <path
            d={snap.sources.map((source) => pathThrough(screen, [source, snap.at])).join("")}
            stroke="var(--view-hover)"
            strokeDasharray="3 3"
          />
        )}
        {snap && <Dot screen={screen} at={snap.at} r={2.75} fill="var(--view-sketch)" />}
        {box && (
          <path
            d={`${pathThrough(screen, [box[0], [box[1][0], box[0][1]], box[1], [box[0][0], box[1][1]]])}Z`}
            className="fill-accent/10 stroke-accent"
          />
        )}
      </svg>
      {dimension && <ProposedDimension {...view} dimension={dimension} />}
      {pointer && (offered.length > 0 || hints.length > 0) && (
        <div
          style={besidePointer(screen, pointer)}
          className="absolute z-10 m-4 flex flex-col items-start gap-1 text-xs whitespace-nowrap"
        >
          {hints.length > 0 && (
            <div data-hints={hints.join(" ")} className="flex gap-0.5">
              {hints.map((type) => {
                const Glyph = constraintIcon(type);
                return (
                  <Glyph
                    key={type}
                    size={18}
                    className="rounded-sm bg-warning-soft p-0.5 text-warning shadow-sm *:stroke-[2.2]"
                  />
                );
              })}
            </div>
          )}
          {offered.length > 0 && (
            <div className="rounded-md border bg-panel p-0.5 shadow-sm">
              <SizeFields
                key={sizes?.turn}
                editor={editor}
                offered={offered}
                onEntered={() => overflows && onOverflow()}
              />
            </div>
          )}
        </div>
      )}
    </div>
  );
}
