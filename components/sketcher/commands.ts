import { Check, Trash2, X } from "lucide-react";
import { type Command, whyReadOnly } from "@/components/commands";
import { whyPanelIsOpen } from "@/components/feature-panel/commands";
import { text } from "@/components/messages";
import { featureIcon } from "@/components/ui";
import type { ToolName } from "@/lib/sketch/tools/editor";
import { CONSTRAINT_ICONS, ConstructionIcon, type OfferedConstraint, TOOL_ICONS } from "./icons";
import { useOpenSketch, withEditor } from "./open-sketch";
import { isAskingForSupport, startSketch, stopAskingForSupport } from "./start-sketch";

const words = text.sketcher;

const TOOL_KEYS: Record<keyof typeof TOOL_ICONS, string> = {
  line: "L",
  rectangle: "R",
  circle: "C",
  axis: "A",
  dimension: "D",
};

const CONSTRAINT_KEYS: Record<OfferedConstraint, string> = {
  coincident: "I",
  horizontal: "H",
  vertical: "V",
  parallel: "B",
  perpendicular: "Shift+L",
  equal: "E",
  concentric: "Shift+O",
  fix: "Shift+J",
};

const editor = () => useOpenSketch.getState().editor;

const IN_SKETCH = { context: "sketch", watches: useOpenSketch, disabled: whyReadOnly } as const;

const taking = (name: ToolName) =>
  ({
    ...IN_SKETCH,
    id: `sketch.${name}`,
    toolbar: "icon",
    pressed: () => editor()?.toolName === name,
    run: () => withEditor((open) => open.take(name)),
  }) as const;

const tool = (name: keyof typeof TOOL_KEYS): Command => ({
  ...taking(name),
  title: words.tools[name].title,
  help: words.tools[name].help,
  icon: TOOL_ICONS[name],
  shortcut: TOOL_KEYS[name],
  category: name === "dimension" ? "constrain" : "draw",
});

const constraint = (type: OfferedConstraint): Command => ({
  ...taking(`constrain:${type}`),
  ...words.constraints[type],
  icon: CONSTRAINT_ICONS[type],
  shortcut: CONSTRAINT_KEYS[type],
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
  ...(Object.keys(TOOL_KEYS) as (keyof typeof TOOL_KEYS)[]).map(tool),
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
    run: () => withEditor((open) => open.escape()),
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
