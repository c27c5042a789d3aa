import { Check, CornerDownLeft, Parentheses, Trash2, X } from "lucide-react";
import { type Command, whyReadOnly } from "@/components/commands";
import { whyPanelIsOpen } from "@/components/feature-panel/commands";
import { text } from "@/components/messages";
import { featureIcon } from "@/components/ui";
import type { ToolName } from "@/lib/sketch/tools/editor";
import { CONSTRAINT_ICONS, ConstructionIcon, type OfferedConstraint, TOOL_ICONS } from "./icons";
import { useOpenSketch, withEditor } from "./open-sketch";
import { PROJECTION_COMMANDS, stopProjecting } from "./projecting";
import { isAskingForSupport, startSketch, stopAskingForSupport } from "./start-sketch";

const words = text.sketcher;

/** In the toolbar's order. */
const TOOLS: Record<keyof typeof TOOL_ICONS, Pick<Command, "shortcut" | "group">> = {
  line: { shortcut: "L", group: "lines" },
  profile: { shortcut: "P", group: "lines" },
  axis: { shortcut: "Shift+X", group: "lines" },
  point: { shortcut: "Shift+S", group: "lines" },
  rectangle: { shortcut: "G", group: "shapes" },
  centredRectangle: { shortcut: "R", group: "shapes" },
  polygon: { group: "shapes" },
  slot: { group: "shapes" },
  circle: { shortcut: "C", group: "circles" },
  ellipse: { group: "circles" },
  arc: { shortcut: "A", group: "arcs" },
  tangentArc: { shortcut: "Shift+A", group: "arcs" },
  centreArc: { group: "arcs" },
  spline: { shortcut: "S" },
  dimension: { shortcut: "D" },
};

const CONSTRAINT_KEYS: Record<OfferedConstraint, string> = {
  coincident: "I",
  horizontal: "H",
  vertical: "V",
  tangent: "T",
  parallel: "B",
  perpendicular: "Shift+L",
  equal: "E",
  concentric: "Shift+O",
  symmetric: "Shift+Q",
  midpoint: "Shift+M",
  fix: "Shift+J",
};

/** These have their own places on the toolbar. */
const COMMONEST: readonly OfferedConstraint[] = ["coincident", "horizontal", "vertical", "tangent"];

const editor = () => useOpenSketch.getState().editor;

const IN_SKETCH = { context: "sketch", watches: useOpenSketch, disabled: whyReadOnly } as const;

const taking = (name: Exclude<ToolName, "paste">) =>
  ({
    ...IN_SKETCH,
    id: `sketch.${name}`,
    toolbar: "icon",
    pressed: () => editor()?.toolName === name,
    run: () => withEditor((open) => open.take(name)),
  }) as const;

const tool = (name: keyof typeof TOOLS): Command => ({
  ...taking(name),
  title: words.tools[name].title,
  help: words.tools[name].help,
  icon: TOOL_ICONS[name],
  ...TOOLS[name],
  // In a chain of lines, the tangent arc is for the next stroke only.
  ...(name === "tangentArc" && {
    run: () => withEditor((open) => open.draw((held) => held.bend()) || open.take(name)),
  }),
  category: name === "dimension" ? "constrain" : "draw",
});

const constraint = (type: OfferedConstraint): Command => ({
  ...taking(`constrain:${type}`),
  ...words.constraints[type],
  icon: CONSTRAINT_ICONS[type],
  shortcut: CONSTRAINT_KEYS[type],
  group: COMMONEST.includes(type) ? undefined : "constraints",
  category: "constrain",
});

export const SKETCH_COMMANDS: readonly Command[] = [
  {
    id: "sketch",
    ...words.sketch,
    icon: featureIcon("sketch"),
    category: "sketch",
    context: "part",
    toolbar: "labelled",
    shortcut: "Shift+S",
    disabled: (session) => whyReadOnly(session) ?? whyPanelIsOpen(session),
    menu: "canvas",
    inMenu: (session) => session.state.selection.some((each) => session.fits("plane", each)),
    pressed: isAskingForSupport,
    run: startSketch,
  },
  {
    id: "sketch.cancel",
    ...words.cancel,
    icon: X,
    category: "sketch",
    context: "part",
    shortcut: "Escape",
    disabled: (session) => (isAskingForSupport(session) ? undefined : words.notAsking),
    run: stopAskingForSupport,
  },
  ...(Object.keys(TOOLS) as (keyof typeof TOOLS)[]).map(tool),
  ...PROJECTION_COMMANDS,
  {
    ...IN_SKETCH,
    id: "sketch.construction",
    ...words.construction,
    icon: ConstructionIcon,
    category: "draw",
    toolbar: "icon",
    shortcut: "Q",
    pressed: () => editor()?.construction === true,
    run: () => withEditor((open) => open.toggleConstruction()),
  },
  ...(Object.keys(CONSTRAINT_KEYS) as OfferedConstraint[]).map(constraint),
  {
    ...IN_SKETCH,
    id: "sketch.driven",
    ...words.driven,
    icon: Parentheses,
    category: "constrain",
    shortcut: "Shift+D",
    disabled: (session) =>
      whyReadOnly(session) ?? (editor()?.selectedDimensions.length ? undefined : words.noDimension),
    run: () => withEditor((open) => open.toggleDriven()),
  },
  {
    ...IN_SKETCH,
    id: "sketch.stroke",
    ...words.endStroke,
    icon: CornerDownLeft,
    category: "draw",
    shortcut: "Enter",
    disabled: () => (editor()?.isDrawing ? undefined : words.noStroke),
    run: () => withEditor((open) => open.draw((held) => held.confirm())),
  },
  {
    ...IN_SKETCH,
    id: "sketch.delete",
    ...words.remove,
    icon: Trash2,
    category: "edit",
    shortcut: ["Delete", "Backspace"],
    disabled: (session) =>
      whyReadOnly(session) ?? (editor()?.selection.length ? undefined : words.nothingSelected),
    run: () => withEditor((open) => open.deleteSelection()),
  },
  {
    id: "sketch.escape",
    ...words.escape,
    icon: X,
    category: "sketch",
    context: "sketch",
    shortcut: "Escape",
    run: () => withEditor((open) => stopProjecting() || open.escape()),
  },
  {
    id: "sketch.finish",
    title: words.finish.title,
    help: words.finish.help,
    icon: Check,
    category: "finish",
    context: "sketch",
    shortcut: "Shift+Enter",
    run: (session) => session.finishEditing(),
  },
];
