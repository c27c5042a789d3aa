import { useRef, type PointerEvent, type ReactNode } from "react";
import { Sphere } from "three";
import { text } from "@/components/messages";
import { useSession, useSessionState, type Section } from "@/components/session";
import { frameAt } from "@/lib/features/form";
import { dot, headingOf, subtract } from "@/lib/sketch/geometry/plane";
import { add3, scale3, toPlane, toWorld, type Vec2 } from "@/lib/sketch/space";
import { rounded } from "@/lib/sketch/tools/snapping";
import { displayUnit, toModel } from "@/lib/units";
import { cutOf } from "./cut";
import { DragArrow } from "./drag-arrow";
import { project } from "./lens";
import { planeCorners } from "./plane-sheet";
import { useLens, useViewer } from "./viewer-context";

/** Seen more squarely than this, the plane's normal is too short on screen to drag along. */
const SHORTEST = 0.15;

/** The section plane's outline, and an arrow that slides it. */
export function SectionHandle({ section }: { section: Section }): ReactNode {
  const session = useSession();
  const { partBounds } = useViewer().stage;
  const lens = useLens();
  const system = useSessionState((state) => state.units);
  useSessionState((state) => state.scene);
  const grip = useRef<{ at: Vec2; from: number; step: Vec2 }>(undefined);
  if (partBounds.isEmpty()) return null;
  const { point, normal } = cutOf(session, section);
  const frame = frameAt(point, normal);
  const middle = toWorld(frame, toPlane(frame, partBounds.getBoundingSphere(new Sphere()).center.toArray()));
  const [left, top] = project(lens, middle);
  const outward = subtract(project(lens, add3(middle, scale3(normal, 1 / lens.zoom))), [left, top]);
  const corners = planeCorners(frame, partBounds).map((corner) => project(lens, toWorld(frame, corner)));

  function take({ button, currentTarget, pointerId, clientX, clientY }: PointerEvent) {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    const scale = section.flipped ? -lens.zoom : lens.zoom;
    grip.current = {
      at: [clientX, clientY],
      from: section.offset,
      step: [outward[0] * scale, outward[1] * scale],
    };
  }

  function move({ clientX, clientY, shiftKey }: PointerEvent) {
    if (!grip.current) return;
    const { at, from, step } = grip.current;
    const exact = from + dot(subtract([clientX, clientY], at), step) / dot(step, step);
    const unit = toModel(displayUnit("Length", system).factor, "Length");
    const offset = rounded(exact, { at, pixel: (shiftKey ? 0.1 : 1) / lens.zoom, unit, free: false });
    session.setView({ section: { ...section, offset } });
  }

  return (
    <>
      <svg aria-hidden className="pointer-events-none absolute inset-0 size-full">
        <polygon
          points={corners.join(" ")}
          fill="none"
          strokeDasharray="6 4"
          className="stroke-(--view-plane)"
        />
      </svg>
      {Math.hypot(...outward) > SHORTEST && (
        <button
          tabIndex={-1}
          aria-label={text.viewport.section.drag}
          onPointerDown={take}
          onPointerMove={move}
          onLostPointerCapture={() => (grip.current = undefined)}
          style={{ left, top: top - 12, rotate: `${headingOf(outward)}rad` }}
          className="absolute origin-left cursor-grab touch-none text-(--view-selected) hover:text-(--view-hover) active:cursor-grabbing"
        >
          <DragArrow />
        </button>
      )}
    </>
  );
}
