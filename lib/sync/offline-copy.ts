import { IndexeddbPersistence } from "y-indexeddb";
import type * as Y from "yjs";

export interface OfflineCopy {
  /** Resolves once what was kept is in the document, or to false if no copy can be kept. */
  readonly read: Promise<boolean>;
  close(): void;
}

/** Keeps the document in IndexedDB, where there is one. Stored copies depend on the database's name. */
export function openOfflineCopy(partId: string, doc: Y.Doc): OfflineCopy {
  if (typeof indexedDB === "undefined") return { read: Promise.resolve(false), close: () => undefined };
  const copy = new IndexeddbPersistence(`keyway-part-${partId}`, doc);
  // A browser that forbids storage fails to open the database, and the part is then edited without a copy.
  const ignore = (): void => undefined;
  return {
    read: copy._db
      .then(() => copy.whenSynced)
      .then(
        () => true,
        () => false,
      ),
    close: () => void copy.destroy().catch(ignore),
  };
}
