import { type PointerEvent, type ReactNode, useEffect, useRef } from "react";
import { useSessionState } from "@/components/session";
import { classes } from "@/components/ui";
import { useLeftButton, useViewer } from "@/components/viewport";
import type { Cursor } from "@/lib/sketch/tools/snapping";
import type { Frame } from "@/lib/sketch/space";
import { displayUnit, toModel } from "@/lib/units";
import { withEditor } from "./open-sketch";

interface SketchSurfaceProps {
  frame: Frame;
  drawing: boolean;
  children: ReactNode;
}

/** Covers the view, and gives the editor the left button's presses as places on the sketch's plane. */
export function SketchSurface({ frame, drawing, children }: SketchSurfaceProps): ReactNode {
  const viewer = useViewer();
  const units = useSessionState((state) => state.units);
  const pressedLabel = useRef<string>(undefined);
  useLeftButton();
  useEffect(() => {
    function onShift({ key, shiftKey, target }: KeyboardEvent) {
      if (key === "Shift" && !(target instanceof HTMLInputElement))
        withEditor((editor) => editor.setFree(shiftKey));
    }
    const listening = new AbortController();
    for (const type of ["keydown", "keyup"] as const)
      window.addEventListener(type, onShift, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  function cursorOf({ clientX, clientY, shiftKey, target }: PointerEvent): Cursor | undefined {
    const { left, top } = viewer.element.getBoundingClientRect();
    const at = viewer.pointOnPlane(frame, clientX - left, clientY - top);
    const label = (target as Element).closest("[data-label]")?.getAttribute("data-label") ?? undefined;
    const unit = toModel(displayUnit("Length", units).factor, "Length");
    return at && { at, label, unit, pixel: viewer.pixelSize(), free: shiftKey };
  }

  function press(event: PointerEvent): void {
    const cursor = cursorOf(event);
    if (event.button !== 0 || !event.isPrimary || !cursor) return;
    // Dropping the focus commits a value that is being typed, before its field goes.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    event.currentTarget.setPointerCapture(event.pointerId);
    pressedLabel.current = cursor.label;
    withEditor((editor) => editor.press(cursor));
  }

  function release(event: PointerEvent): void {
    const cursor = cursorOf(event);
    if (event.button === 0) withEditor((editor) => (cursor ? editor.release(cursor) : editor.abandon()));
  }

  return (
    <div
      data-sketcher
      className={classes(
        "absolute inset-0 touch-none bg-view/30 dark:bg-view/60 select-none",
        drawing && "cursor-crosshair",
      )}
      onPointerDown={press}
      onMouseDown={(event) => event.preventDefault()}
      onPointerMove={(event) => withEditor((editor) => editor.move(cursorOf(event)))}
      onPointerLeave={() => withEditor((editor) => editor.move(undefined))}
      onPointerUp={release}
      onPointerCancel={() => withEditor((editor) => editor.abandon())}
      onDoubleClick={() =>
        withEditor((editor) => {
          if (!pressedLabel.current) return;
          editor.select([]);
          editor.editDimension(pressedLabel.current);
        })
      }
    >
      {children}
    </div>
  );
}
