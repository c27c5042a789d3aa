import type { PlacedSketch } from "@/lib/features/declaration";
import { chainsOf } from "@/lib/sketch/profile/chains";
import { wallAlong } from "@/lib/sketch/profile/walls";
import { refuse } from "@/kernel/refusal";
import { closedProfile, type Profile } from "./profile";

export interface Walls {
  readonly thin: boolean;
  readonly neutralFibre: boolean;
  readonly thickness1: number;
  readonly thickness2: number;
  readonly otherSide?: boolean;
}

/** Curves nearer than the sketch's tolerance would be taken for one. */
const THINNEST_WALL = 0.005;

/** The profile's regions, or walls along its curves. `axis` is the id of a line to revolve about. */
export function profileWith(walls: Walls, sketch: PlacedSketch, axis?: string): Profile {
  if (!walls.thin) return closedProfile(sketch, axis);
  const { thickness1, thickness2, neutralFibre, otherSide } = walls;
  const sides: [number, number] = neutralFibre ? [thickness1 / 2, thickness1 / 2] : [thickness1, thickness2];
  const [inside, outside] = otherSide ? [sides[1], sides[0]] : sides;
  if (inside + outside < THINNEST_WALL) refuse(`The wall must be at least ${THINNEST_WALL} mm thick.`);
  const chains = sketch.regions
    ? closedProfile(sketch, axis).regions.flatMap(({ outer, holes }) => [outer, ...holes])
    : chainsOf(sketch.elements, axis);
  if (chains.length === 0) refuse("The sketch is empty: it has no profile. Draw the wall's line in it.");
  const regions = chains.flatMap(
    (chain) =>
      wallAlong(chain, inside, outside) ??
      refuse("The wall runs into itself. Make it thinner, or open out the profile's tight bends."),
  );
  return { frame: sketch.frame, regions, mayOverlap: chains.length > 1 };
}
