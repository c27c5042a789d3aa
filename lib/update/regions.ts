import type { PlacedSketch } from "@/lib/features/declaration";
import { type Reference, regionOf, regionReference } from "@/lib/features/reference";
import { LOST_REGION, regionsIn } from "@/lib/sketch/profile";
import { candidatesFor, findRegion } from "@/lib/sketch/profile/region-names";
import type { RegionName } from "@/lib/sketch/profile/types";
import { failure, Stop } from "./result";

const namesIn = ({ elements, axis }: PlacedSketch): RegionName[] =>
  regionsIn(elements, { axis }).map(({ name }) => name);

/** A sketch with the regions that are picked of it. One that is lost stops the feature. */
export function withRegions(sketch: PlacedSketch, picked: readonly Reference[]): PlacedSketch {
  const regions = picked.flatMap((each) => regionOf(each) ?? []);
  if (regions.length === 0) return sketch;
  if (picked.some((each) => each.kind !== "item" || each.id !== sketch.id))
    throw new Stop(failure("A profile's regions must all be of one sketch."));
  const names = namesIn(sketch);
  const lost = regions.find((region) => !findRegion(names, region));
  if (!lost) return { ...sketch, regions };
  const candidates = candidatesFor(names, lost).map((name) => regionReference(sketch.id, name));
  throw new Stop(failure(LOST_REGION, { candidates }));
}

/** A region as the sketch now names it, or `null` if it is lost. */
export function locateRegion(sketch: PlacedSketch | undefined, region: RegionName): Reference | null {
  const found = sketch && findRegion(namesIn(sketch), region);
  return sketch && found ? regionReference(sketch.id, found) : null;
}
