import { randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { Store } from "./store/store";

/** 128 random bits. */
export const newPartId = (): string => randomBytes(16).toString("hex");

/** Whether a request comes from one of our own pages, or from a program, which sends no Origin. */
export function isOwnOrigin({ headers }: IncomingMessage): boolean {
  if (headers.origin === undefined) return true;
  if (!URL.canParse(headers.origin)) return false;
  const { host, protocol } = new URL(headers.origin);
  // Another site's page can set neither header: a socket has no way to, and we grant no CORS preflight.
  const forwarded = String(headers["x-forwarded-host"] ?? "").split(",")[0];
  return [headers.host, forwarded].some((name) => {
    const address = `${protocol}//${name}`;
    return name && URL.canParse(address) && new URL(address).host === host;
  });
}

/** Who may open a part is decided here and nowhere else: anyone who knows its id. */
export const mayOpenPart = (store: Store, partId: string): Promise<boolean> => store.hasPart(partId);
