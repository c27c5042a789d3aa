import { Download, FileBox, FilePlus2, FolderOpen, Triangle } from "lucide-react";
import type { Command } from "@/components/commands";
import { text } from "@/components/messages";
import { downloadPart, downloadSolid, type Session } from "@/components/session";
import { chooseFiles } from "@/components/ui";
import { createPart, type PartSource } from "@/lib/sync/parts-api";

const words = text.workbench;

async function goToNewPart(source: PartSource): Promise<void> {
  location.assign(`/p/${await createPart(source)}`);
}

const newPart = (): Promise<void> => goToNewPart({});

async function openFile(): Promise<void> {
  const [file] = await chooseFiles({ accept: ".keyway" });
  if (file) await goToNewPart({ file });
}

const whyNoKernel = ({ state }: Session): string | undefined =>
  state.kernel.status === "failed" ? text.session.exportNeedsKernel : undefined;

const FILE = { category: "file", menu: "file" } as const;
const EXPORT = { category: "export", menu: "file" } as const;

export const FILE_COMMANDS: readonly Command[] = [
  { id: "file.new", ...words.newPart, ...FILE, icon: FilePlus2, run: newPart },
  { id: "file.open", ...words.openFile, ...FILE, icon: FolderOpen, shortcut: "Mod+O", run: openFile },
  { id: "file.download", ...words.download, ...EXPORT, icon: Download, run: downloadPart },
  {
    id: "export.step",
    ...words.exportStep,
    ...EXPORT,
    icon: FileBox,
    disabled: whyNoKernel,
    run: (session) => downloadSolid(session, "step"),
  },
  {
    id: "export.stl",
    ...words.exportStl,
    ...EXPORT,
    icon: Triangle,
    disabled: whyNoKernel,
    run: (session) => downloadSolid(session, "stl"),
  },
];
