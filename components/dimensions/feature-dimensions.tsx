"use client";

import { type ReactNode, useState } from "react";
import { text } from "@/components/messages";
import { type Session, usePart, useResults, useSession, useSessionState } from "@/components/session";
import { DimensionLines, SIZE_LABEL } from "@/components/sketcher/annotations";
import { FloatingField } from "@/components/sketcher/dimension-field";
import { classes, FLOATING } from "@/components/ui";
import { useLens, useViewer } from "@/components/viewport";
import type { Lens } from "@/components/viewport/lens";
import { ParameterField } from "@/components/workbench/parameter-field";
import type { Id } from "@/lib/part/fields";
import { isRolledBack } from "@/lib/part/in-work";
import type { FeatureItem } from "@/lib/part/items";
import { dimensionOf } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { itemOf } from "@/lib/part/reader";
import { sketchOf } from "@/lib/part/sketches";
import { pointsAlong } from "@/lib/sketch/geometry/curves";
import { drawDimension } from "@/lib/sketch/tools/dimension-drawing";
import { sceneOf } from "@/lib/sketch/tools/edits";
import type { Vec2 } from "@/lib/sketch/space";
import { drawLeader, type Drawn, drawPlace, isEdgeOn, screenOf, spread } from "./drawings";
import { pointOnFaces } from "./face-point";
import { LengthHandle } from "./length-handle";
import { SIZE_COLOURS, SizeLabel } from "./size-label";
import { featureOf, ownSizes, type Size, sizeOf, sketchesOf } from "./sizes";

function drawSketch(session: Session, lens: Lens, id: Id): (Drawn & { size: Size })[] {
  const { sketch } = session.result(id);
  if (!sketch || isEdgeOn(lens, sketch.frame.normal)) return [];
  const screen = screenOf(lens, sketch.frame);
  const { constraints, figures, problem } = sceneOf(sketchOf(session.part, id), sketch);
  // Construction curves are not in the solid, so a dimension brings along those that it points at.
  const guideOf = (held: string): Vec2[] => {
    const figure = figures.get(held);
    const isGuide = sketch.elements.some((element) => element.id === held && element.construction);
    return isGuide && figure && figure.shape !== "point" ? pointsAlong(figure, 96) : [];
  };
  return constraints.flatMap((constraint) => {
    const size = sizeOf(session, dimensionOf(constraint.id), constraint.name);
    const drawing = drawDimension(constraint, figures, screen.pixel);
    if (!size || !drawing) return [];
    const isBlamed = problem?.culprits.includes(constraint.id);
    const strokes = [...drawing.strokes, ...constraint.on.map(guideOf)];
    return [
      {
        screen,
        drawing: { ...drawing, strokes },
        size: isBlamed ? { ...size, state: "failed" as const } : size,
      },
    ];
  });
}

/** Puts a tag's lower left corner at a point, or as near as leaves the tag in the view. Percentages are of the tag. */
const keptInView = (left: number, bottom: number, { width, height }: Lens): string =>
  `clamp(4px, ${left}px, ${width - 4}px - 100%) clamp(4px, ${bottom}px - 100%, ${height - 4}px - 100%)`;

