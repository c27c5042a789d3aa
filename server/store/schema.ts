import { Migrator, type Generated, type Kysely, type Migration } from "kysely";
import { StartError } from "@/server/start-error";

export interface Tables {
  parts: { id: string; created_at: string; snapshot: Uint8Array };
  updates: { sequence: Generated<number>; part_id: string; content: Uint8Array };
}

/** Applied in the order of their names. One that has been released is never changed. */
const MIGRATIONS: Record<string, Migration> = {
  "001-parts-and-updates": {
    async up({ schema }) {
      await schema
        .createTable("parts")
        .ifNotExists()
        .addColumn("id", "text", (column) => column.primaryKey())
        .addColumn("created_at", "text", (column) => column.notNull())
        .addColumn("snapshot", "blob", (column) => column.notNull())
        .execute();
      await schema
        .createTable("updates")
        .ifNotExists()
        .addColumn("sequence", "integer", (column) => column.primaryKey().autoIncrement())
        .addColumn("part_id", "text", (column) => column.notNull().references("parts.id").onDelete("cascade"))
        .addColumn("content", "blob", (column) => column.notNull())
        .execute();
      await schema
        .createIndex("updates_by_part")
        .ifNotExists()
        .on("updates")
        .columns(["part_id", "sequence"])
        .execute();
    },
  },
};

export async function migrate(db: Kysely<Tables>): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (/previously executed migration .* is missing/.test(String(error))) {
    throw new StartError("The database was written by a newer release of Keyway. Update Keyway to open it.");
  }
  if (error) throw error;
}
