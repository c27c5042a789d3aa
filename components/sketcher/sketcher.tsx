"use client";

import { type ReactNode, useEffect, useMemo } from "react";
import { text } from "@/components/messages";
import { useResult, useResults, useSession, useSessionState } from "@/components/session";
import { useLens, useViewer } from "@/components/viewport";
import type { Id } from "@/lib/part/fields";
import { dimensionOf } from "@/lib/part/parameters";
import { itemOf } from "@/lib/part/reader";
import { DRAWING_TOOLS } from "@/lib/sketch/tools/drawing";
import type { SketchEditor } from "@/lib/sketch/tools/editor";
import { profileOf, regionsIn } from "@/lib/sketch/profile";
import { type Frame, toWorld } from "@/lib/sketch/space";
import { Annotations } from "./annotations";
import { DimensionField } from "./dimension-field";
import { EditForecast } from "./edit-forecast";
import { useFacing } from "./facing";
import type { OfferedConstraint } from "./icons";
import { useEditorFor, useOpenSketch, withEditor } from "./open-sketch";
import { Peers } from "./peers";
import { ProjectionPicker, useProjecting } from "./projecting";
import type { Screen } from "./screen";
import { Dot, Glow, Regions, SketchCurves } from "./sketch-curves";
import { SketchStatus } from "./sketch-status";
import { SketchSurface } from "./sketch-surface";
import { ToolFeedback } from "./tool-feedback";

function hintFor(editor: SketchEditor, stage: number): string | undefined {
  const { hints, tools, constraints } = text.sketcher;
  const { toolName } = editor;
  if (editor.editing) return hints.typing;
  if (toolName === "select") {
    return editor.selection.length > 0
      ? hints.selected
      : editor.host.scene().elements.length > 0
        ? hints.idle
        : hints.empty;
  }
  const [name, type] = toolName.split(":");
  if (type) return constraints[type as OfferedConstraint].help;
  const stages = tools[name as keyof typeof tools].hints;
  return stages[stage] ?? stages.at(-1);
}

/** Space or Enter on a label selects it, and again opens its value. */
const chooseLabel = (id: string): void =>
  withEditor((editor) => (editor.selection.includes(id) ? editor.editDimension(id) : editor.select([id])));

function useScreen(frame: Frame): Screen {
  const viewer = useViewer();
  const { zoom, width, height, frame: eye } = useLens();
  return useMemo(
    () => ({ place: (point) => viewer.project(toWorld(frame, point)), pixel: 1 / zoom, width, height, eye }),
    [viewer, frame, zoom, width, height, eye],
  );
}

function OpenSketch({ id, frame, editor }: { id: Id; frame: Frame; editor: SketchEditor }): ReactNode {
  useOpenSketch();
  const session = useSession();
  const resultOf = useResults();
  useSessionState((state) => state.partRevision);
  useSessionState((state) => state.peers);
  const system = useSessionState((state) => state.units);
  const screen = useScreen(frame);
  const scene = editor.host.scene();
  const { feedback, selection, editing, toolName, conflict } = editor;
  const blamed = useMemo(() => (conflict ? { ...scene, problem: conflict } : scene), [scene, conflict]);
  const axis = itemOf(session.part, id, "feature")?.axis;
  const profile = useMemo(() => profileOf(scene.elements, { axis }), [scene, axis]);
  const regions = useMemo(
    () => (profile.ok ? profile.regions : profile.hasRegions ? regionsIn(scene.elements, { axis }) : []),
    [profile, scene, axis],
  );
  const face = useFacing(frame, editor.host);

  const { mode } = useProjecting();
  const hint = mode ? text.projections[mode].hint : hintFor(editor, feedback.stage);
  useEffect(() => session.set({ hint }), [session, hint]);

  const drawing = Object.hasOwn(DRAWING_TOOLS, toolName);
  const related = scene.constraints.filter((each) => resultOf(dimensionOf(each.id)).driver !== undefined);
  const edited = scene.constraints.find((each) => each.id === editing);
  const hovered = [
    feedback.hovered ?? "",
    ...(feedback.hints ?? []).flatMap(({ to }) => to ?? []),
    ...scene.constraints.flatMap((each) =>
      each.id === feedback.hovered || selection.includes(each.id) ? each.on : [],
    ),
  ];
  const { figures } = scene;
  return (
    <>
      <SketchSurface frame={frame} drawing={drawing}>
        <svg aria-hidden className="pointer-events-none absolute inset-0 size-full" fill="none">
          <Regions screen={screen} regions={regions} />
          <SketchCurves screen={screen} scene={blamed} axis={axis} />
          {!profile.ok &&
            !drawing &&
            profile.at.map((at) => (
              <Dot key={`${at}`} screen={screen} at={at} r={7} stroke="var(--view-error)" />
            ))}
          <g opacity={0.6}>
            <Glow screen={screen} figures={figures} ids={[...new Set(hovered)]} colour="var(--view-hover)" />
          </g>
          <Glow screen={screen} figures={figures} ids={selection} colour="var(--view-hover)" />
        </svg>
        <Annotations
          screen={screen}
          scene={blamed}
          system={system}
          selection={selection.join(" ")}
          related={related.map((each) => each.id).join(" ")}
          inert={drawing || feedback.forecast !== undefined}
          onChoose={chooseLabel}
        />
        <Peers id={id} editor={editor} scene={scene} screen={screen} />
        <ToolFeedback
          onOverflow={face}
          editor={editor}
          screen={screen}
          scene={scene}
          system={system}
          feedback={edited ? { stage: 0 } : feedback}
        />
        {feedback.forecast && !edited && (
          <EditForecast screen={screen} system={system} forecast={feedback.forecast} />
        )}
      </SketchSurface>
      {mode && <ProjectionPicker id={id} frame={frame} mode={mode} />}
      {edited && (
        <DimensionField
          key={edited.id}
          editor={editor}
          constraint={edited}
          screen={screen}
          onRescale={face}
        />
      )}
      <SketchStatus id={id} editor={editor} scene={scene} profile={profile} />
    </>
  );
}

/** The layer over the 3D view in which a sketch is edited. It is empty while none is open. */
export function Sketcher(): ReactNode {
  const id = useSessionState(({ editing }) => (editing?.mode === "sketch" ? editing.id : undefined));
  const editor = useOpenSketch((state) => (state.id === id ? state.editor : undefined));
  const frame = useResult(id ?? "").sketch?.frame;
  useEditorFor(id);
  return id !== undefined && editor && frame && <OpenSketch key={id} id={id} frame={frame} editor={editor} />;
}
