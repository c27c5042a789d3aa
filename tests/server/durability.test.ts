import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { DATABASE_FILE } from "@/server/store/sqlite";
import { connect, eventually, hold, open, startRelay } from "./test-relay";

test("while the database is slow to load, a client neither sees nor seeds an empty part", async () => {
  const relay = await startRelay();
  const release = hold(relay.store, "loadPart");
  const person = connect(relay);
  const namesWhenLoaded = new Set();
  person.subscribe(() => person.getState().loaded && namesWhenLoaded.add(person.fields.get("part/name")));
  await sleep(2000);
  expect(person.getState().loaded).toBe(false);
  release();
  await person.reaches("saved");
  expect([...namesWhenLoaded]).toEqual(["Bracket"]);
  expect(await relay.store.loadPart(relay.partId)).toHaveLength(1);
});

test("with slow saves, someone who edits twice, leaves and rejoins at once finds both edits", async () => {
  const relay = await startRelay({ idleMs: 0 });
  const { append } = relay.store;
  relay.store.append = (entries) => sleep(500).then(() => append(entries));
  const before = await open(relay);
  const watcher = await open(relay);
  before.fields.set("pad/length", 20);
  await eventually(() => expect(watcher.fields.has("pad/length")).toBe(true));
  watcher.destroy();
  before.fields.set("pad/width", 30);
  before.destroy();
  await sleep(50);

  const after = await open(relay);
  const both = { "pad/length": 20, "pad/width": 30 };
  await eventually(() => expect(after.fields.toJSON()).toMatchObject(both));
  after.destroy();
  await eventually(() => expect(relay.relay.rooms.size).toBe(0));
  expect(await relay.stored()).toMatchObject(both);
});

test("a deletion is not called saved until it is committed", async () => {
  const relay = await startRelay();
  const [author, watcher] = [await open(relay), await open(relay)];
  const release = hold(relay.store, "append");
  author.fields.delete("part/name");
  await eventually(() => expect(watcher.fields.has("part/name")).toBe(false));
  // It repeats what the server holds only in memory, so it has to wait too.
  author.destroy();
  const returned = connect(relay, author.doc);
  await eventually(() => expect(returned.getState().loaded).toBe(true));
  await sleep(100);
  expect([author.getState().save, returned.getState().save]).not.toContain("saved");
  release();
  await returned.reaches("saved");
  expect(await relay.stored()).not.toHaveProperty("part/name");
});

test("edits made during one commit make up the next", async () => {
  const relay = await startRelay();
  const [author, watcher] = [await open(relay), await open(relay)];
  const release = hold(relay.store, "append");
  for (let count = 1; count <= 100; count++) author.fields.set("count", count);
  await eventually(() => expect(watcher.fields.get("count")).toBe(100));
  release();
  await author.reaches("saved");
  expect(release.calls.mock.calls.length).toBeLessThanOrEqual(2);
  expect(await relay.stored()).toMatchObject({ count: 100 });
});

test("while the database refuses writes nothing is called saved, and afterwards nothing is lost", async () => {
  const relay = await startRelay();
  const person = await open(relay);
  const other = new Database(join(relay.folder, DATABASE_FILE));
  onTestFinished(() => void other.close());
  other.exec("BEGIN IMMEDIATE");
  person.fields.set("pad/length", 20);
  await sleep(700);
  expect(person.getState().save).not.toBe("saved");
  other.exec("ROLLBACK");
  await person.reaches("saved");
  expect(await relay.stored()).toMatchObject({ "pad/length": 20 });
});

test("the log is folded into the snapshot while people write", async () => {
  const relay = await startRelay({ logUpdates: 20 });
  const people = [await open(relay), await open(relay)];
  for (let round = 0; round < 105; round++) {
    people.forEach(({ fields }, index) => fields.set(`${index}/${round}`, round));
    await sleep(1);
  }
  await eventually(() => people.forEach(({ fields }) => expect(fields.size).toBe(212)));
  await Promise.all(people.map((person) => person.reaches("saved")));
  await eventually(async () => expect((await relay.store.loadPart(relay.partId)).length).toBeLessThan(22));
  expect(await relay.stored()).toEqual(people[0].fields.toJSON());
});

test("someone who joins a room as it unloads stays in step with those who come later", async () => {
  const relay = await startRelay({ idleMs: 0 });
  const release = hold(relay.store, "compact");
  const first = await open(relay);
  first.fields.set("pad/length", 20);
  await first.reaches("saved");
  first.destroy();
  await eventually(() => expect(release.calls).toHaveBeenCalled());
  const second = await open(relay);
  release();
  await eventually(async () => expect(await relay.store.loadPart(relay.partId)).toHaveLength(1));
  const third = await open(relay);
  second.fields.set("pad/width", 30);
  await eventually(() => expect(third.fields.toJSON()).toMatchObject({ "pad/length": 20, "pad/width": 30 }));
});

test("stopping commits the edits in hand", async () => {
  const relay = await startRelay();
  const person = await open(relay);
  const release = hold(relay.store, "append");
  person.fields.set("pad/length", 20);
  await eventually(() => expect(release.calls).toHaveBeenCalled());
  setTimeout(release, 100);
  await relay.close();
  expect(await relay.stored()).toMatchObject({ "pad/length": 20 });
});
