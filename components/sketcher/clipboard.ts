import { text } from "@/components/messages";
import { settingStorage, toast } from "@/components/ui";
import { clip, readClipping, writeClipping } from "@/lib/sketch/editing/clipping";
import type { SketchEditor } from "@/lib/sketch/tools/editor";

/** A page on plain http cannot read the system's clipboard, so a copy is kept in the browser's storage. */
const KEY = "keyway.copied-curves";

/** For a copy that the storage has no room for. */
let lastCopy: string | undefined;

export function copySelection(editor: SketchEditor): void {
  lastCopy = writeClipping(clip(editor.host.scene(), editor.selection));
  settingStorage.setItem(KEY, "");
  settingStorage.setItem(KEY, lastCopy);
  toast(text.sketchEditing.copied, "success");
}

export function pasteCopy(editor: SketchEditor): void {
  const copy = settingStorage.getItem(KEY) || lastCopy;
  if (copy) editor.paste(readClipping(copy));
  else toast(text.sketchEditing.nothingCopied);
}
