import { ANY_OBJECT, collection, fixedName, ITEM } from "@/lib/macro/any-object";
import { ARRAY, numbers, STRING } from "@/lib/macro/arguments";
import {
  defineClass,
  extend,
  method,
  property,
  readOnly,
  type Binding,
  type ItemSelf,
} from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { childNamed, englishName } from "@/lib/macro/names";
import { SKETCHES } from "@/lib/macro/part/bodies";
import { REFERENCE_OR_EMPTY } from "@/lib/macro/reference-argument";
import { ownerOf, parameterId, type Id } from "@/lib/part/fields";
import { demandItem } from "@/lib/part/operations/operation";
import { changeSketch } from "@/lib/part/operations/sketch";
import { childrenOf, itemOf } from "@/lib/part/reader";
import { elementOf } from "@/lib/part/sketches";
import { H_AXIS, ORIGIN, V_AXIS } from "@/lib/sketch/model";
import { cross3, length3, scale3, type Vec3 } from "@/lib/sketch/space";
import type { Variant } from "@/lib/vbscript";
import { CONSTRAINT } from "./constraint";
import { operandIn } from "./constraining";
import { CONSTRAINTS } from "./constraints";
import { ELEMENT_CLASSES, FIXED_NAMES, geometricType } from "./elements";
import { ELLIPSE, ELLIPSE_FACTORIES } from "./ellipses";
import { FACTORY } from "./factory";
import { markNamed, PROJECTION, PROJECTION_FACTORIES } from "./projections";
import { REGION_MEMBERS } from "./regions";
import { CONTROL_POINT_MEMBERS, SPLINE, SPLINE_FACTORIES } from "./splines";
import { locate, objectIdOf, placedSketch } from "./state";

const AXIS_NAME = "AbsoluteAxis";
const axisOf = (sketch: Id): Id => parameterId(sketch, "axis");

const fixedObject = ({ model, id }: ItemSelf, element: string): Variant =>
  model.objectOf(objectIdOf(ownerOf(id), element));
const fixedNamed = (name: string): string | undefined =>
  [...FIXED_NAMES].find(([, each]) => each === englishName(name))?.[0];

const AXIS = defineClass<ItemSelf>({
  name: "Axis2D",
  base: ANY_OBJECT,
  help: "A sketch's origin and axes.",
  members: {
    ...fixedName(AXIS_NAME),
    GeometricType: geometricType("catGeoTypeAxis2D"),
    Origin: readOnly("Point2D", "The origin.", (self) => fixedObject(self, ORIGIN)),
    HorizontalReference: readOnly("Line2D", "The H axis.", (self) => fixedObject(self, H_AXIS)),
    VerticalReference: readOnly("Line2D", "The V axis.", (self) => fixedObject(self, V_AXIS)),
    GetItem: method(
      { IDName: STRING },
      "Geometry2D",
      "Gives `Origin`, `HDirection` or `VDirection`.",
      (self, { IDName }) =>
        fixedObject(
          self,
          fixedNamed(IDName) ??
            fail(`${AXIS_NAME} has Origin, HDirection and VDirection, but no "${IDName}".`),
        ),
    ),
  },
});

function namedIn({ model, id }: ItemSelf, name: string): Id | undefined {
  if (englishName(name) === AXIS_NAME) return axisOf(id);
  const fixed = fixedNamed(name);
  return (
    childNamed(model.part, id, name) ?? (fixed ? objectIdOf(id, fixed) : markNamed(model.part, id, name))
  );
}

/** Its id is its sketch's. */
const ELEMENTS = collection<ItemSelf>({
  name: "GeometricElements",
  help: "A sketch's `AbsoluteAxis`, then its points and curves, and then those that are projected.",
  of: "Geometry2D",
  items: ({ model, id }) => [
    axisOf(id),
    ...childrenOf(model.part, id, "element").map((item) => item.id),
    ...childrenOf(model.part, id, "projection").flatMap(({ traced }) => traced.map((element) => element.id)),
  ],
  object: ({ model }, id) => model.objectOf(id),
  named: namedIn,
});

function setAxes({ model, id }: ItemSelf, data: readonly number[]): void {
  const vector = (at: number): Vec3 => [data[at]!, data[at + 1]!, data[at + 2]!];
  const [origin, h, v] = [vector(0), vector(3), vector(6)];
  if (!(length3(cross3(h, v)) > 1e-9 * length3(h) * length3(v)))
    fail("A sketch's H and V must be two different directions.");
  changeSketch(model.part, id, { axes: { origin, h, v } });
}

