import { MAX_FILE_BYTES } from "@/lib/part/file";
import { MEGABYTE } from "./protocol";

export type PartSource =
  | { readonly name?: string }
  | { readonly example: string }
  | { readonly file: Blob | Uint8Array<ArrayBuffer> };

function requestFor(source: PartSource): RequestInit {
  if (!("file" in source)) {
    return { headers: { "content-type": "application/json" }, body: JSON.stringify(source) };
  }
  const body = new Blob([source.file]);
  if (body.size > MAX_FILE_BYTES) {
    throw new Error(`The file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB.`);
  }
  return { headers: { "content-type": "application/octet-stream" }, body };
}

/** Makes a part on the server, by default the page's own, and returns its id. An error's message is fit to show. */
export async function createPart(source: PartSource = {}, server = ""): Promise<string> {
  const response = await fetch(`${server}/api/parts`, { method: "POST", ...requestFor(source) }).catch(
    (cause: unknown) => {
      throw new Error("The server cannot be reached. Check your connection and try again.", { cause });
    },
  );
  const answer = (await response.json().catch(() => ({}))) as { id?: string; error?: string };
  if (response.ok && answer.id) return answer.id;
  throw new Error(answer.error ?? `The server answered with status ${response.status}.`);
}
