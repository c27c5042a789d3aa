import type { FaceForm } from "./face-forms";
import { nodesIn } from "./name-tree";

/** `RectPattern.1_ResultOUT;4-0:(brp)`: the steps from the original, and the face that was copied. */
export const inGrid: FaceForm = {
  read({ word, items: [source] }, reader) {
    return source && /^-?\d+--?\d+$/.test(word)
      ? reader.origins(source).map((origin) => [word, origin])
      : undefined;
  },
  write: ([steps, source = ""], { name, origin }) => `${name}_ResultOUT;${steps}:(${origin(source)})`,
};

/** `UserPattern.1_ResultOUT;(Brp:(Sketch.2;3);brp)` */
export const atPoint = (input: string): FaceForm => ({
  read(detail, reader) {
    const [point, source] = nodesIn(detail, "Brp");
    return point && source && reader.origins(source).map((origin) => [reader.element(point, input), origin]);
  },
  write: ([point = "", source = ""], { name, element, origin }) =>
    `${name}_ResultOUT;(${element(point)};${origin(source)})`,
});

/** `Mirror.1;(brp)` */
export const mirrored: FaceForm = {
  read: ({ word, items: [source] }, reader) =>
    source && word === "" ? reader.origins(source).map((origin) => [origin]) : undefined,
  write: ([source = ""], { name, origin }) => `${name};(${origin(source)})`,
};
