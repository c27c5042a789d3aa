import type { Kysely } from "kysely";
import type { Tables } from "./schema";
import type { Store } from "./store";

/** Keeps a statement under the databases' limits on bound values. */
const ROWS_PER_STATEMENT = 1000;

function* batchesOf<Row>(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    yield rows.slice(start, start + ROWS_PER_STATEMENT);
  }
}

async function readPart(db: Kysely<Tables>, id: string) {
  // The log is read first: whatever a compaction removes from it meanwhile is in the snapshot read next.
  const log = await db
    .selectFrom("updates")
    .select(["sequence", "content"])
    .where("part_id", "=", id)
    .orderBy("sequence")
    .execute();
  const part = await db.selectFrom("parts").select("snapshot").where("id", "=", id).executeTakeFirstOrThrow();
  return { log, snapshot: part.snapshot, updates: [part.snapshot, ...log.map((row) => row.content)] };
}

export function sqlStore(db: Kysely<Tables>): Store {
  return {
    async createPart(id, snapshot) {
      await db.insertInto("parts").values({ id, snapshot, created_at: new Date().toISOString() }).execute();
    },

    async hasPart(id) {
      return (
        (await db.selectFrom("parts").select("id").where("id", "=", id).executeTakeFirst()) !== undefined
      );
    },

    loadPart: async (id) => (await readPart(db, id)).updates,

    append: (entries) =>
      db.transaction().execute(async (transaction) => {
        for (const batch of batchesOf(entries)) {
          const rows = batch.map(({ partId, update }) => ({ part_id: partId, content: update }));
          await transaction.insertInto("updates").values(rows).execute();
        }
      }),

    compact: (id, merge) =>
      db.transaction().execute(async (transaction) => {
        const stored = await readPart(transaction, id);
        if (stored.log.length === 0) return stored.snapshot.length;
        const snapshot = merge(stored.updates);
        await transaction.updateTable("parts").set({ snapshot }).where("id", "=", id).execute();
        for (const batch of batchesOf(stored.log.map((row) => row.sequence))) {
          await transaction.deleteFrom("updates").where("sequence", "in", batch).execute();
        }
        return snapshot.length;
      }),

    close: () => db.destroy(),
  };
}
