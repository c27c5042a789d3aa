// The server without its pages, so that a test can kill a real process without a build.
import { parseArgs } from "node:util";
import { startServer } from "@/server/server";
import { openSqliteStore } from "@/server/store/sqlite";

const { values } = parseArgs({ options: { port: { type: "string" }, data: { type: "string" } } });
const store = await openSqliteStore(values.data);
console.log((await startServer({ host: "127.0.0.1", port: Number(values.port), store })).url);
