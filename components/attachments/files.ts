import { text } from "@/components/messages";
import { downloadAs, type Session } from "@/components/session";
import { chooseFiles, toast } from "@/components/ui";
import { attachmentAt, bytesOf, type AttachmentItem } from "@/lib/part/attachments";
import { demandAttachableSize, replaceAttachment, saveAttachment } from "@/lib/part/operations/attachments";
import { OperationError } from "@/lib/part/operations/operation";

const words = text.attachments;

async function read(file: File): Promise<Uint8Array> {
  demandAttachableSize(file.name, file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new OperationError(words.unreadable(file.name));
  }
}

/** Attaches all of the files as one step, or none of them. */
export async function attachFiles(session: Session, files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const loaded = await Promise.all(files.map(async (file) => ({ name: file.name, bytes: await read(file) })));
  const names = files.map(({ name }) => name);
  const replaced = names.filter((name) => attachmentAt(session.part, name));
  session.edit(words.attachStep(names), (part) => {
    for (const { name, bytes } of loaded) saveAttachment(part, name, bytes);
  });
  if (replaced.length > 0) toast(words.replaced(replaced.join(", ")));
}

export async function replaceFromFile(session: Session, { id, name }: AttachmentItem): Promise<void> {
  const [file] = await chooseFiles();
  if (!file) return;
  const bytes = await read(file);
  session.edit(words.changeStep(name), (part) => replaceAttachment(part, id, bytes));
}

export const downloadAttachment = (attachment: AttachmentItem): void =>
  downloadAs(attachment.name, bytesOf(attachment));
