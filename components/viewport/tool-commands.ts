import { Box, Circle, Cone, Grid3x3, Pencil, Ruler, Slice, SquareDashed, Blend } from "lucide-react";
import { Vector3 } from "three";
import type { Command } from "@/components/commands";
import { whyPanelIsOpen } from "@/components/feature-panel/commands";
import { text } from "@/components/messages";
import {
  frameOfSupport,
  RENDER_STYLES,
  type RenderStyle,
  type Section,
  type Session,
} from "@/components/session";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { itemReference, type Reference } from "@/lib/features/reference";
import type { Id } from "@/lib/part/fields";
import { itemOf } from "@/lib/part/reader";
import { dot3, subtract3 } from "@/lib/sketch/space";
import { featureBehind } from "./bind-session";
import type { Viewer } from "./viewer";

const words = text.viewport.commands;

const STYLE_ICONS: Record<RenderStyle, Command["icon"]> = {
  edged: Box,
  shaded: Circle,
  hiddenLine: SquareDashed,
  wireframe: Grid3x3,
  translucent: Blend,
};

/** A section that opens toward the viewer. One on a datum lies in it, and any other starts halfway through the part. */
export function sectionOn(viewer: Viewer, session: Session, on: Reference): Section | undefined {
  const frame = frameOfSupport(session, on);
  if (!frame) return undefined;
  const middle = viewer.stage.partBounds.getCenter(new Vector3()).toArray();
  const halfway = Math.round(dot3(subtract3(middle, frame.origin), frame.normal) * 10) / 10 + 0;
  const isDatum = on.kind === "item" && !ORIGIN_PLANES.has(on.id);
  return {
    on,
    frame,
    offset: isDatum ? 0 : halfway,
    flipped: dot3(frame.normal, viewer.lens.frame.normal) < 0,
  };
}

function switchSection(viewer: Viewer, session: Session): void {
  const { selection, view } = session.state;
  const picked = selection.findLast((each) => frameOfSupport(session, each));
  if (view.section) return session.setView({ section: undefined });
  const facing = (id: Id): number =>
    Math.abs(dot3(ORIGIN_PLANES.get(id)!.frame.normal, viewer.lens.frame.normal));
  const squarest = ["yz", "xy"].reduce((best, id) => (facing(id) > facing(best) + 1e-3 ? id : best), "zx");
  session.setView({ section: sectionOn(viewer, session, picked ?? itemReference(squarest)) });
  if (picked) session.select([]);
}

function selectedFeature({ part, state }: Session): Id | undefined {
  const last = state.selection.at(-1);
  const id = last && featureBehind(part, last);
  return id === undefined ? undefined : itemOf(part, id, "feature")?.id;
}

export interface ToolCommands {
  readonly section: Command;
  readonly measure: Command;
  readonly all: readonly Command[];
}

/** The section, the measure tool and the ways of drawing. */
export function toolCommands(viewer: Viewer): ToolCommands {
  const section: Command = {
    ...{ id: "view.section", ...words.section, icon: Slice, category: "view", menu: "canvas" },
    shortcut: "Shift+V",
    pressed: ({ state }) => state.view.section !== undefined,
    run: (session) => switchSection(viewer, session),
  };
  const measure: Command = {
    ...{
      id: "view.measure",
      ...words.measure,
      icon: Ruler,
      category: "view",
      menu: "canvas",
      context: "part",
    },
    shortcut: "M",
    disabled: (session) => whyPanelIsOpen(session) ?? (session.state.editing && words.notInSketch),
    pressed: ({ state }) => state.view.measuring,
    run: (session) => session.setView({ measuring: !session.state.view.measuring }),
  };
  const edit: Command = {
    ...{ id: "view.edit", ...words.edit, icon: Pencil, category: "feature", menu: "canvas", context: "part" },
    inMenu: (session) => selectedFeature(session) !== undefined,
    disabled: (session) =>
      session.state.readOnly ??
      whyPanelIsOpen(session) ??
      (selectedFeature(session) ? undefined : words.noFeature),
    run: (session) => session.open(selectedFeature(session)!),
  };
  const styles = RENDER_STYLES.map((style): Command => ({
    ...{
      id: `view.${style}`,
      ...words.styles[style],
      icon: STYLE_ICONS[style],
      category: "view",
      menu: "display",
    },
    pressed: ({ state }) => state.view.style === style,
    run: (session) => session.setView({ style }),
  }));
  const perspective: Command = {
    ...{ id: "view.perspective", ...words.perspective, icon: Cone, category: "settings", menu: "display" },
    pressed: ({ state }) => state.view.perspective,
    run: (session) => session.setView({ perspective: !session.state.view.perspective }),
  };
  return { section, measure, all: [edit, section, measure, ...styles, perspective] };
}
