import { ClipboardPaste, Copy, FileInput, FileOutput, Scissors, Spline } from "lucide-react";
import { type Command, type Group, whyReadOnly } from "@/components/commands";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { chooseFiles, drawIcon, type Icon } from "@/components/ui";
import type { EditingToolName } from "@/lib/sketch/editing";
import { copySelection, pasteCopy } from "./clipboard";
import { exportOutline, outlineSource } from "./export-outline";
import { importDxf, whyNoImport } from "./import-dxf";
import { useOpenSketch, withEditor } from "./open-sketch";

const words = text.sketchEditing;

const TOOLS: Record<EditingToolName, { icon: Icon; shortcut: string; group?: Group }> = {
  trim: { icon: Scissors, shortcut: "M", group: "cutting" },
  extend: { icon: drawIcon("M21 4v16M3 12h7M13 12h4M15 9l3 3-3 3"), shortcut: "X", group: "cutting" },
  split: { icon: drawIcon("M2 12h7M15 12h7M14 5l-4 14"), shortcut: "K", group: "cutting" },
  fillet: { icon: drawIcon("M4 21v-8a9 9 0 0 1 9-9h8M4 4v.1"), shortcut: "Shift+F", group: "corners" },
  chamfer: { icon: drawIcon("M4 21v-8l9-9h8M4 4v.1"), shortcut: "Shift+K", group: "corners" },
  offset: {
    icon: drawIcon("M3 21V11a8 8 0 0 1 8-8h10M9 21v-9a3 3 0 0 1 3-3h9"),
    shortcut: "O",
    group: "copying",
  },
  mirror: {
    icon: drawIcon("M12 2v3M12 10v4M12 19v3M8 6v12H2ZM16 6v12h6Z"),
    shortcut: "Shift+I",
    group: "copying",
  },
};

const editor = () => useOpenSketch.getState().editor;

const IN_SKETCH = { context: "sketch", watches: useOpenSketch, disabled: whyReadOnly } as const;

const whyNoSelection = (): string | undefined =>
  editor()?.selection.length ? undefined : text.sketcher.nothingSelected;

const tool = (name: EditingToolName): Command => ({
  ...IN_SKETCH,
  ...TOOLS[name],
  id: `sketch.${name}`,
  title: words.tools[name].title,
  help: words.tools[name].help,
  category: "modify",
  toolbar: "icon",
  pressed: () => editor()?.toolName === name,
  run: () => withEditor((open) => open.take(name)),
});

const exporting = (format: "dxf" | "svg", icon: Icon): Command => ({
  id: `export.${format}`,
  ...(format === "dxf" ? words.exportDxf : words.exportSvg),
  icon,
  category: "export",
  menu: ["file", "item"],
  inMenu: (session: Session, menu) => menu === "file" || outlineSource(session) !== undefined,
  disabled: (session) => (outlineSource(session) ? undefined : words.selectOutline),
  run: (session) => exportOutline(session, format),
});

export const SKETCH_EDITING_COMMANDS: readonly Command[] = [
  ...(Object.keys(TOOLS) as EditingToolName[]).map(tool),
  {
    ...IN_SKETCH,
    id: "sketch.copy",
    ...words.copy,
    icon: Copy,
    category: "edit",
    shortcut: "Mod+C",
    disabled: whyNoSelection,
    run: () => withEditor(copySelection),
  },
  {
    ...IN_SKETCH,
    id: "sketch.cut",
    ...words.cut,
    icon: Scissors,
    category: "edit",
    shortcut: "Mod+X",
    disabled: (session) => whyReadOnly(session) ?? whyNoSelection(),
    run: () =>
      withEditor((open) => {
        copySelection(open);
        open.deleteSelection();
      }),
  },
  {
    ...IN_SKETCH,
    id: "sketch.paste",
    title: words.tools.paste.title,
    help: words.tools.paste.help,
    icon: ClipboardPaste,
    category: "edit",
    shortcut: "Mod+V",
    run: () => withEditor(pasteCopy),
  },
  {
    id: "import.dxf",
    ...words.importDxf,
    icon: FileInput,
    category: "file",
    menu: "file",
    disabled: whyNoImport,
    async run(session: Session): Promise<void> {
      const [file] = await chooseFiles({ accept: ".dxf,.dwg" });
      if (file) await importDxf(session, file);
    },
  },
  exporting("dxf", FileOutput),
  exporting("svg", Spline),
];
