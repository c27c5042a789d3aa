import type { Id } from "@/lib/part/fields";
import { addConstraint, addElement, changeSketch } from "@/lib/part/operations/sketch";
import { dimensionOf } from "@/lib/part/parameters";
import { nameOf, pathOf } from "@/lib/part/paths";
import { sketchOf } from "@/lib/part/sketches";
import { CONSTRAINT_TYPES, formFor } from "@/lib/sketch/constraint-types";
import { measureOf, sectorAsDrawn } from "@/lib/sketch/solving/measure";
import { H_AXIS, ORIGIN, V_AXIS, type ConstraintFields } from "@/lib/sketch/model";
import type { Update } from "@/lib/update/update";
import { assign, edit, refuse } from "./editing";
import type { Handles } from "./handles";
import type { CurveOptions, Element, Line, Place, Point, Sketch } from "./types";

export function sketchOver(update: Update, handles: Handles, id: Id): Sketch {
  const { part } = update;
  const change = <T>(operation: () => T): T => edit(part, nameOf(part, id), operation);
  const idOf = (element: Element): string => handles.elementOf(element, [id]);

  function pointAt(at: Place | Point): Point {
    if (!Array.isArray(at))
      return (at as Point).kind === "point" ? (at as Point) : refuse("A point or a place is needed.");
    if (at.length !== 2 || !at.every(Number.isFinite))
      refuse(`A place is two numbers, not [${at.join(", ")}].`);
    return handles.element(
      { kind: "point" },
      id,
      addElement(part, id, { shape: "point", at: [at[0], at[1]] }),
    );
  }

  function line(from: Place | Point, to: Place | Point, { construction }: CurveOptions = {}): Line {
    const [start, end] = [pointAt(from), pointAt(to)];
    const made = addElement(part, id, { shape: "line", start: idOf(start), end: idOf(end), construction });
    return handles.element({ kind: "line", start, end }, id, made);
  }

  function polygon(corners: readonly (Place | Point)[]): Line[] {
    if (corners.length < 3) refuse("A polygon needs at least three corners.");
    const points = corners.map(pointAt);
    return points.map((start, index) => line(start, points[(index + 1) % points.length]!));
  }

  function fieldsOf(type: string, elements: readonly Element[], isDimension: boolean): ConstraintFields {
    const declared = CONSTRAINT_TYPES.get(type);
    if (!declared || Boolean(declared.dimension) !== isDimension)
      refuse(`There is no ${isDimension ? "dimension" : "constraint"} type ${type}.`);
    const on = elements.map(idOf);
    const kinds = elements.map(({ kind }) => ({
      kind: kind === "point" || kind === "line" ? kind : ("round" as const),
    }));
    if (!formFor(type, kinds))
      refuse(`"${type}" cannot hold: ${elements.map(({ kind }) => kind).join(", ") || "nothing"}.`);
    return { type, on };
  }

  const origin = handles.element<Point>({ kind: "point" }, id, ORIGIN);
  // An axis has no end that a constraint could hold.
  const axis = (name: string): Line =>
    handles.element({ kind: "line", start: origin, end: { kind: "point" } }, id, name);

  const sketch: Sketch = {
    kind: "sketch",
    get name() {
      return nameOf(part, id);
    },
    origin,
    h: axis(H_AXIS),
    v: axis(V_AXIS),
    point: (at) => change(() => pointAt(at)),
    line: (start, end, options) => change(() => line(start, end, options)),
    polygon: (corners) => change(() => polygon(corners)),
    circle: (at, radius, { construction } = {}) =>
      change(() => {
        if (!(Number.isFinite(radius) && radius > 0))
          refuse(`A radius is a number above zero, not ${radius}.`);
        const centre = pointAt(at);
        const made = addElement(part, id, { shape: "circle", centre: idOf(centre), radius, construction });
        return handles.element({ kind: "circle", centre }, id, made);
      }),
    arc: (at, from, to, { construction } = {}) =>
      change(() => {
        const [centre, start, end] = [pointAt(at), pointAt(from), pointAt(to)];
        const made = addElement(part, id, {
          shape: "arc",
          centre: idOf(centre),
          start: idOf(start),
          end: idOf(end),
          construction,
        });
        return handles.element({ kind: "arc", centre, start, end }, id, made);
      }),
    rectangle: (from, to) =>
      change(() => {
        const [low, high] = [Math.min, Math.max].map((pick): Place => [
          pick(from[0], to[0]),
          pick(from[1], to[1]),
        ]) as [Place, Place];
        const sides = polygon([low, [high[0], low[1]], high, [low[0], high[1]]]);
        sides.forEach((side, index) => sketch.constrain(index % 2 ? "vertical" : "horizontal", side));
        const [bottom, right, top, left] = sides as [Line, Line, Line, Line];
        return { bottom, right, top, left };
      }),
    constrain: (type, ...elements) =>
      void change(() => addConstraint(part, id, fieldsOf(type, elements, false))),
    dimension: (type, elements, size) =>
      change(() => {
        const drawn = sketchOf(part, id).elements;
        const fields = fieldsOf(type, elements, true);
        const constraint = {
          ...fields,
          ...sectorAsDrawn(drawn, fields),
          driven: size === undefined || undefined,
        };
        const parameter = dimensionOf(addConstraint(part, id, constraint, measureOf(drawn, constraint)));
        if (size !== undefined) assign(update, parameter, size);
        return pathOf(part, parameter);
      }),
    setAxis: (about) =>
      change(() =>
        changeSketch(part, id, { axis: about.kind === "line" ? idOf(about) : refuse("An axis is a line.") }),
      ),
  };
  return handles.item(sketch, id);
}
