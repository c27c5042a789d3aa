import { memo, type ReactNode } from "react";
import type { Scene } from "@/lib/sketch/tools/edits";
import { H_AXIS, ORIGIN, type SketchElement, V_AXIS } from "@/lib/sketch/model";
import { pointsRound } from "@/lib/sketch/profile/loops";
import type { Region } from "@/lib/sketch/profile/types";
import { type Figures, pointsOf } from "@/lib/sketch/geometry/shapes";
import { isAxis } from "@/lib/sketch/tools/snapping";
import type { Vec2 } from "@/lib/sketch/space";
import { axisInView, pathOf, pathThrough, type Screen } from "./screen";

const AXES = [
  { id: H_AXIS, name: "H", direction: [1, 0] },
  { id: V_AXIS, name: "V", direction: [0, 1] },
] as const;

function axisPath(screen: Screen, id: string): string {
  const ends = axisInView(screen, id === H_AXIS ? [1, 0] : [0, 1], 0);
  return ends ? `M${ends[0]}L${ends[1]}` : "";
}

export function Dot({
  screen,
  at,
  ...rest
}: { screen: Screen; at: Vec2 } & React.SVGProps<SVGCircleElement>): ReactNode {
  const [x, y] = screen.place(at);
  return <circle cx={x} cy={y} {...rest} />;
}

export function Axes({ screen }: { screen: Screen }): ReactNode {
  return (
    <g className="fill-faint text-xs font-medium">
      {AXES.map(({ id, name, direction }) => {
        const end = axisInView(screen, direction, 16)?.[1];
        return (
          <g key={id}>
            <path d={axisPath(screen, id)} stroke="var(--view-construction)" strokeOpacity={0.55} />
            {end && (
              <text x={end[0] + (id === H_AXIS ? -2 : 7)} y={end[1] + (id === H_AXIS ? -6 : 4)}>
                {name}
              </text>
            )}
          </g>
        );
      })}
      <Dot screen={screen} at={[0, 0]} r={5} fill="none" stroke="var(--view-construction)" />
      <Dot screen={screen} at={[0, 0]} r={2} fill="var(--view-construction)" data-element={ORIGIN} />
    </g>
  );
}

interface ElementsProps {
  screen: Screen;
  elements: readonly SketchElement[];
  figures: Figures;
  colour: string;
  axis?: string;
  /** Shown by weight and by the fill of points, as well as by colour. */
  state?: "free" | "fixed" | "conflict";
}

export function Elements({ screen, elements, figures, colour, axis, state }: ElementsProps): ReactNode {
  return elements.map(({ id, construction }) => {
    const figure = figures.get(id);
    if (!figure) return null;
    const marks = { "data-element": id, "data-shape": figure.shape, "data-state": state };
    if (figure.shape === "point") {
      const paint =
        state === "free"
          ? { fill: "var(--view-background)", stroke: colour, strokeWidth: 1.4 }
          : { fill: colour };
      return (
        <Dot
          key={id}
          screen={screen}
          at={figure.at}
          r={state === "conflict" ? 4 : 2.75}
          {...paint}
          {...marks}
        />
      );
    }
    const dashes = id === axis ? "16 4 2 4" : construction ? "6 4" : undefined;
    const weight = { free: 1.5, fixed: 2.25, conflict: 3.5 }[state ?? "free"];
    return (
      <path
        key={id}
        d={pathOf(screen, figure)}
        stroke={colour}
        strokeWidth={dashes ? 0.65 * weight : weight}
        strokeDasharray={dashes}
        {...marks}
      />
    );
  });
}

/** Draws over some elements to pick them out. */
export function Glow({
  screen,
  figures,
  ids,
  colour,
}: {
  screen: Screen;
  figures: Figures;
  ids: readonly string[];
  colour: string;
}): ReactNode {
  return ids.map((id) => {
    const figure = figures.get(id);
    if (!figure) return null;
    if (figure.shape === "point")
      return <Dot key={id} screen={screen} at={figure.at} r={5.5} fill={colour} />;
    const path = isAxis(id) ? axisPath(screen, id) : pathOf(screen, figure);
    return (
      <path key={id} d={path} stroke={colour} strokeWidth={isAxis(id) ? 2 : 3.5} strokeLinecap="round" />
    );
  });
}

/** Tints what the profile encloses. */
export const Regions = memo(function Regions({
  screen,
  regions,
}: {
  screen: Screen;
  regions: readonly Region[];
}): ReactNode {
  const loops = regions.flatMap(({ outer, holes }) => [outer, ...holes]);
  const paths = loops.map((loop) => pathThrough(screen, pointsRound(loop, 96)));
  return <path d={paths.join("Z")} fillRule="evenodd" fill="var(--view-sketch)" fillOpacity={0.1} />;
});

interface CurvesProps {
  screen: Screen;
  scene: Scene;
  axis: string | undefined;
}

const COLOURS = {
  fixed: "var(--view-sketch-fixed)",
  free: "var(--view-sketch)",
  conflict: "var(--view-error)",
} as const;

/** More points than this in view would bury the curves. */
const MOST_POINTS_SHOWN = 600;

/** The points to leave out: those that curves are drawn through, while too many are in view. */
function buriedPoints({ place, width, height }: Screen, elements: readonly SketchElement[]): Set<string> {
  const inView = elements.filter((element) => {
    if (element.shape !== "point") return false;
    const [x, y] = place(element.at);
    return x >= 0 && x <= width && y >= 0 && y <= height;
  });
  return new Set(inView.length > MOST_POINTS_SHOWN ? elements.flatMap(pointsOf) : []);
}

/** What is free is blue and thin, with hollow points. What is decided is the colour of ink, and what is in conflict red and thick. */
export const SketchCurves = memo(function SketchCurves({ screen, scene, axis }: CurvesProps): ReactNode {
  const { elements, figures, problem, constraints } = scene;
  const culprits = new Set(
    problem?.culprits.flatMap((id) => constraints.find((each) => each.id === id)?.on ?? id),
  );
  const free = new Set(scene.free);
  const stateOf = (id: string) => (culprits.has(id) ? "conflict" : free.has(id) ? "free" : "fixed");
  const buried = buriedPoints(screen, elements);
  const pointsLast = elements
    .filter(({ id }) => culprits.has(id) || !buried.has(id))
    .toSorted((a, b) => Number(a.shape === "point") - Number(b.shape === "point"));
  return (
    <>
      <Axes screen={screen} />
      {pointsLast.map((element) => {
        const state = stateOf(element.id);
        return (
          <Elements
            key={element.id}
            {...{ screen, figures, axis, state }}
            elements={[element]}
            colour={element.projected && state !== "conflict" ? "var(--view-projected)" : COLOURS[state]}
          />
        );
      })}
    </>
  );
});
