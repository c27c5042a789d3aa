import { compile, run } from "@/lib/ekl";

const PARAMETERS = {
  Width: ["Length", 0.04],
  Count: ["Integer", 6],
  Volume: ["Volume", 1e-6],
  "Wall thickness": ["Length", 0.002],
  Wall: ["Length", 0.5],
  "d/2": ["Length", 0.003],
  "PartBody\\Pad.1\\FirstLimit\\Length": ["Length", 0.01],
  "Geometrical Set.1\\Point.5\\X": ["Length", 0.007],
  ["__proto__"]: ["Real", 3],
};

/** A scope and a host over a few parameters, whose ids are their paths. */
export function smallPart() {
  const values = new Map(Object.entries(PARAMETERS).map(([path, [, value]]) => [path, value]));
  const bindings = new Map();
  for (const [id, [type]] of Object.entries(PARAMETERS)) {
    bindings.set(id, { kind: "parameter", id, type, readOnly: id === "Volume" });
  }
  bindings.set("PartBody\\Pad.1", { kind: "object", id: "pad", type: "Pad" });
  bindings.set("Gone", { kind: "deleted", id: "gone" });
  const scope = { lookup: (path) => bindings.get(path), paths: () => bindings.keys() };
  const host = {
    read: (id) => values.get(id),
    write: (id, value) => values.set(id, value),
    measure: (id, quantity) => ({ pad: { volume: 8e-6, area: 24e-4 } })[id][quantity],
  };
  const compiled = (text, kind = "script", resultType?) => compile(text, { kind, scope, resultType });
  return { scope, values, host, compile: compiled, run: (...source) => run(compiled(...source), host) };
}
