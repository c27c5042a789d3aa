import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { afterAll, expect, test } from "vitest";
import { loadKernel } from "@/kernel";
import { block, build, expectClose } from "./parts";

const wasmFile = createRequire(import.meta.url).resolve("opencascade.js/wasm");
const moduleUrl = wasmFile.replace(/wasm$/, "js");
const server = createServer((request, response) => {
  if (request.url === "/kernel.wasm")
    response.setHeader("content-type", "application/wasm").end(readFileSync(wasmFile));
  else if (request.url === "/page.wasm") response.end("<html>Sign in</html>");
  else response.writeHead(404).end();
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const address = `http://127.0.0.1:${server.address().port}`;
afterAll(() => server.close());

test("a failed download says so, and a retry works", async () => {
  const load = (file) => loadKernel({ moduleUrl, wasmUrl: `${address}/${file}` });
  await expect(load("gone.wasm")).rejects.toThrow(/could not be downloaded from .*gone\.wasm.*404/);
  await expect(load("page.wasm")).rejects.toThrow(/could not be downloaded/);
  const kernel = await load("kernel.wasm");
  expectClose(kernel.propertiesOf(build(kernel, block())).volume, 120000);
});
