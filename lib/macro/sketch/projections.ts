import { collection } from "@/lib/macro/any-object";
import { ARRAY, LONG, STRING } from "@/lib/macro/arguments";
import { type ItemSelf, type MemberDeclaration, type Members, method, property } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { englishName } from "@/lib/macro/names";
import { REFERENCE } from "@/lib/macro/reference-argument";
import type { Id } from "@/lib/part/fields";
import type { ProjectionItem } from "@/lib/part/items";
import { rename } from "@/lib/part/operations/items";
import { demandItem } from "@/lib/part/operations/operation";
import {
  addProjection,
  findProjection,
  redirectProjection,
  storeTraces,
} from "@/lib/part/operations/projections";
import { nameOf } from "@/lib/part/paths";
import { childrenOf, type PartReader } from "@/lib/part/reader";
import { pointsOf } from "@/lib/sketch/geometry/shapes";
import type { SketchElement } from "@/lib/sketch/model";
import { projectedElements } from "@/lib/sketch/projected";
import { holderOfItem } from "@/lib/update/item-forms";
import { tracedBy } from "@/lib/update/projections";
import { toNumber } from "@/lib/vbscript";

const projectionOf = ({ model, id }: ItemSelf): ProjectionItem => demandItem(model.part, id, "projection");

function retrace(self: ItemSelf): void {
  const { model } = self;
  const projection = projectionOf(self);
  const sketch = demandItem(model.part, projection.parent, "feature");
  const elements = model.ask(sketch.name, (context) => tracedBy(context, sketch, projection));
  storeTraces(model.part, projectedElements(projection.traced, elements));
}

export const storedNumbersOf = (element: SketchElement): readonly number[] =>
  "at" in element
    ? element.at
    : "radius" in element
      ? [element.radius]
      : "minorRadius" in element
        ? [element.minorRadius]
        : [];

function storeAt(self: ItemSelf, numbers: number[]): void {
  retrace(self);
  const { traced, name } = projectionOf(self);
  const count = traced.flatMap(storedNumbersOf).length;
  if (numbers.length !== count) fail(`${name} takes ${count} numbers, not ${numbers.length}.`);
  const placed = traced.map((element): SketchElement => {
    const [first = 0, second = 0] = numbers.splice(0, storedNumbersOf(element).length);
    if ("at" in element) return { ...element, at: [first, second] };
    if ("radius" in element) return { ...element, radius: first };
    return "minorRadius" in element ? { ...element, minorRadius: first } : element;
  });
  storeTraces(self.model.part, placed);
}

/** Its curves, and the points that are not a curve's. */
function wholesOf({ traced }: ProjectionItem): Id[] {
  const owned = new Set(traced.flatMap(pointsOf));
  return traced.map(({ id }) => id).filter((id) => !owned.has(id));
}

const wholesIn = (self: ItemSelf): Id[] => wholesOf(projectionOf(self));

/** CATIA calls what is brought into a sketch `Mark.1`, `Mark.2` and so on. */
const markAmong = (wholes: readonly Id[], name: string): Id | undefined =>
  wholes[Number(/^Mark\.(\d+)$/.exec(englishName(name))?.[1]) - 1];

export const markNamed = (part: PartReader, sketch: Id, name: string): Id | undefined =>
  markAmong(childrenOf(part, sketch, "projection").flatMap(wholesOf), name);

export const PROJECTION = collection<ItemSelf>({
  name: "ProjectedElements",
  help: "The curves that one thing gives in a sketch, named `Mark.1`, `Mark.2`... They follow their source.",
  of: "Geometry2D",
  items: wholesIn,
  named: (self, name) => markAmong(wholesIn(self), name),
  object: ({ model }, id) => model.objectOf(id),
  members: {
    Name: property(
      STRING,
      "Its name in its sketch.",
      ({ model, id }: ItemSelf) => nameOf(model.part, id),
      ({ model, id }, name) => rename(model.part, id, name),
    ),
    Element: method(
      { iIndex: LONG },
      "Geometry2D",
      "Keyway's own. Counts from 1 through each curve's points and then the curve.",
      (self: ItemSelf, { iIndex }) => {
        const { traced, name } = projectionOf(self);
        return self.model.objectOf(
          traced[iIndex - 1]?.id ?? fail(`${name} has no element ${iIndex}: it has ${traced.length}.`),
        );
      },
    ),
    Redirect: method(
      { iGeometry: REFERENCE },
      "",
      "Keyway's own. Takes its curves from other geometry, and keeps what rests on them.",
      (self: ItemSelf, { iGeometry }) => {
        redirectProjection(self.model.part, self.id, iGeometry);
        retrace(self);
      },
    ),
    StoreAt: method(
      { iNumbers: ARRAY },
      "",
      "Keyway's own. Says where it lay when the rest of the sketch was drawn: each point's H and V, and each circle's radius or ellipse's minor radius, in the order of `Element`.",
      (self: ItemSelf, { iNumbers }) =>
        storeAt(
          self,
          iNumbers.items.map((item) => toNumber(item)),
        ),
    ),
  },
});

function creating(
  mode: ProjectionItem["mode"],
  isSingle: boolean,
  help: string,
): MemberDeclaration<ItemSelf> {
  return method(
    { iGeometry: REFERENCE },
    isSingle ? "Geometry2D" : "ProjectedElements",
    help,
    (self: ItemSelf, { iGeometry: source }) => {
      const { model } = self;
      if (source.kind === "item" && holderOfItem(model.part, source.id) === self.id)
        fail("A sketch cannot take in its own elements.");
      const id =
        findProjection(model.part, self.id, mode, source) ?? addProjection(model.part, self.id, mode, source);
      retrace({ ...self, id });
      const wholes = wholesIn({ ...self, id });
      if (isSingle && wholes.length > 1)
        fail(
          `That gives ${wholes.length} curves. Use Create${mode === "project" ? "Projections" : "Intersections"}.`,
        );
      return model.objectOf(isSingle ? wholes[0]! : id);
    },
  );
}

export const PROJECTION_FACTORIES: Members<ItemSelf> = {
  CreateProjection: creating(
    "project",
    true,
    "Projects an edge, a vertex, a datum or an element of another sketch.",
  ),
  CreateProjections: creating(
    "project",
    false,
    "The same, or a face's outline, or a sketch that is one chain.",
  ),
  CreateIntersection: creating(
    "intersect",
    true,
    "Gives the one curve or point in which a face, an edge, a plane or a line meets the sketch's plane.",
  ),
  CreateIntersections: creating(
    "intersect",
    false,
    "Gives all the curves or points in which one of those meets the sketch's plane.",
  ),
};
