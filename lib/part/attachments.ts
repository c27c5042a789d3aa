import { ATTACHMENTS } from "./fields";
import type { ItemOf } from "./items";
import { childrenOf, itemOf, siblingKey, type PartReader } from "./reader";

export type AttachmentItem = ItemOf<"attachment">;

const MEGABYTE = 1024 * 1024;

/** Stored as Base64, all of a part's attachments still fit in one message of the relay. */
export const ATTACHMENT_LIMITS = { bytes: 4 * MEGABYTE, totalBytes: 16 * MEGABYTE, count: 1000 } as const;

const CHUNK = 0x2000;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

export function bytesOf({ content }: Pick<AttachmentItem, "content">): Uint8Array {
  const binary = atob(content);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export const sizeOf = ({ content }: AttachmentItem): number =>
  (content.length / 4) * 3 - (content.endsWith("==") ? 2 : content.endsWith("=") ? 1 : 0);

/** The last part of a path, written the Windows way or any other. */
export const fileNameOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf("\\"), path.lastIndexOf("/")) + 1).trim();

/** The attachment that a path in a script stands for: the one with its file name, in any case. */
export function attachmentAt(part: PartReader, path: string): AttachmentItem | undefined {
  const name = fileNameOf(path);
  const [exact = ""] = part.group("siblings", siblingKey(ATTACHMENTS, name));
  return (
    itemOf(part, exact, "attachment") ??
    childrenOf(part, ATTACHMENTS, "attachment").find((each) => each.name.toLowerCase() === name.toLowerCase())
  );
}
