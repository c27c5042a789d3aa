import { isSolid } from "@/lib/features/solid";
import type { BuildRequest, Geometry } from "./geometry";

export interface Guard {
  /** The signatures of builds that have brought a kernel down. They fail without being tried. */
  readonly banned: readonly string[];
  /** Hears of each build before it starts, and of `null` when it has ended. */
  readonly building: (signature: string | null) => void;
}

const signatureOf = ({ id, values, before }: BuildRequest): string =>
  JSON.stringify([id, values, before], (_, value: unknown) => (isSolid(value) ? value.key : value));

const BROKE_DOWN =
  "This feature was stopped, or made the modelling kernel break down or run past its time limit. Try other values, deactivate it, or reload the page to try again.";

/** Lets the page find out which build stopped a worker, and keep the next worker from meeting the same end. */
export function guarded(geometry: Geometry, guard: Guard): Geometry {
  const build: Geometry["build"] = (request) => {
    const signature = signatureOf(request);
    if (guard.banned.includes(signature)) return { ok: false, problem: { message: BROKE_DOWN } };
    guard.building(signature);
    const outcome = geometry.build(request);
    guard.building(null);
    return outcome;
  };
  return new Proxy(geometry, {
    get(target, name: keyof Geometry) {
      const member: unknown = target[name];
      return name === "build" ? build : typeof member === "function" ? member.bind(target) : member;
    },
  });
}
