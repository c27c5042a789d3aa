import { useCallback, useSyncExternalStore, type ReactNode } from "react";
import { dot3, scale3, toWorld } from "@/lib/sketch/space";
import { textTransform } from "./lens";
import { planeCorners } from "./plane-figure";
import { useLens, useViewer } from "./viewer-context";

/** Writes each plane's name in a corner of it, the right way round from either side. */
export function PlaneLabels(): ReactNode {
  const viewer = useViewer();
  const lens = useLens();
  const subscribe = useCallback((listener: () => void) => viewer.onDraw(listener), [viewer]);
  const { planes } = useSyncExternalStore(subscribe, () => viewer.stage.content);
  if (planes.length === 0) return null;
  return (
    <svg aria-hidden className="pointer-events-none absolute inset-0 size-full">
      {planes.map(({ id, name, frame }) => {
        const facing = dot3(frame.normal, lens.frame.normal);
        if (Math.abs(facing) < 0.15) return null;
        const flipsH = dot3(frame.h, lens.frame.h) < 0;
        const flipsV = flipsH !== facing < 0;
        const [[left, top], , [right, bottom]] = planeCorners(frame, viewer.stage.partBounds);
        // Planes hide one another least at the corner nearest to the viewer.
        const h = scale3(frame.h, flipsH ? -1 : 1);
        const v = scale3(frame.v, flipsV ? -1 : 1);
        const atEnd = dot3(h, lens.frame.normal) > 0.01;
        const atFoot = dot3(v, lens.frame.normal) < -0.01;
        const origin = toWorld(frame, [flipsH === atEnd ? left : right, flipsV === atFoot ? top : bottom]);
        return (
          <text
            key={id}
            transform={textTransform(lens, { ...frame, origin, h, v })}
            x={atEnd ? -10 : 10}
            y={atFoot ? -10 : 20}
            textAnchor={atEnd ? "end" : "start"}
            textRendering="geometricPrecision"
            className="fill-muted text-base font-medium"
          >
            {name}
          </text>
        );
      })}
    </svg>
  );
}
