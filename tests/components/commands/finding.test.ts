import { expect, test } from "vitest";
import { isShortcut } from "@/components/commands/key-chord";
import { searchCommands } from "@/components/commands/search";

const press = (key, code, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});

test.each([
  ["Ctrl+Z", press("z", "KeyZ", { ctrlKey: true }), "Mod+Z", true],
  ["⌘Z", press("z", "KeyZ", { metaKey: true }), "Mod+Z", true],
  ["a modifier too many", press("Z", "KeyZ", { ctrlKey: true, shiftKey: true }), "Mod+Z", false],
  ["Z on a French keyboard", press("z", "KeyW", { ctrlKey: true }), "Mod+Z", true],
  ["W on a French keyboard", press("w", "KeyZ", { ctrlKey: true }), "Mod+Z", false],
  ["Z's place on a Russian keyboard", press("я", "KeyZ", { ctrlKey: true }), "Mod+Z", true],
  ["a shifted digit", press("!", "Digit1", { shiftKey: true }), "Shift+1", true],
  ["a named key", press("Delete", "Delete"), "Delete", true],
])("shortcuts: %s", (_, keys, shortcut, matches) => {
  expect(isShortcut(keys, shortcut)).toBe(matches);
});

test("the palette ranks titles above keywords, and keywords above help", () => {
  const commands = [
    { title: "Hole", help: "Drills a round hole.", category: "feature" },
    { title: "Edge fillet", help: "Softens edges.", keywords: ["round"], category: "feature" },
    { title: "Round off", help: "", category: "edit" },
    { title: "Dépouille", help: "", category: "feature" },
  ];
  const found = (query) => searchCommands(commands, query).map(({ title }) => title);
  expect(found("round")).toEqual(["Round off", "Edge fillet", "Hole"]);
  expect(found("fillet EDGE")).toEqual(["Edge fillet"]);
  expect(found("depou")).toEqual(["Dépouille"]);
  expect(found("")).toHaveLength(4);
});
