import { FORMAT_VERSION, keyOf, PART, type Fields, type Json } from "./fields";

export function newPartFields(name = "Part1"): Fields {
  return new Map<string, Json>([
    [keyOf(PART, "format"), FORMAT_VERSION],
    [keyOf(PART, "name"), name],
  ]);
}
