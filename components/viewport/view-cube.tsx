import type { KeyboardEvent, ReactNode } from "react";
import { text } from "@/components/messages";
import { dot3, type Frame, type Vec2, type Vec3 } from "@/lib/sketch/space";
import { CUBE_FACETS, neighbouringDirection, type CubeFacet } from "./cube-facets";
import { STANDARD_VIEWS } from "./framing";
import { project, textTransform, type Lens } from "./lens";
import { useLens, useViewer } from "./viewer-context";

/** In pixels. */
const SIZE = 104;
const HALF_SIDE = 35;

const ARROWS: Readonly<Record<string, Vec2>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function Facet({
  facet,
  lens,
  onChoose,
}: {
  facet: CubeFacet;
  lens: Lens;
  onChoose: (direction: Vec3) => void;
}): ReactNode {
  const name = facet.sides.map((side) => text.viewport.views[side]).join(", ");
  const isFace = facet.sides.length === 1;
  return (
    <g
      role="button"
      aria-label={name}
      className="group cursor-pointer"
      onClick={() => onChoose(facet.direction)}
    >
      <polygon
        points={facet.corners.map((corner) => project(lens, corner)).join(" ")}
        strokeLinejoin="round"
        className={`stroke-line-strong group-hover:fill-accent ${isFace ? "fill-raised" : "fill-hover"}`}
      />
      {isFace && (
        <text
          transform={textTransform(lens, facet.frame)}
          textAnchor="middle"
          dominantBaseline="central"
          textRendering="geometricPrecision"
          className="pointer-events-none fill-muted text-xs font-medium group-hover:fill-white"
        >
          {name}
        </text>
      )}
    </g>
  );
}

/** Shows which way the part is turned. A click, or an arrow key, turns it to a face, edge or corner. */
export function ViewCube(): ReactNode {
  const viewer = useViewer();
  const frame: Frame = { ...useLens().frame, origin: [0, 0, 0] };
  const lens: Lens = { frame, zoom: HALF_SIDE, width: SIZE, height: SIZE };

  function step(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow && event.key !== "Home") return;
    event.preventDefault();
    event.stopPropagation();
    viewer.lookFrom(arrow ? neighbouringDirection(viewer.destination, ...arrow) : STANDARD_VIEWS.isometric);
  }

  return (
    <svg
      role="group"
      aria-label={text.viewport.cube}
      aria-description={text.viewport.cubeHelp}
      tabIndex={0}
      width={SIZE}
      height={SIZE}
      onKeyDown={step}
      // A click leaves the focus where it was, so that the arrow keys keep their meaning.
      onMouseDown={(event) => event.preventDefault()}
      className="pointer-events-auto rounded-xl"
    >
      {CUBE_FACETS.filter((facet) => dot3(facet.frame.normal, frame.normal) > 0.01).map((facet) => (
        <Facet
          key={facet.sides.join()}
          facet={facet}
          lens={lens}
          onChoose={(direction) => viewer.lookFrom(direction)}
        />
      ))}
    </svg>
  );
}
