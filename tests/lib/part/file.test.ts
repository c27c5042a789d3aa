import { expect, test } from "vitest";
import { readPartFile, writePartFile } from "@/lib/part/file";
import { Part } from "@/lib/part/part";
import * as m from "@/tests/support/model";

const part = m.block();
m.parameter(part, "Größe", "3mm");
const text = writePartFile(part.fields());
const read = (content) => readPartFile(Buffer.from(content));

test("a file opens as the part that was saved, and is saved again byte for byte", () => {
  expect(m.cold(new Part(read(text)))).toEqual(m.cold(part));
  expect(writePartFile(new Map([...read(text)].reverse()))).toBe(text);
});

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("a file saved with %s is the same part", (_, bytes) => {
  expect(writePartFile(read(bytes))).toBe(text);
});

test.each([
  ["", /empty/],
  [text.slice(0, 900), /cut short/],
  [text.replace('"items": {', '"items": {{'), /broken at line 4/],
  [text.replace('"items": {\n', '"items": {\n<<<<<<< HEAD\n'), /merge conflict/],
  ["ISO-10303-21;", /not a Keyway part/],
  ['{"name": "other"}', /not a Keyway part/],
  [Buffer.from(text, "latin1"), /UTF-8/],
  [text.replace('"version": 1', '"version": 7'), /version 7.*Update Keyway/],
  [text.replace('"kind": "parameter",', ""), /has no "kind"/],
  [`{"format":"keyway","version":1,"items":{"part":{"x":${"[".repeat(99)}${"]".repeat(99)}}}}`, /nested/],
])("a damaged file is refused with its cause: %#", (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

test("__proto__ is an ordinary id, field and name", () => {
  const item =
    '{"kind":"parameter","name":"__proto__","parent":"parameters","order":"a0","type":"Real","value":2,"__proto__":1}';
  const opened = new Part(read(`{"format":"keyway","version":1,"items":{"__proto__":${item}}}`));
  expect(Object.entries(m.cold(opened).parameters)).toContainEqual(["__proto__", { type: "Real", value: 2 }]);
  expect(writePartFile(opened.fields())).toContain('"__proto__": 1');
});
