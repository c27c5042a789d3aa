import { Download, FileUp, Paperclip } from "lucide-react";
import { type Command, whyReadOnly } from "@/components/commands";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { chooseFiles } from "@/components/ui";
import type { AttachmentItem } from "@/lib/part/attachments";
import { itemOf } from "@/lib/part/reader";
import { attachFiles, downloadAttachment, replaceFromFile } from "./files";

const words = text.attachments;

function selected({ state, part }: Session): AttachmentItem | undefined {
  const [only, ...others] = state.selection;
  return only?.kind === "item" && others.length === 0 ? itemOf(part, only.id, "attachment") : undefined;
}

function onSelected(run: (session: Session, attachment: AttachmentItem) => unknown) {
  return {
    category: "item",
    context: "part",
    menu: "item",
    inMenu: (session: Session) => selected(session) !== undefined,
    disabled: (session: Session) => (selected(session) ? undefined : words.selectOne),
    run(session: Session) {
      const attachment = selected(session);
      return attachment && run(session, attachment);
    },
  } as const;
}

export const ATTACHMENT_COMMANDS: readonly Command[] = [
  {
    id: "attachment.add",
    ...words.attach,
    icon: Paperclip,
    category: "file",
    context: "part",
    menu: "file",
    disabled: whyReadOnly,
    run: async (session) => attachFiles(session, await chooseFiles({ multiple: true })),
  },
  {
    id: "attachment.download",
    ...words.download,
    icon: Download,
    ...onSelected((_session, attachment) => downloadAttachment(attachment)),
  },
  {
    id: "attachment.replace",
    ...words.replace,
    icon: FileUp,
    ...onSelected(replaceFromFile),
    disabled: (session) => whyReadOnly(session) ?? (selected(session) ? undefined : words.selectOne),
  },
];
