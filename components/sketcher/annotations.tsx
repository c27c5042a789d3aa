import { memo, type ReactNode } from "react";
import { text } from "@/components/messages";
import { classes, FormulaIcon } from "@/components/ui";
import { constraintMarks } from "@/lib/sketch/tools/constraint-marks";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { type DimensionDrawing, drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import type { Scene } from "@/lib/sketch/tools/edits";
import type { SketchConstraint } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { displayUnit, fromModel, type UnitSystem } from "@/lib/units";
import { constraintIcon } from "./icons";
import { arrowhead, pathThrough, type Screen } from "./screen";

/** A size as a drawing gives it: without its unit, and no finer than is useful. `value` is in mm or radians. */
export function sizeText(value: number, type: string, system: UnitSystem): string {
  const shown = fromModel(value, type) / displayUnit(type, system).factor;
  return type === "Angle"
    ? `${Number(shown.toFixed(2))}°`
    : String(Number(shown.toFixed(system === "in" ? 4 : 3)));
}

export function placedAt(screen: Screen, point: Vec2): { left: number; top: number } {
  const [left, top] = screen.place(point);
  return { left, top };
}

export const CENTRED = "absolute -translate-1/2";
export const SIZE_LABEL = `${CENTRED} flex items-center gap-0.5 rounded-sm px-1 font-medium whitespace-nowrap tabular-nums`;

export function DimensionLines({
  screen,
  drawing,
  className,
}: {
  screen: Screen;
  drawing: DimensionDrawing;
  className: string;
}): ReactNode {
  return (
    <svg aria-hidden className={classes("pointer-events-none absolute inset-0 size-full", className)}>
      <path
        d={drawing.strokes.map((stroke) => pathThrough(screen, stroke)).join("")}
        fill="none"
        stroke="currentColor"
        strokeWidth={0.9}
      />
      <path
        d={drawing.arrows.map(({ tip, direction }) => arrowhead(screen, tip, direction)).join("")}
        fill="currentColor"
      />
    </svg>
  );
}

const titleOf = ({ name, inactive }: SketchConstraint): string =>
  inactive ? text.sketcher.inactive(name) : name;

interface AnnotationsProps {
  screen: Screen;
  scene: Scene;
  system: UnitSystem;
  /** The selected ids, joined by spaces. */
  selection: string;
  /** The ids of the dimensions that a relation drives, joined by spaces. */
  related: string;
  /** Labels let the pointer through while a tool draws. */
  inert: boolean;
  /** A label was chosen by keyboard. */
  onChoose: (id: string) => void;
}

/** The dimensions, and the symbols of the other constraints. */
export const Annotations = memo(function Annotations({
  screen,
  scene,
  system,
  selection,
  related,
  inert,
  onChoose,
}: AnnotationsProps): ReactNode {
  const selected = new Set(selection.split(" "));
  const driven = new Set(related.split(" "));
  const blamed = new Set(scene.problem?.culprits);
  const label = (id: string, at: Vec2) => ({
    "data-label": id,
    "aria-pressed": selected.has(id),
    style: { ...placedAt(screen, at), pointerEvents: inert ? "none" : "auto" } as const,
    onClick: ({ detail }: { detail: number }) => detail === 0 && onChoose(id),
  });
  const ground = (id: string) =>
    selected.has(id)
      ? "bg-warning-soft ring-2 ring-(--view-hover)"
      : "bg-panel hover:ring-1 hover:ring-(--view-hover)";
  const dimensions = scene.constraints.flatMap((constraint) => {
    const drawing = drawDimension(constraint, scene.figures, screen.pixel);
    const { id } = constraint;
    const colour = blamed.has(id)
      ? "text-danger"
      : constraint.inactive
        ? "text-faint"
        : driven.has(id)
          ? "text-driven"
          : constraint.driven
            ? "text-faint"
            : "text-ink";
    return drawing ? [{ constraint, drawing, colour }] : [];
  });

  return (
    <>
      {dimensions.map(({ constraint, drawing, colour }) => (
        <DimensionLines
          key={constraint.id}
          screen={screen}
          drawing={drawing}
          className={classes(colour, "opacity-75", constraint.inactive && "[stroke-dasharray:3_3]")}
        />
      ))}
      {constraintMarks(scene, screen.pixel).map(({ constraint, at }, index) => {
        const { id, type, inactive } = constraint;
        const name = titleOf(constraint);
        const Glyph = constraintIcon(type);
        return (
          <button
            key={`${id} ${index}`}
            aria-label={name}
            title={name}
            {...label(id, at)}
            className={classes(
              CENTRED,
              "rounded-sm p-0.5",
              ground(id),
              blamed.has(id)
                ? "text-danger ring-1 ring-danger"
                : inactive
                  ? "text-faint outline-1 outline-dashed"
                  : "text-ink opacity-85",
            )}
          >
            <Glyph size={11} className="*:stroke-[2.4]" />
          </button>
        );
      })}
      {dimensions.map(({ constraint, drawing, colour }) => {
        const { id, type, value, driven: measures, inactive } = constraint;
        const name = titleOf(constraint);
        const size =
          drawing.symbol +
          sizeText(value ?? scene.measured[id] ?? 0, CONSTRAINT_TYPES.get(type)!.dimension!.type, system);
        return (
          <button
            key={id}
            data-dimension
            title={name}
            aria-label={`${name}: ${size}`}
            {...label(id, drawing.label)}
            className={classes(SIZE_LABEL, ground(id), colour, inactive && "line-through")}
          >
            {driven.has(id) && <FormulaIcon size={12} />}
            {measures ? `(${size})` : size}
          </button>
        );
      })}
    </>
  );
});
