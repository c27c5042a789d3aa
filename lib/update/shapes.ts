import { EklError, type PartObject } from "@/lib/ekl";
import { coordinatesOf, type Measure, type ObjectHost } from "@/lib/ekl/object-host";
import { length3, scale3, subtract3, type Vec3 } from "@/lib/sketch/space";
import { demandGeometry, unwrap, type Context } from "./context";
import { centreOfDatum, datumOf, distanceBetween, locusOf } from "./datum-measures";
import type { CellKind, Locus, Region } from "./geometry";
import { solidToMeasure } from "./solids";

/** By dimension. */
const CELLS = [
  { kind: "vertex", type: "Vertex" },
  { kind: "edge", type: "Edge" },
  { kind: "face", type: "Face" },
] as const;

/** A cell's id is that of the body or feature in whose solid it lies, its kind and its index. */
export const holderOf = ({ id }: PartObject): string => id.split("#")[0] ?? "";

function regionOf(context: Context, object: PartObject): Region {
  const [holder = "", kind, index] = object.id.split("#");
  const item = context.part.item(holder);
  const isFeature = item?.kind === "feature" && item.declaration.yields === "solid";
  if (!isFeature && item?.kind !== "body" && item?.kind !== "part") {
    throw new EklError(`${object.path} is not a body, a solid feature, a face, an edge or a vertex.`);
  }
  demandGeometry(context);
  const solid = solidToMeasure(context, holder);
  if (!solid) throw new EklError(`${object.path} has no solid to measure.`);
  if (!kind) return { solid, madeBy: isFeature ? holder : undefined };
  return { solid, cell: { kind: kind as CellKind, index: Number(index) } };
}

const cellsOf = (context: Context, region: Region, kind: CellKind): number[] =>
  unwrap(context, demandGeometry(context).cellsOf(region, kind));

function measure(context: Context, object: PartObject, quantity: Measure): number {
  const datum = datumOf(context, object.id);
  if (datum?.shape === "line" && quantity === "length")
    return length3(subtract3(datum.end, datum.start)) * 1e-3;
  if (datum) throw new EklError(`${object.path} has no ${quantity}.`);
  const region = regionOf(context, object);
  const geometry = demandGeometry(context);
  const kind = region.cell?.kind ?? "solid";
  const fitting = { length: ["edge"], perimeter: ["face"], area: ["face", "solid"], volume: ["solid"] };
  if (!fitting[quantity].includes(kind)) throw new EklError(`${object.path} has no ${quantity}.`);
  if (quantity === "volume") return geometry.propertiesOf(region.solid).volume * 1e-9;
  const { length, area } = unwrap(context, geometry.extentOf(region));
  return quantity === "area" ? area * 1e-6 : length * 1e-3;
}

function placeOf(context: Context, object: PartObject): Locus {
  const point = coordinatesOf(object);
  if (point) return scale3(point, 1e3);
  const datum = datumOf(context, object.id);
  if (datum) return locusOf(datum);
  const region = regionOf(context, object);
  if (region.madeBy && cellsOf(context, region, "face").length === 0) {
    throw new EklError(`${object.path} has made no face to measure from.`);
  }
  return region;
}

function centreOf(context: Context, object: PartObject): Vec3 {
  const datum = datumOf(context, object.id);
  if (datum) return scale3(centreOfDatum(datum), 1e-3);
  const region = regionOf(context, object);
  const geometry = demandGeometry(context);
  const centre = region.cell
    ? unwrap(context, geometry.extentOf(region)).centre
    : geometry.propertiesOf(region.solid).centroid;
  return scale3(centre, 1e-3);
}

function subElements(context: Context, object: PartObject, dimension: number): PartObject[] {
  const cell = CELLS[dimension];
  if (!cell) throw new EklError("The dimension is 0 for vertices, 1 for edges or 2 for faces.");
  return cellsOf(context, regionOf(context, object), cell.kind).map((index, rank) => ({
    id: `${holderOf(object)}#${cell.kind}#${index}`,
    path: `${object.path}\\${cell.type}.${rank + 1}`,
    type: cell.type,
  }));
}

/** Measures of the part's bodies, features, faces, edges and vertices. */
export const shapesIn = (
  context: Context,
): Pick<ObjectHost, "subElements" | "measure" | "distance" | "centre"> => ({
  subElements: (object, dimension) => subElements(context, object, dimension),
  measure: (object, quantity) => measure(context, object, quantity),
  centre: (object) => coordinatesOf(object) ?? centreOf(context, object),
  distance: (from, to) => distanceBetween(context, placeOf(context, from), placeOf(context, to)) * 1e-3,
});
