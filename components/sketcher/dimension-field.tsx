import type { ReactNode } from "react";
import { useSession } from "@/components/session";
import { classes, FLOATING } from "@/components/ui";
import { ParameterField } from "@/components/workbench/parameter-field";
import { OperationError } from "@/lib/part/operations/operation";
import { dimensionOf } from "@/lib/part/parameters";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import type { SketchEditor } from "@/lib/sketch/tools/editor";
import type { SketchConstraint } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { toModel } from "@/lib/units";
import type { Screen } from "./screen";
import { formulaValue } from "./typed-size";

const WIDTH = 168;
const STEADY_FACTOR = 1.6;

interface FloatingFieldProps {
  /** In pixels. */
  at: Vec2;
  view: Pick<Screen, "width" | "height">;
  /** Called when the focus goes elsewhere. */
  onLeave?: () => void;
  children: ReactNode;
}

/** A box for a field, which stays inside the view. */
export function FloatingField({ at: [x, y], view, onLeave, children }: FloatingFieldProps): ReactNode {
  return (
    <div
      className={classes(FLOATING, "pointer-events-auto absolute z-20 p-1")}
      style={{
        width: WIDTH,
        left: Math.max(4, Math.min(view.width - WIDTH - 4, x - WIDTH / 2)),
        top: Math.max(4, Math.min(view.height - 80, y - 18)),
      }}
      onKeyDown={(event) => ["Enter", "Escape"].includes(event.key) && event.stopPropagation()}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onLeave?.()}
    >
      {children}
    </div>
  );
}

interface DimensionFieldProps {
  editor: SketchEditor;
  constraint: SketchConstraint;
  screen: Screen;
  /** Called when the whole sketch has been scaled so far that the view should follow. */
  onRescale: () => void;
}

/** The quantity field, over a dimension's text. */
export function DimensionField({ editor, constraint, screen, onRescale }: DimensionFieldProps): ReactNode {
  const { type } = CONSTRAINT_TYPES.get(constraint.type)!.dimension!;
  const drawing = drawDimension(constraint, editor.host.scene().figures, screen.pixel);
  const session = useSession();

  function set(value: number, formula?: string) {
    const factor = editor.setDimension(constraint.id, value, formula) ?? 1;
    if (factor > STEADY_FACTOR || factor < 1 / STEADY_FACTOR) onRescale();
  }

  /** A new dimension takes its formula's value at once, if the page can work that out, so that it can scale the sketch. */
  function takesFormula(formula: string): boolean {
    if (!editor.isDimensionNew) return false;
    try {
      set(formulaValue(session, formula, type), formula);
      return true;
    } catch (error) {
      if (error instanceof OperationError) return false;
      throw error;
    }
  }

  return (
    <FloatingField at={screen.place(drawing?.label ?? [0, 0])} view={screen}>
      <ParameterField
        autoFocus
        id={dimensionOf(constraint.id)}
        label={constraint.name}
        onCommit={(value) => set(toModel(Number(value), type))}
        takesFormula={takesFormula}
        onDone={() => editor.editDimension(undefined)}
      />
    </FloatingField>
  );
}
