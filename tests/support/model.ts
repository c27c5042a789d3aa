import { loadNodeKernel } from "@/kernel/node";
import { faceOrigin, itemReference } from "@/lib/features/reference";
import { newPartFields } from "@/lib/part/new-part";
import { addFeature } from "@/lib/part/operations/features";
import { addParameter, setValue } from "@/lib/part/operations/parameters";
import { addRelation, setFormula } from "@/lib/part/operations/relations";
import { addConstraint, addElement } from "@/lib/part/operations/sketch";
import { parameterOf } from "@/lib/part/parameters";
import { Part } from "@/lib/part/part";
import { resolvePath } from "@/lib/part/paths";
import { childrenOf } from "@/lib/part/reader";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { parseValue } from "@/lib/units";
import { reportOf } from "@/lib/update/report";
import { Update } from "@/lib/update/update";

export const solver = await loadSketchSolver();
export const kernel = await loadNodeKernel();

export function idOf(part, path) {
  const id = resolvePath(part, path);
  if (!id) throw new Error(`There is no ${path}`);
  return id;
}

function parsed(text, type) {
  const outcome = parseValue(text, type, "mm");
  if (!outcome.ok) throw new Error(outcome.message);
  return outcome.value;
}

export function set(part, path, text) {
  const id = idOf(part, path);
  setValue(part, id, parsed(text, parameterOf(part, id).type));
}

export const parameter = (part, name, text, type = "Length") =>
  addParameter(part, { name, type, value: parsed(text, type) });
export const formula = (part, path, text) => setFormula(part, idOf(part, path), text);
export const rule = (part, name, text) => addRelation(part, "rule", { name, text });
export const check = (part, name, text, message = "") => addRelation(part, "check", { name, text, message });

export const sketchOn = (part, support, more = {}) =>
  addFeature(part, "sketch", {
    inputs: { support: [typeof support === "string" ? itemReference(support) : support] },
    ...more,
  });

export function polygon(part, sketch, corners) {
  const points = corners.map((at) => addElement(part, sketch, { shape: "point", at }));
  const lines = points.map((start, index) =>
    addElement(part, sketch, { shape: "line", start, end: points[(index + 1) % points.length] }),
  );
  return { points, lines };
}

export function circle(part, sketch, at, radius) {
  const centre = addElement(part, sketch, { shape: "point", at });
  return addElement(part, sketch, { shape: "circle", centre, radius });
}

/** Sizes are in millimetres. */
export const prism = (part, type, sketch, length, more = {}) =>
  addFeature(part, type, {
    inputs: { profile: [itemReference(sketch)] },
    values: { length: length / 1000 },
    ...more,
  });

/** Pad.1 from a fully constrained Sketch.1, driven by Width, Depth and Height. Its sides start with y = 0. */
export function addBlock(part, width = 100, depth = 60, height = 20) {
  const sketch = sketchOn(part, "xy");
  const { points, lines } = polygon(part, sketch, [
    [0, 0],
    [width, 0],
    [width, depth],
    [0, depth],
  ]);
  addConstraint(part, sketch, { type: "coincident", on: [points[0], "origin"] });
  lines.forEach((line, index) =>
    addConstraint(part, sketch, { type: index % 2 ? "vertical" : "horizontal", on: [line] }),
  );
  const across = addConstraint(part, sketch, { type: "length", on: [lines[0]] }, width);
  const along = addConstraint(part, sketch, { type: "length", on: [lines[1]] }, depth);
  const pad = prism(part, "pad", sketch, height);
  for (const [name, size, target] of [
    ["Width", width, `${across}.dimension`],
    ["Depth", depth, `${along}.dimension`],
    ["Height", height, `${pad}.length`],
  ]) {
    parameter(part, name, `${size}mm`);
    setFormula(part, target, name);
  }
  return part;
}

export const emptyPart = () => new Part(newPartFields());
export const block = (...sizes) => addBlock(emptyPart(), ...sizes);

export const cap = (part, feature, role = "end") => ({
  kind: "face",
  origins: [faceOrigin(idOf(part, feature), role)],
});

export function side(part, index) {
  const lines = childrenOf(part, idOf(part, "Sketch.1"), "element").filter(
    ({ element }) => element.shape === "line",
  );
  return { kind: "face", origins: [faceOrigin(idOf(part, "Pad.1"), "side", lines[index].id)] };
}

export const edge = (first, second) => ({ kind: "edge", faces: [first.origins, second.origins] });

export const fillet = (part, edges, radius) =>
  addFeature(part, "edgeFillet", { inputs: { edges }, values: { radius: radius / 1000 } });

/** Keeps a part updated, and gives its report each time that it is called. */
export function live(part, geometry = kernel) {
  const update = new Update(part, solver, geometry ?? undefined);
  const report = () => {
    update.run();
    return reportOf(update);
  };
  return Object.assign(report, { update });
}

/** The report of a copy of the part, evaluated from nothing. */
export const cold = (part) => live(new Part(part.fields()))();

export const errorsOf = (report) =>
  report.errors.map(({ where, message }) => `${where}: ${message}`).join("\n");
