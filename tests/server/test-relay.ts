import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";
import * as Y from "yjs";
import { fieldsOf } from "@/lib/part/binding";
import { connectPart } from "@/lib/sync/connection";
import { createPart } from "@/lib/sync/parts-api";
import type { RelayLimits } from "@/server/relay/limits";
import { startServer } from "@/server/server";
import { openSqliteStore } from "@/server/store/sqlite";
import type { Store } from "@/server/store/store";

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 60_000, interval: 5 });

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "keyway-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Holds one of the store's methods back, as a slow database would, until the returned function is called. */
export function hold(store: Store, method: "loadPart" | "append" | "compact") {
  const original = store[method];
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const calls = vi.fn(async (...values) => released.then(() => original(...values)));
  store[method] = calls;
  return Object.assign(release, { calls });
}

/** The real server without its pages, on a real database that holds one new part. */
export async function startRelay(limits: Partial<RelayLimits> = {}) {
  const folder = temporaryFolder();
  const store = await openSqliteStore(folder);
  const server = await startServer({ host: "127.0.0.1", port: 0, store, limits });
  onTestFinished(async () => {
    await server.close();
    await store.close();
  });
  const partId = await createPart({ name: "Bracket" }, server.url);
  async function stored(id = partId) {
    const doc = new Y.Doc();
    for (const update of await store.loadPart(id)) Y.applyUpdate(doc, update);
    return fieldsOf(doc).toJSON();
  }
  return { ...server, folder, store, partId, stored };
}

interface Place {
  url: string;
  partId: string;
}

export function connect({ url, partId }: Place, doc = new Y.Doc()) {
  const connection = connectPart(partId, doc, { server: url, WebSocket });
  onTestFinished(connection.destroy);
  const reaches = (save: string) =>
    eventually(() => {
      if (connection.getState().save !== save) throw new Error(`Still ${connection.getState().save}`);
    });
  return { ...connection, doc, fields: fieldsOf(doc), reaches };
}

/** Connects, and waits until the part is in and nothing is left to save. */
export async function open(place: Place) {
  const person = connect(place);
  await person.reaches("saved");
  return person;
}

export async function openSocket({ url, partId }: Place, origin?: string) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/relay/${partId}`, { origin });
  const closed = new Promise((resolve) =>
    socket.on("close", (code, reason) => resolve({ code, reason: String(reason) })),
  );
  await once(socket, "open");
  return { socket, closed };
}