const SKETCH = defineClass<ItemSelf>({
  name: "Sketch",
  base: ITEM,
  help: "A sketch.",
  members: {
    Parent: readOnly("Sketches", "The sketches of its body or set.", ({ model, id }) =>
      model.make(SKETCHES, { id: demandItem(model.part, id, "feature").parent }),
    ),
    OpenEdition: method({}, "Factory2D", "Gives the factory that draws in it.", ({ model, id }) =>
      model.make(FACTORY, { id }),
    ),
    CloseEdition: method(
      {},
      "",
      "Ends the drawing. The sketch is solved whenever it is needed.",
      () => undefined,
    ),
    Factory2D: readOnly("Factory2D", "The factory that draws in it.", ({ model, id }) =>
      model.make(FACTORY, { id }),
    ),
    GeometricElements: readOnly("GeometricElements", "Its axes, points and curves.", ({ model, id }) =>
      model.make(ELEMENTS, { id }),
    ),
    Constraints: readOnly("Constraints", "Its constraints.", ({ model, id }) =>
      model.make(CONSTRAINTS, { id }),
    ),
    AbsoluteAxis: readOnly("Axis2D", "Its origin and axes.", ({ model, id }) => model.objectOf(axisOf(id))),
    GetItem: method(
      { IDName: STRING },
      "AnyObject",
      "The element or constraint with this name.",
      (self, { IDName }) =>
        self.model.objectOf(namedIn(self, IDName) ?? fail(`The sketch has nothing named "${IDName}".`)),
    ),
    CenterLine: property(
      { ...REFERENCE_OR_EMPTY, name: "Line2D" },
      "The line that a shaft turns about. It becomes construction geometry, but may close a shaft's profile.",
      ({ model, id }) => {
        const axis = itemOf(model.part, id, "feature")?.axis;
        return axis === undefined ? undefined : model.objectOf(objectIdOf(id, axis));
      },
      ({ model, id }, reference) => {
        const line = reference && operandIn(model, id, reference);
        if (line && line.kind !== "line") fail("A sketch's CenterLine must be a line.");
        changeSketch(model.part, id, { axis: line?.id });
        if (line && itemOf(model.part, line.id, "element")) model.part.write(line.id, { construction: true });
      },
    ),
    SetAbsoluteAxisData: method(
      { iAxisData: numbers(9) },
      "",
      "Sets its origin, H and V, as three coordinates each. They are projected onto its support.",
      (self, { iAxisData }) => setAxes(self, iAxisData),
    ),
    UseSupportAxes: method(
      {},
      "",
      "Keyway's own. Gives it the axes that the sketcher would.",
      ({ model, id }) => changeSketch(model.part, id, { axes: undefined }),
    ),
    GetAbsoluteAxisData: method(
      { oAxisData: ARRAY },
      "",
      "Gives its origin, H and V.",
      ({ model, id }, { oAxisData }) => {
        const { origin, h, v } = placedSketch(model, id).frame;
        oAxisData.fill([...origin, ...h, ...v].map((coordinate) => coordinate + 0));
      },
    ),
    InverseOrientation: method({}, "", "Reverses H, and with it the normal.", (self) => {
      const { origin, h, v } = placedSketch(self.model, self.id).frame;
      setAxes(self, [...origin, ...scale3(h, -1), ...v]);
    }),
    Evaluate: method({}, "", "Solves it, and raises its error.", ({ model, id }) => void model.updateOne(id)),
  },
});

const CLASSES: typeof ELEMENT_CLASSES = {
  ...ELEMENT_CLASSES,
  ellipse: ELLIPSE,
  "elliptical-arc": ELLIPSE,
  spline: SPLINE,
};

export const SKETCH_BINDING: Binding = {
  classes: [
    SKETCH,
    FACTORY,
    ELEMENTS,
    AXIS,
    ...new Set(Object.values(CLASSES)),
    PROJECTION,
    CONSTRAINTS,
    CONSTRAINT,
  ],
  extensions: [
    extend<ItemSelf>("Factory2D", { ...ELLIPSE_FACTORIES, ...SPLINE_FACTORIES, ...PROJECTION_FACTORIES }),
    extend<ItemSelf>("Point2D", CONTROL_POINT_MEMBERS),
    extend<ItemSelf>("Sketch", REGION_MEMBERS),
  ],
  classOf(model, id) {
    const item = model.part.item(ownerOf(id));
    if (item?.kind === "feature" && item.declaration.yields === "sketch") {
      if (id === item.id) return SKETCH;
      return id === axisOf(item.id) ? AXIS : ELEMENT_CLASSES[locate(model, id)?.element ?? ""];
    }
    if (item?.kind === "projection")
      return id === item.id ? PROJECTION : CLASSES[elementOf(model.part, id)?.shape ?? ""];
    if (item?.id !== id) return undefined;
    if (item.kind === "constraint") return CONSTRAINT;
    return item.kind === "element" ? CLASSES[item.element.shape] : undefined;
  },
};
