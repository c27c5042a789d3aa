import { ScanEye } from "lucide-react";
import { useEffect, useEffectEvent, useMemo } from "react";
import { type Command, useCommands } from "@/components/commands";
import { text } from "@/components/messages";
import { useViewer, type Viewer } from "@/components/viewport";
import { boundsOf } from "@/lib/sketch/geometry/curves";
import type { Scene } from "@/lib/sketch/tools/edits";
import type { SketchHost } from "@/lib/sketch/tools/gestures";
import { add, boundsAround, scale, subtract } from "@/lib/sketch/geometry/plane";
import { dot3, type Frame, toWorld, type Vec2, type Vec3 } from "@/lib/sketch/space";

/** The room given to the first sketch of a part, in millimetres. */
const BLANK_SHEET: readonly Vec2[] = [
  [-80, -60],
  [80, 60],
];

/** The corners of a sketch and its dimensions, with room around them for more. */
function extentOf(viewer: Viewer, frame: Frame, { elements, figures, constraints }: Scene): Vec3[] {
  const points = elements.flatMap(({ id }) => {
    const figure = figures.get(id);
    return !figure ? [] : figure.shape === "point" ? [figure.at] : Object.values(boundsOf(figure));
  });
  if (points.length === 0) {
    return viewer.stage.content.solids.length > 0 ? [] : BLANK_SHEET.map((corner) => toWorld(frame, corner));
  }
  const { low, high } = boundsAround([
    ...points,
    ...constraints.flatMap(({ label }) => (label ? [label] : [])),
  ]);
  const margin = scale(subtract(high, low), 0.1);
  return [subtract(low, margin), add(high, margin)].map((corner) => toWorld(frame, corner));
}

const faceSketch = (viewer: Viewer, frame: Frame, scene: Scene): void =>
  viewer.lookAt(frame, extentOf(viewer, frame, scene));

/** Turns the view to a sketch as it opens, and back as it closes unless the person has turned it since. The result faces it again. */
export function useFacing(frame: Frame, host: SketchHost): () => void {
  const viewer = useViewer();
  useCommands(
    useMemo((): Command[] => {
      const run = () => faceSketch(viewer, frame, host.scene());
      return [
        {
          id: "sketch.face",
          ...text.sketcher.face,
          icon: ScanEye,
          category: "sketch",
          shortcut: ["N", "F"],
          run,
        },
      ];
    }, [viewer, frame, host]),
  );
  const face = useEffectEvent(() => faceSketch(viewer, frame, host.scene()));
  const leave = useEffectEvent((azimuth: number, polar: number) => {
    if (dot3(viewer.lens.frame.normal, frame.normal) < 0.999 || !viewer.element.isConnected) return;
    viewer.moveTo({ ...viewer.destination, azimuth, polar });
    viewer.fit({ extra: extentOf(viewer, frame, host.scene()) });
  });
  useEffect(() => {
    const { azimuth, polar } = viewer.destination;
    face();
    return () => leave(azimuth, polar);
  }, [viewer]);
  return () => faceSketch(viewer, frame, host.scene());
}
