import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Maximize, ScanEye, ZoomIn, ZoomOut } from "lucide-react";
import type { Command } from "@/components/commands";
import { text } from "@/components/messages";
import { frameOfSupport, type Session } from "@/components/session";
import { drawIcon } from "@/components/ui";
import type { Frame } from "@/lib/sketch/space";
import { STANDARD_VIEWS, type StandardView } from "./framing";
import type { Viewer } from "./viewer";

const ORBIT_STEP = Math.PI / 12;
/** In pixels. */
const PAN_STEP = 80;
const ZOOM_STEP = 1.4;

const CUBE = "M3 8h13v13H3ZM3 8l5-5h13v13l-5 5M16 8l5-5";

export const IsometricIcon = drawIcon(
  "M12 2.5 3.5 7.25v9.5L12 21.5l8.5-4.75v-9.5ZM3.5 7.25 12 12l8.5-4.75M12 12v9.5",
);

/** In the order of their shortcuts. */
const VIEW_ICONS: Record<StandardView, Command["icon"]> = {
  front: drawIcon(CUBE, "M3 8h13v13H3Z"),
  back: drawIcon(CUBE, "M8 3h13v13H8Z"),
  left: drawIcon(CUBE, "M3 8l5-5v13l-5 5Z"),
  right: drawIcon(CUBE, "M16 8l5-5v13l-5 5Z"),
  top: drawIcon(CUBE, "M3 8l5-5h13l-5 5Z"),
  bottom: drawIcon(CUBE, "M3 21l5-5h13l-5 5Z"),
  isometric: IsometricIcon,
};

const ARROWS = [
  { name: "left", key: "ArrowLeft", icon: ArrowLeft, right: -1, up: 0 },
  { name: "right", key: "ArrowRight", icon: ArrowRight, right: 1, up: 0 },
  { name: "up", key: "ArrowUp", icon: ArrowUp, right: 0, up: 1 },
  { name: "down", key: "ArrowDown", icon: ArrowDown, right: 0, up: -1 },
] as const;

function selectedFrame(session: Session): Frame | undefined {
  const { selection } = session.state;
  const last = selection.at(-1);
  return (
    last &&
    (frameOfSupport(session, last) ??
      (last.kind === "item" ? session.result(last.id).sketch?.frame : undefined))
  );
}

export interface ViewCommands {
  readonly fit: Command;
  readonly all: readonly Command[];
}

export function viewCommands(viewer: Viewer): ViewCommands {
  const words = text.viewport.commands;
  const command = (id: string, rest: Omit<Command, "id" | "category">): Command => ({
    id: `view.${id}`,
    category: "view",
    ...rest,
  });

  const fit = command("fit", {
    ...words.fit,
    icon: Maximize,
    shortcut: "F",
    menu: "canvas",
    run: () => viewer.fit(),
  });
  const views = [
    ...(Object.keys(VIEW_ICONS) as StandardView[]).map((view, index) =>
      command(view, {
        ...words.standard(text.viewport.views[view]),
        icon: VIEW_ICONS[view],
        menu: "view",
        shortcut: `Shift+${index + 1}`,
        run: () => viewer.lookFrom(STANDARD_VIEWS[view]),
      }),
    ),
    command("normal", {
      ...words.normal,
      icon: ScanEye,
      menu: ["view", "canvas"],
      inMenu: (session, menu) => menu === "view" || selectedFrame(session) !== undefined,
      shortcut: "N",
      context: "part",
      disabled: (session) => (selectedFrame(session) ? undefined : words.nothingFlat),
      run: (session) => viewer.lookAt(selectedFrame(session)!),
    }),
  ];
  const steps = [
    command("zoom-in", {
      ...words.zoomIn,
      icon: ZoomIn,
      shortcut: "Shift+Z",
      run: () => viewer.zoomBy(ZOOM_STEP),
    }),
    command("zoom-out", {
      ...words.zoomOut,
      icon: ZoomOut,
      shortcut: "Z",
      run: () => viewer.zoomBy(1 / ZOOM_STEP),
    }),
    // The part follows the arrow, as it follows a drag, so the camera goes the other way.
    ...ARROWS.map(({ name, key, icon, right, up }) =>
      command(`orbit-${name}`, {
        ...words.orbit[name],
        icon,
        shortcut: key,
        run: () => viewer.orbit(-right * ORBIT_STEP, -up * ORBIT_STEP),
      }),
    ),
    ...ARROWS.map(({ name, key, icon, right, up }) =>
      command(`pan-${name}`, {
        ...words.pan[name],
        icon,
        shortcut: `Shift+${key}`,
        run: () => viewer.pan(right * PAN_STEP, up * PAN_STEP),
      }),
    ),
  ];
  return { fit, all: [fit, ...views, ...steps] };
}
