import { ATTACHMENT_LIMITS, attachmentAt, fileNameOf, sizeOf, toBase64 } from "@/lib/part/attachments";
import { ATTACHMENTS, type Id } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { childrenOf } from "@/lib/part/reader";
import { addItem, checkedName } from "./items";
import { demandItem, OperationError } from "./operation";

const megabytes = (bytes: number): string => `${bytes / 1024 / 1024} MB`;

/** May be asked before a file is read. */
export function demandAttachableSize(name: string, size: number): void {
  if (size <= ATTACHMENT_LIMITS.bytes) return;
  throw new OperationError(
    `${name} is larger than the limit of ${megabytes(ATTACHMENT_LIMITS.bytes)} for an attachment.`,
  );
}

function demandRoom(part: Part, name: string, size: number, replaced?: Id): void {
  demandAttachableSize(name, size);
  const others = childrenOf(part, ATTACHMENTS, "attachment").filter(({ id }) => id !== replaced);
  if (others.length >= ATTACHMENT_LIMITS.count)
    throw new OperationError(`A part has at most ${ATTACHMENT_LIMITS.count} attachments.`);
  if (others.reduce((total, other) => total + sizeOf(other), size) <= ATTACHMENT_LIMITS.totalBytes) return;
  throw new OperationError(
    `With ${name}, the attachments would pass the limit of ${megabytes(ATTACHMENT_LIMITS.totalBytes)} for a part. Delete one first.`,
  );
}

export function replaceAttachment(part: Part, id: Id, bytes: Uint8Array): void {
  demandRoom(part, demandItem(part, id, "attachment").name, bytes.length, id);
  part.write(id, { content: toBase64(bytes) });
}

/** Keeps a file in the part under the file name of its path, in place of the attachment that has that name. */
export function saveAttachment(part: Part, path: string, bytes: Uint8Array): Id {
  const existing = attachmentAt(part, path);
  if (existing) {
    replaceAttachment(part, existing.id, bytes);
    return existing.id;
  }
  const name = checkedName(fileNameOf(path));
  demandRoom(part, name, bytes.length);
  return addItem(part, { kind: "attachment", name, parent: ATTACHMENTS, content: toBase64(bytes) });
}
