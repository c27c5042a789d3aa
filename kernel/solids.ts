import type { BuildRequest, Outcome, Solid } from "@/lib/update/geometry";
import { BoundedCache } from "./bounded-cache";
import { BUILDERS } from "./features";
import type { Body } from "./modelling/body";
import { scoped } from "./occt/scope";
import { outcomeOf, refuse } from "./refusal";
import { keyOf } from "./request-key";

const REMEMBERED_VERDICTS = 10_000;
/** A body weighs its faces and this much more, so that small ones are bounded in number too. */
const BODY_WEIGHT = 100;
/** In millimetres: a kilometre. Far beyond it, a double cannot hold the modelling tolerance. */
const LARGEST_NUMBER = 1e6;

const UNBUILDABLE =
  "This feature does not make a sound solid. Look for faces that only just touch, and move one a little.";

function isInRange(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) <= LARGEST_NUMBER;
  return typeof value !== "object" || value === null || Object.values(value).every(isInRange);
}

/** Builds solids, and remembers them. Whether a request builds is remembered for longer than its body. */
export class Solids {
  private readonly verdicts = new BoundedCache<Outcome<unknown>>(REMEMBERED_VERDICTS);
  private readonly bodies: BoundedCache<Body>;

  constructor(capacity: number) {
    this.bodies = new BoundedCache(capacity, (body) => body.shape.delete());
  }

  build(request: BuildRequest): Outcome<Solid> {
    const solid = { key: keyOf(request), request };
    let verdict = this.verdicts.get(solid.key);
    if (!verdict) {
      verdict = outcomeOf(() => void this.bodyOf(solid), UNBUILDABLE);
      this.verdicts.set(solid.key, verdict);
    }
    return verdict.ok ? { ok: true, value: solid } : verdict;
  }

  /** The body is good until the next one is built. */
  bodyOf(solid: Solid): Body {
    const missing: Solid[] = [];
    let body: Body | undefined;
    for (let step: Solid | undefined = solid; step && !body; step = step.request.before) {
      body = this.bodies.get(step.key);
      if (!body) missing.push(step);
    }
    for (const { key, request } of missing.reverse()) {
      const built = scoped(() => run(request, body).kept());
      body = this.bodies.set(key, built, BODY_WEIGHT + built.origins.length);
    }
    return body!;
  }
}

function run({ type, id, values }: BuildRequest, body: Body | undefined): Body {
  const build = BUILDERS.get(type) ?? refuse("This version of Keyway cannot build this type of feature.");
  if (!isInRange(values)) refuse("A dimension is out of range. Keep lengths within 1 km.");
  const built = build(values as never, { id, body });
  return built.isSound() ? built : refuse(UNBUILDABLE);
}
