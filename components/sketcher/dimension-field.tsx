import type { ReactNode } from "react";
import { classes, FLOATING } from "@/components/ui";
import { ParameterField } from "@/components/workbench/parameter-field";
import { dimensionOf } from "@/lib/part/parameters";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import type { SketchEditor } from "@/lib/sketch/tools/editor";
import type { SketchConstraint } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { toModel } from "@/lib/units";
import type { Screen } from "./screen";

const WIDTH = 168;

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
}

/** The quantity field, over a dimension's text. */
export function DimensionField({ editor, constraint, screen }: DimensionFieldProps): ReactNode {
  const { type } = CONSTRAINT_TYPES.get(constraint.type)!.dimension!;
  const drawing = drawDimension(constraint, editor.host.scene().figures, screen.pixel);
  return (
    <FloatingField at={screen.place(drawing?.label ?? [0, 0])} view={screen}>
      <ParameterField
        autoFocus
        id={dimensionOf(constraint.id)}
        label={constraint.name}
        onCommit={(value) => editor.setDimension(constraint.id, toModel(Number(value), type))}
        onDone={() => editor.editDimension(undefined)}
      />
    </FloatingField>
  );
}
