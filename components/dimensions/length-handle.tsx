import { type PointerEvent, type ReactNode, useRef } from "react";
import { text } from "@/components/messages";
import { editorFor } from "@/components/parameters/drivers";
import { useSession, useSessionState } from "@/components/session";
import type { Screen } from "@/components/sketcher/screen";
import { DragArrow, useViewer } from "@/components/viewport";
import { useValuePreview } from "@/components/workbench/value-preview";
import { setValue } from "@/lib/part/operations/parameters";
import { parameterOf } from "@/lib/part/parameters";
import { settingsOf } from "@/lib/part/settings";
import { dot, headingOf, subtract } from "@/lib/sketch/geometry/plane";
import { rounded } from "@/lib/sketch/tools/snapping";
import type { Vec2 } from "@/lib/sketch/space";
import { displayUnit, fromModel, toModel } from "@/lib/units";
import type { Size } from "./sizes";

/** Round values lie at least twice this many pixels apart. */
const COARSENESS = 2;

interface LengthHandleProps {
  size: Size;
  /** The length runs along its H axis. */
  screen: Screen;
  signed: boolean | undefined;
  /** Hears the length under the pointer, and `undefined` once the handle is let go. */
  onDrag: (value: number | undefined) => void;
}

/** An arrow at the end of a length. Dragging it previews round values, finer with Shift, and stores one on release. */
export function LengthHandle({ size, screen, signed, onDrag }: LengthHandleProps): ReactNode {
  const session = useSession();
  const viewer = useViewer();
  const system = useSessionState((state) => state.units);
  const preview = useValuePreview(size.id);
  const grip = useRef<{ at: Vec2; from: number; reached?: number }>(undefined);
  const parameter = parameterOf(session.part, size.id);
  if (!parameter || parameter.values) return null;
  const { min = -Infinity, max = Infinity } = settingsOf(session.part, parameter);
  const [left, top] = screen.place([size.value, 0]);
  const step = subtract(screen.place([size.value + 1, 0]), [left, top]);

  function take(event: PointerEvent) {
    if (event.button !== 0) return;
    // Leaving a field stores what was being typed in it, which must not come after the drag.
    viewer.element.focus();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { at: [event.clientX, event.clientY], from: size.value };
  }

  function move({ clientX, clientY, shiftKey }: PointerEvent) {
    if (!grip.current) return;
    const { at, from } = grip.current;
    const exact = from + dot(subtract([clientX, clientY], at), step) / dot(step, step);
    const unit = toModel(displayUnit(size.type, system).factor, size.type);
    const pixel = screen.pixel * (shiftKey ? 0.1 : COARSENESS);
    const round = rounded(exact, { at, pixel, unit, free: false });
    if (!signed && round * from <= 0 && from !== 0) return;
    const reached = Math.min(max, Math.max(min, fromModel(round, size.type)));
    grip.current.reached = reached;
    onDrag(toModel(reached, size.type));
    preview(reached);
  }

  function letGo(stores: boolean) {
    const reached = grip.current?.reached;
    grip.current = undefined;
    preview(undefined);
    onDrag(undefined);
    if (!stores || reached === undefined) return;
    const label = text.workbench.setValue(size.name);
    session.attempt(() =>
      editorFor(session, size.id).edit(label, (part) => setValue(part, size.id, reached)),
    );
  }

  return (
    <button
      tabIndex={-1}
      aria-label={text.dimensions.drag(size.name)}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={take}
      onPointerMove={move}
      onPointerUp={() => letGo(true)}
      onLostPointerCapture={() => letGo(false)}
      style={{ left, top: top - 12, rotate: `${headingOf(step) + (size.value < 0 ? Math.PI : 0)}rad` }}
      className="pointer-events-auto absolute origin-left cursor-grab touch-none text-(--view-selected) hover:text-(--view-hover) active:cursor-grabbing"
    >
      <DragArrow />
    </button>
  );
}
