import type { Origin } from "@/lib/features/reference";
import { add, cross, distance, scale, subtract, TURN } from "@/lib/sketch/geometry/plane";
import type { ProfileCurve, Region } from "@/lib/sketch/profile/types";
import { add3, dot3, scale3, subtract3, toPlane, type Frame, type Vec2, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import { Body } from "@/kernel/modelling/body";
import { cut } from "@/kernel/modelling/booleans";
import { disc } from "@/kernel/modelling/profile";
import { sectionOf } from "@/kernel/modelling/section";
import { extrude, revolve } from "@/kernel/modelling/sweeps";
import { FaceNames } from "@/kernel/naming/history";
import { boundsOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import { compoundOf, drain } from "@/kernel/occt/shapes";
import { extentAlong, isParallel, SQUARE, type Survey } from "./survey";
import { frameAcross, type Track } from "./track";

/** A corner of a section, and the side that leaves it: straight, or the shorter arc about `centre`. */
export interface Leg {
  readonly from: Vec2;
  readonly centre?: Vec2;
  readonly origins: readonly Origin[];
}

/** Where a straight strip stops: at a height along its track, or on a slanting plane that comes before it. */
interface End {
  readonly height: number;
  readonly plane?: Plane;
  readonly origins: readonly Origin[];
}

export type Ends = readonly [End, End];

/** In millimetres: how far a strip runs past what it has to clear. */
const CLEARANCE = 0.01;
/** An end face that meets the track more obliquely than this, as a cosine, is no place to stop. */
const LEAST_SLANT = 0.05;

function regionOf(legs: readonly Leg[], place = (at: Vec2): Vec2 => at): Region {
  const curves = legs.map(({ from, centre }, index): ProfileCurve => {
    const [start, end, id] = [place(from), place(legs[(index + 1) % legs.length]!.from), String(index)];
    if (!centre) return { id, start, end, backward: false, curve: { shape: "line", start, end } };
    const middle = place(centre);
    const backward = cross(subtract(start, middle), subtract(end, middle)) < 0;
    const ends = backward ? { start: end, end: start } : { start, end };
    const curve = { shape: "arc", centre: middle, radius: distance(middle, start), ...ends } as const;
    return { id, start, end, backward, curve };
  });
  // A section of two legs has no area but that of its arc.
  const turning =
    legs.length > 2
      ? curves.reduce((sum, { start, end }) => sum + cross(start, end), 0)
      : Number(curves.every(({ backward }) => !backward));
  const turned = (curve: ProfileCurve) => ({
    ...curve,
    start: curve.end,
    end: curve.start,
    backward: !curve.backward,
  });
  return { outer: turning > 0 ? curves : curves.map(turned).reverse(), holes: [] };
}

const LEGS = { start: "start", end: "end", side: (id: string) => id };

/** Replaces the passing names of `LEGS` by true origins. */
const named = ({ shape, origins }: Body, legs: readonly Leg[], ends?: Ends): Body =>
  new Body(
    shape,
    origins.map(([id]) => (id === "start" ? ends![0] : id === "end" ? ends![1] : legs[Number(id)]!).origins),
  );

function tapered(frame: Frame, apex: Vec3, legs: readonly Leg[], ends: Ends): Body {
  const tip = dot3(subtract3(apex, frame.origin), frame.normal);
  const centre = toPlane(frame, apex);
  const [first, last] = ends.map(({ height }) =>
    sectionOf(
      { ...frame, origin: add3(frame.origin, scale3(frame.normal, height)) },
      regionOf(legs, (at) => add(centre, scale(subtract(at, centre), 1 - height / tip))),
    ),
  );
  const loft = own(new oc.BRepOffsetAPI_ThruSections(true, true));
  for (const { face } of [first!, last!])
    loft.AddWire(own(oc.BRepTools.OuterWire(own(oc.TopoDS.Face(face)))));
  loft.CheckCompatibility(false);
  loft.Build();
  const names = new FaceNames(own(loft.Shape()));
  names.name([own(loft.FirstShape())], [LEGS.start]);
  names.name([own(loft.LastShape())], [LEGS.end]);
  for (const { shape, ids } of first!.edges) names.name(drain(loft.Generated(shape)), ids);
  return new Body(names.shape, names.origins);
}

/** What lies beyond a plane, as far as the body goes. */
export function halfSpace({ point, normal }: Plane, body: Body, origins: readonly Origin[]): Body {
  const [low, high] = boundsOf(body.shape);
  const frame = frameAcross(point, normal);
  const reach = Math.hypot(...subtract3(high, low));
  const to = 2 * reach + Math.abs(dot3(subtract3(low, point), normal));
  const block = extrude(
    disc(frame, toPlane(frame, low), 2 * reach),
    { direction: normal, from: 0, to },
    LEGS,
  );
  return new Body(
    block.shape,
    block.origins.map(() => origins),
  );
}

/** Sweeps a section along a track. A straight one needs `ends`. */
export function stripOf({ frame, isRound, apex }: Track, legs: readonly Leg[], ends?: Ends): Body {
  const profile = { frame, regions: [regionOf(legs)] };
  if (isRound || !ends) {
    const axis = { point: frame.origin, direction: frame.v };
    return named(revolve(profile, { axis, from: 0, to: TURN }, LEGS), legs);
  }
  const span = { direction: frame.normal, from: ends[0].height, to: ends[1].height };
  const long = named(apex ? tapered(frame, apex, legs, ends) : extrude(profile, span, LEGS), legs, ends);
  return ends.reduce(
    (strip, { plane, origins }) => (plane ? cut(strip, halfSpace(plane, strip, origins), "feature") : strip),
    long,
  );
}

interface Seat {
  /** The edges along which the strip lies. */
  readonly edges: readonly number[];
  readonly legs: readonly Leg[];
  /** Only a strip that removes material can run out through a curved face. */
  readonly removes: boolean;
}

function endOf(survey: Survey, { frame }: Track, seat: Seat, way: 1 | -1): End | undefined {
  const out = scale3(frame.normal, way);
  const sides = seat.edges.flatMap((edge) => survey.edge(edge).faces);
  const met = seat.edges.flatMap((edge) => {
    const { faces, ends } = survey.edge(edge);
    return ends[dot3(survey.sample(faces[0], edge).tangent, out) > 0 ? 1 : 0];
  });
  const faces = [...new Set(met)].filter((face) => !sides.includes(face));
  if (faces.length === 0) return undefined;
  const origins = survey.body.origins[faces[0]!]!;
  const plane = faces.length === 1 ? survey.plane(faces[0]!) : undefined;
  const slant = plane ? dot3(plane.normal, frame.normal) : 0;
  if (plane && Math.abs(slant) > LEAST_SLANT) {
    const heightAt = ([h, v]: Vec2) =>
      (dot3(subtract3(plane.point, frame.origin), plane.normal) -
        h * dot3(frame.h, plane.normal) -
        v * dot3(frame.v, plane.normal)) /
      slant;
    if (isParallel(plane.normal, out)) return { height: heightAt([0, 0]), origins };
    const heights = seat.legs.map(({ from }) => way * heightAt(from));
    const height = way * (2 * Math.max(...heights) - Math.min(...heights) + 1);
    return { height, origins, plane: { ...plane, normal: scale3(plane.normal, Math.sign(slant) * way) } };
  }
  const leans = faces.flatMap((face) =>
    sides
      .flatMap((side) => survey.edgesBetween(face, side))
      .map((edge) => dot3(survey.sample(face, edge).normal, out)),
  );
  if (!seat.removes || Math.min(...leans) < -SQUARE || Math.max(...leans) < SQUARE) return undefined;
  const [, furthest] = extentAlong(compoundOf(faces.map((face) => survey.names.face(face))), out);
  return { height: way * (furthest + CLEARANCE - dot3(frame.origin, out)), origins };
}

/** A strip that stops at the faces where its edges end, or nothing if it cannot stop there. */
export function seatedStrip(survey: Survey, track: Track, seat: Seat): Body | undefined {
  if (track.isRound)
    return seat.legs.every(({ from }) => from[0] >= 0) ? stripOf(track, seat.legs) : undefined;
  const [start, end] = [endOf(survey, track, seat, -1), endOf(survey, track, seat, 1)];
  return start && end && stripOf(track, seat.legs, [start, end]);
}
