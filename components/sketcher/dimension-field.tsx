import type { ReactNode } from "react";
import { useResult, useSession, useSessionState } from "@/components/session";
import { text } from "@/components/messages";
import { classes, FLOATING, QuantityField } from "@/components/ui";
import { setFormula } from "@/lib/part/operations/relations";
import { dimensionOf } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { drawDimension } from "@/lib/sketch/dimension-drawing";
import type { SketchEditor } from "@/lib/sketch/editor";
import type { SketchConstraint } from "@/lib/sketch/model";
import { fromModel, toModel } from "@/lib/units";
import { errorOf } from "@/lib/update/result";
import type { Screen } from "./screen";

const WIDTH = 168;

interface DimensionFieldProps {
  editor: SketchEditor;
  constraint: SketchConstraint;
  screen: Screen;
}

/** The quantity field, over a dimension's text. */
export function DimensionField({ editor, constraint, screen }: DimensionFieldProps): ReactNode {
  const session = useSession();
  const system = useSessionState((state) => state.units);
  const parameter = dimensionOf(constraint.id);
  const result = useResult(parameter);
  const { driver } = result;
  const { type } = CONSTRAINT_TYPES.get(constraint.type)!.dimension!;
  const drawing = drawDimension(constraint, editor.host.scene().figures, screen.pixel);
  const [x, y] = screen.place(drawing?.label ?? [0, 0]);
  const close = () => {
    editor.editDimension(undefined);
    document.querySelector<HTMLElement>("[data-viewport]")?.focus();
  };
  return (
    <div
      className={classes(FLOATING, "absolute z-20 p-1")}
      style={{
        width: WIDTH,
        left: Math.max(4, Math.min(screen.width - WIDTH - 4, x - WIDTH / 2)),
        top: Math.max(4, Math.min(screen.height - 80, y - 18)),
      }}
      onKeyDown={(event) => ["Enter", "Escape"].includes(event.key) && event.stopPropagation()}
    >
      <QuantityField
        autoFocus
        label={constraint.name}
        type={type}
        system={system}
        value={fromModel(constraint.value ?? 0, type)}
        error={errorOf(result)?.message}
        driver={
          driver === undefined
            ? undefined
            : { name: nameOf(session.part, driver), onOpen: () => session.open(driver) }
        }
        onCommit={(value) => editor.setDimension(constraint.id, toModel(Number(value), type))}
        onFormula={(expression) =>
          session.edit(text.session.edit(constraint.name), (part) => setFormula(part, parameter, expression))
        }
        onDone={close}
      />
    </div>
  );
}