function DimensionsOf({ feature, isOpen }: { feature: FeatureItem; isOpen: boolean }): ReactNode {
  const session = useSession();
  const viewer = useViewer();
  const lens = useLens();
  useResults();
  const [dragged, setDragged] = useState<{ id: Id; value: number }>();
  const [edited, setEdited] = useState<{ size: Size; at: Vec2; label: HTMLElement }>();

  const meshes = session.state.scene.bodies.map(({ mesh }) => mesh);
  const pointOnFace = (role?: string) => pointOnFaces(viewer, meshes, feature.id, role);
  const own = ownSizes(session, feature, dragged?.id).map(({ size: stored, place }) => {
    const size = stored.id === dragged?.id ? { ...stored, value: dragged.value } : stored;
    return { size, place, drawn: place && drawPlace(lens, place, size.value, pointOnFace) };
  });
  const drawings = [
    ...own.flatMap(({ size, drawn }) => (drawn ? [{ size, ...drawn }] : [])),
    ...sketchesOf(session.part, feature).flatMap((id) => drawSketch(session, lens, id)),
  ];
  const labels = spread(drawings.map(({ screen, drawing }) => screen.place(drawing.label)));
  const listed = own.filter(({ drawn }) => !drawn);
  const tip = listed.length > 0 ? pointOnFace() : undefined;
  const tag = tip && drawLeader(lens, tip);
  const [tagLeft = 0, tagBottom = 0] = tag?.screen.place(tag.drawing.label) ?? [];

  const opener = (size: Size) => (label: HTMLElement) => {
    const [box, view] = [label.getBoundingClientRect(), viewer.element.getBoundingClientRect()];
    const at: Vec2 = [box.left + box.width / 2 - view.left, box.top + box.height / 2 - view.top];
    setEdited({ size, at, label });
  };

  return (
    <div
      role="group"
      aria-label={text.dimensions.of(nameOf(session.part, feature.id))}
      className="pointer-events-none absolute inset-0"
    >
      {drawings.map(({ size, screen, drawing }) => (
        <DimensionLines
          key={size.id}
          {...{ screen, drawing }}
          className={`${SIZE_COLOURS[size.state]} opacity-75`}
        />
      ))}
      {tag && <DimensionLines {...tag} className="text-ink opacity-75" />}
      {drawings.map(({ size, drawing }, index) => (
        <SizeLabel
          key={size.id}
          size={size}
          symbol={drawing.symbol}
          className={SIZE_LABEL}
          style={{ left: labels[index]![0], top: labels[index]![1] }}
          onOpen={opener(size)}
        />
      ))}
      {tag && (
        <div
          className={classes(FLOATING, "absolute top-0 left-0 w-max p-1")}
          style={{ translate: keptInView(tagLeft, tagBottom, lens) }}
        >
          {listed.map(({ size }) => (
            <SizeLabel
              key={size.id}
              size={size}
              className="flex w-full items-center gap-0.5 rounded-sm px-1 whitespace-nowrap tabular-nums"
              onOpen={opener(size)}
            />
          ))}
        </div>
      )}
      {own.map(
        ({ size, place, drawn }) =>
          isOpen &&
          drawn &&
          place?.kind === "length" &&
          size.state === "free" && (
            <LengthHandle
              key={size.id}
              size={size}
              screen={drawn.screen}
              signed={place.signed}
              onDrag={(value) => setDragged(value === undefined ? undefined : { id: size.id, value })}
            />
          ),
      )}
      {edited && (
        <FloatingField key={edited.size.id} at={edited.at} view={lens} onLeave={() => setEdited(undefined)}>
          <ParameterField
            autoFocus
            compact
            id={edited.size.id}
            label={edited.size.name}
            onDone={() => {
              setEdited(undefined);
              // Focus that moved at once would store the draft again, and take the key that ended it.
              setTimeout(() => edited.label.focus());
            }}
          />
        </FloatingField>
      )}
    </div>
  );
}

/** The layer over the 3D view with the dimensions of the feature that is open, or alone selected. */
export function FeatureDimensions(): ReactNode {
  const part = usePart();
  const editing = useSessionState((state) => state.editing);
  const selection = useSessionState((state) => state.selection);
  const inWork = useSessionState((state) => state.inWork);
  const selected = new Set(selection.map((reference) => featureOf(part, reference)));
  const [feature] = editing ? [itemOf(part, editing.id, "feature")] : selected.size === 1 ? selected : [];
  if (!feature || editing?.mode === "sketch") return null;
  if (!editing && isRolledBack(part, inWork, feature.id)) return null;
  return <DimensionsOf key={feature.id} feature={feature} isOpen={editing !== undefined} />;
}
