import type { FaceReference } from "@/lib/features/reference";
import { figureOf, strokesOf } from "@/lib/sketch/exchange/outline";
import { evenSteps } from "@/lib/sketch/geometry/curve-kind";
import type { Seen } from "@/lib/sketch/geometry/flattening";
import type { Figure } from "@/lib/sketch/geometry/shapes";
import { frameOn } from "@/lib/update/frames";
import { indexOf, supportPlane } from "@/kernel/naming/locate";
import type { NamedShape } from "@/kernel/naming/named-shape";
import { Names } from "@/kernel/naming/names";
import { subShapes } from "@/kernel/occt/shapes";
import { flattened } from "@/kernel/tracing";

/** The spans that the fitting of a free curve starts from. */
const FIRST_SPANS = 8;

const figuresAlong = ({ from, to, at }: Seen): Figure[] =>
  strokesOf({ kind: "free", at, breaks: evenSteps(from, to, FIRST_SPANS) }).map(figureOf);

/** The edges of a flat face, in the axes that a sketch on it would have. */
export function faceOutline(named: NamedShape, face: FaceReference): Figure[] {
  const names = new Names(named);
  const frame = frameOn(supportPlane(named, face));
  const edges = subShapes(names.face(indexOf(named, face, names)), "EDGE");
  return edges.flatMap((edge) => flattened(edge, frame, figuresAlong));
}
