import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { functionReference, REFERENCE_FILE } from "@/scripts/function-reference";

test("the function reference is what `npm run docs` writes", async () => {
  expect(readFileSync(REFERENCE_FILE, "utf8")).toBe(await functionReference());
});
