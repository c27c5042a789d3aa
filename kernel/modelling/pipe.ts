import type { Loop, ProfileCurve } from "@/lib/sketch/profile/types";
import { dot3, subtract3, toWorld, type Frame, type Vec3 } from "@/lib/sketch/space";
import { FaceNames, sortedOnce } from "@/kernel/naming/history";
import { oc, own } from "@/kernel/occt/scope";
import { drain, subShapes } from "@/kernel/occt/shapes";
import { coordinates, direction } from "@/kernel/occt/space";
import { refuse } from "@/kernel/refusal";
import { Body } from "./body";
import { unite, without } from "./booleans";
import type { Profile } from "./profile";
import { wireOf } from "./section";
import type { SweptOrigins } from "./sweeps";

export interface Spine {
  readonly frame: Frame;
  readonly link: ProfileCurve;
  /** The direction with which the profile keeps its angle. */
  readonly upright: Vec3;
}

/** Sweeps a profile, which stands at the start of a curve, along any curve. Its sides are approximated. */
export function pipe(profile: Profile, { frame, link, upright }: Spine, origins: SweptOrigins): Body {
  const spine = wireOf(frame, [link]).wire;
  const gapOf = (vertex: ReturnType<typeof oc.TopoDS.Vertex>): number => {
    const gap = subtract3(coordinates(oc.BRep_Tool.Pnt(vertex)), toWorld(frame, link.start));
    return dot3(gap, gap);
  };
  const [start] = subShapes(spine, "VERTEX")
    .map((vertex) => own(oc.TopoDS.Vertex(vertex)))
    .sort((a, b) => gapOf(a) - gapOf(b));

  function solidOf(loop: Loop): Body {
    const { wire, edges } = wireOf(profile.frame, loop);
    const maker = own(new oc.BRepOffsetAPI_MakePipeShell(spine));
    maker.SetMode(direction(upright));
    maker.SetTolerance(1e-5, 1e-5, 1e-3);
    maker.SetMaxSegments(200);
    maker.Add(wire, start!, false, false);
    maker.Build();
    if (!maker.IsDone() || !maker.MakeSolid())
      refuse("The profile cannot follow the centre curve. Make it smaller, or ease the curve's bends.");
    const names = new FaceNames(own(maker.Shape()));
    for (const { shape, ids } of edges)
      names.name(drain(maker.Generated(shape)), sortedOnce(ids.map(origins.side)));
    if (link.start !== link.end) names.name([own(maker.FirstShape())], [origins.start]);
    names.name(names.unnamed(), [origins.end]);
    return new Body(names.shape, names.origins);
  }

  return unite(profile.regions.map(({ outer, holes }) => without(solidOf(outer), holes.map(solidOf))));
}
