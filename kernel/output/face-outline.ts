import type { FaceReference } from "@/lib/features/reference";
import { figureOf, strokesOf } from "@/lib/sketch/exchange/outline";
import type { Trace } from "@/lib/sketch/exchange/traces";
import { evenSteps } from "@/lib/sketch/geometry/curve-kind";
import { midpoint, subtract, TURN } from "@/lib/sketch/geometry/plane";
import type { Figure } from "@/lib/sketch/geometry/shapes";
import { type Frame, toPlane } from "@/lib/sketch/space";
import { frameOn } from "@/lib/update/frames";
import { indexOf, supportPlane } from "@/kernel/naming/locate";
import type { NamedShape } from "@/kernel/naming/named-shape";
import { Names } from "@/kernel/naming/names";
import { oc, own } from "@/kernel/occt/scope";
import { type Shape, subShapes } from "@/kernel/occt/shapes";
import { coordinates } from "@/kernel/occt/space";

/** The spans that the fitting of a free curve starts from. */
const FIRST_SPANS = 8;

function traceOf(edge: Shape, frame: Frame): Trace {
  const curve = own(new oc.BRepAdaptor_Curve(own(oc.TopoDS.Edge(edge))));
  const [from, to, type] = [curve.FirstParameter(), curve.LastParameter(), curve.GetType()];
  const at = (parameter: number) => toPlane(frame, coordinates(curve.Value(parameter)));
  if (type === "GeomAbs_Line") return { kind: "line", start: at(from), end: at(to) };
  if (type !== "GeomAbs_Circle" && type !== "GeomAbs_Ellipse")
    return { kind: "free", at, breaks: evenSteps(from, to, FIRST_SPANS) };
  const centre = midpoint(at(0), at(TURN / 2));
  return {
    kind: "conic",
    centre,
    spokes: [subtract(at(0), centre), subtract(at(TURN / 4), centre)],
    from,
    sweep: to - from,
  };
}

/** The edges of a flat face, in the axes that a sketch on it would have. */
export function faceOutline(named: NamedShape, face: FaceReference): Figure[] {
  const names = new Names(named);
  const frame = frameOn(supportPlane(named, face));
  const edges = subShapes(names.face(indexOf(named, face, names)), "EDGE");
  return edges.flatMap((edge) => strokesOf(traceOf(edge, frame))).map(figureOf);
}
