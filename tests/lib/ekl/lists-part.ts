import { compile, plainValue, run } from "@/lib/ekl";

const length = (value) => ({ type: "Length", value });

/** A scope and a host with a list parameter, a length, two holes and a pad. */
export function listsPart() {
  const values = new Map<string, unknown>([
    ["List.1", [length(0.002), length(0.005)]],
    ["Length.1", 0.004],
    ["Set\\Least", 0.003],
  ]);
  const bindings = new Map();
  for (const id of values.keys()) {
    bindings.set(id, { kind: "parameter", id, type: id === "List.1" ? "List" : "Length", readOnly: false });
  }
  for (const id of ["Bore.1", "Bore.2", "Boss.1"])
    bindings.set(id, { kind: "object", id, type: id.slice(0, 4) });
  const objectTypes = new Map([
    ["Cut", "Feature"],
    ["Bore", "Cut"],
    ["Boss", "Feature"],
  ]);
  const scope = { lookup: (path) => bindings.get(path), paths: () => bindings.keys(), objectTypes };
  const host = {
    read: (id) => values.get(id),
    write: (id, value) => values.set(id, value),
    measure: () => 1,
  };
  const compiled = (text, kind = "script") => compile(text, { kind, scope });
  const ran = (...source) => run(compiled(...source), host);
  const value = (text) => {
    const outcome = ran(text);
    return outcome.ok ? plainValue(outcome.value) : outcome.error;
  };
  return { values, host, compile: compiled, run: ran, value };
}
