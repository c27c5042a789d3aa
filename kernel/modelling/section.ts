import type { TopoDS_Wire } from "opencascade.js";
import type { Loop, Region } from "@/lib/sketch/profile/types";
import { toWorld, type Frame } from "@/lib/sketch/space";
import { oc, own } from "@/kernel/occt/scope";
import { builder, type Shape } from "@/kernel/occt/shapes";
import { axes, point } from "@/kernel/occt/space";
import { edgeOf } from "./edges";
import { stretchesOf } from "./stretches";

/** A region as a face, with the sketch elements that each of its edges lies on. */
export interface Section {
  readonly face: Shape;
  readonly edges: readonly { readonly shape: Shape; readonly ids: readonly string[] }[];
}

/** Of a loop, or of one open curve. */
export function wireOf(frame: Frame, loop: Loop): { wire: TopoDS_Wire; edges: Section["edges"] } {
  const stretches = stretchesOf(loop);
  const isOpen = loop.length === 1 && loop[0]!.start !== loop[0]!.end;
  const corners = [...stretches.map(({ start }) => start), ...(isOpen ? [loop[0]!.end] : [])].map((start) =>
    own(own(new oc.BRepBuilderAPI_MakeVertex(point(toWorld(frame, start)))).Vertex()),
  );
  const edges = stretches.map((stretch, index) => ({
    ids: stretch.ids,
    shape: edgeOf(frame, stretch, corners[index]!, corners[(index + 1) % corners.length]!),
  }));
  const wire = own(new oc.TopoDS_Wire());
  builder().MakeWire(wire);
  for (const { shape } of edges) builder().Add(wire, shape);
  wire.Closed(!isOpen);
  return { wire, edges };
}

export function sectionOf(frame: Frame, region: Region): Section {
  const outer = wireOf(frame, region.outer);
  const holes = region.holes.map((loop) => wireOf(frame, loop));
  const plane = own(new oc.gp_Pln(own(new oc.gp_Ax3(axes(frame.origin, frame.normal, frame.h)))));
  const maker = own(new oc.BRepBuilderAPI_MakeFace(plane, outer.wire, false));
  for (const { wire } of holes) maker.Add(own(oc.TopoDS.Wire(own(wire.Reversed()))));
  return { face: own(maker.Shape()), edges: [outer, ...holes].flatMap(({ edges }) => edges) };
}
