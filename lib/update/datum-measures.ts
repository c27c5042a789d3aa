import type { Datum } from "@/lib/features/form";
import type { Id } from "@/lib/part/fields";
import { itemOf } from "@/lib/part/reader";
import { add3, length3, scale3, subtract3, toWorld, type Vec2, type Vec3 } from "@/lib/sketch/space";
import { demandGeometry, stopFor, unwrap, type Context } from "./context";
import type { Locus } from "./geometry";

/** A plane has no edges, so it is measured as a square that reaches this far, in millimetres. */
const REACH = 1e5;
const SQUARE: readonly Vec2[] = [
  [-REACH, -REACH],
  [REACH, -REACH],
  [REACH, REACH],
  [-REACH, REACH],
];

/** `undefined` if the item is no datum. */
export function datumOf(context: Context, id: Id): Datum | undefined {
  if (itemOf(context.part, id, "feature")?.declaration.yields !== "datum") return undefined;
  const result = context.result(id);
  return result.datum ?? stopFor(context, id, result);
}

export function centreOfDatum(datum: Datum): Vec3 {
  if (datum.shape === "line") return scale3(add3(datum.start, datum.end), 0.5);
  return datum.shape === "point" ? datum.at : datum.frame.origin;
}

export function locusOf(datum: Datum): Locus {
  if (datum.shape === "line") return { corners: [datum.start, datum.end] };
  if (datum.shape === "plane") return { corners: SQUARE.map((corner) => toWorld(datum.frame, corner)) };
  return centreOfDatum(datum);
}

/** In millimetres. Two points need no kernel. */
export const distanceBetween = (context: Context, from: Locus, to: Locus): number =>
  "length" in from && "length" in to
    ? length3(subtract3(from, to))
    : unwrap(context, demandGeometry(context).distance(from, to));
