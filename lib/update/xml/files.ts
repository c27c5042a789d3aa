import { EklError } from "@/lib/ekl";
import type { XmlFiles } from "@/lib/ekl/host";
import { attachmentAt, bytesOf, fileNameOf } from "@/lib/part/attachments";
import { itemOf, type PartReader } from "@/lib/part/reader";
import { newXml, readXml } from "./document";
import { XmlFault } from "./screen";

/** Turns a fault of a file into one of the program that reads or writes it. */
export function inFile<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    throw new EklError(`${name}${error.line === undefined ? "" : `, line ${error.line}`}: ${error.message}`);
  }
}

/** The part's attachments, which are the only files that a program can reach. */
export const xmlFilesOf = (part: PartReader): XmlFiles => ({
  create: newXml,
  nameOf(source) {
    if (typeof source === "string") return fileNameOf(source);
    const attachment = itemOf(part, source.id, "attachment");
    if (!attachment) throw new EklError(`${source.path} is not an attachment.`);
    return attachment.name;
  },
  read(name) {
    const attachment = attachmentAt(part, name);
    if (!attachment) {
      throw new EklError(
        `The part has no attachment named ${name.slice(0, 200)}. Drop the file on the tree: disks and networks are out of reach.`,
      );
    }
    const bytes = bytesOf(attachment);
    return { document: inFile(name, () => readXml(bytes)), bytes: bytes.length };
  },
});
