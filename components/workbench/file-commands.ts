import { Download, FileBox, FilePlus2, FolderOpen, Triangle } from "lucide-react";
import type { Command } from "@/components/commands";
import { text } from "@/components/messages";
import { downloadPart, downloadSolid, type Session } from "@/components/session";
import { chooseFiles, toast } from "@/components/ui";
import { bodyUses, outermostBody } from "@/lib/part/bodies";
import { MAIN_BODY } from "@/lib/part/fields";
import { nameOf } from "@/lib/part/paths";
import { createPart, type PartSource } from "@/lib/sync/parts-api";
import type { SolidFormat } from "@/lib/update/service";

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

async function exportSolid(session: Session, format: SolidFormat): Promise<void> {
  await downloadSolid(session, format);
  const { part, state } = session;
  const uses = bodyUses(part);
  const others = state.scene.bodies.filter(({ id }) => outermostBody(uses, id) !== MAIN_BODY);
  if (others.length > 0)
    toast(
      words.bodiesLeftOut(
        nameOf(part, MAIN_BODY),
        others.map(({ id }) => nameOf(part, id)),
      ),
    );
}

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
    run: (session) => exportSolid(session, "step"),
  },
  {
    id: "export.stl",
    ...words.exportStl,
    ...EXPORT,
    icon: Triangle,
    disabled: whyNoKernel,
    run: (session) => exportSolid(session, "stl"),
  },
];
