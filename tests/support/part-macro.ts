import { attempt, inPart } from "@/tests/lib/macro/in-part";
import { cold, errorsOf } from "@/tests/support/model";

const AXES = {
  xy: "1, 0, 0, 0, 1, 0",
  /** Its normal is -Y. */
  zx: "1, 0, 0, 0, 0, 1",
  yz: "0, 1, 0, 0, 0, 1",
};

/** Lines that draw a sketch called `name` on an origin plane. */
export const drawn = (name, plane, ...curves) => `
Set ${name} = part.MainBody.Sketches.Add(part.OriginElements.Plane${plane.toUpperCase()})
${name}.SetAbsoluteAxisData Array(0, 0, 0, ${AXES[plane]})
Set pen = ${name}.OpenEdition()
${curves
  .flat()
  .map((curve) => `pen.${curve}`)
  .join("\n")}
${name}.CloseEdition
`;

export const lines = (...corners) =>
  corners.slice(1).map((to, index) => `CreateLine ${corners[index]}, ${to}`);
export const loop = (...corners) => lines(...corners, corners[0]);
export const box = (x0, y0, x1, y1) => loop([x0, y0], [x1, y0], [x1, y1], [x0, y1]);
export const round = (x, y, radius) => `CreateClosedCircle ${x}, ${y}, ${radius}`;
export const arc = (x, y, radius, from, to) =>
  `CreateCircle ${x}, ${y}, ${radius}, ${(from * Math.PI) / 180}, ${(to * Math.PI) / 180}`;

/** A side of Pad.1, by its element's place in Sketch.1. */
export const sideOfPad = (number) =>
  `part.CreateReferenceFromName("Selection_RSur:(Face:(Brp:(Pad.1;0:(Brp:(Sketch.1;${number})));None:();Cf11:());Pad.1_ResultOUT;Z0;G1)")`;

const opened = (source) => `Set sf = part.ShapeFactory\n${source}\npart.Update`;

/** Runs lines that may use `sf`, the shape factory. */
export const made = (source) => inPart(opened(source));

export function refusalOf(source) {
  const result = attempt(opened(source));
  return errorsOf(result) || errorsOf(cold(result.part));
}
