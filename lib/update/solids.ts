import { MAIN_BODY, PART, type Id } from "@/lib/part/fields";
import { itemOf } from "@/lib/part/reader";
import type { Context } from "./context";
import type { Solid } from "./geometry";
import { PENDING, Stop } from "./result";

/** The solid as it stands at a place in a body, going back past sketches. */
function solidFrom(context: Context, start: Id | undefined): Solid | undefined {
  for (let id = start; id !== undefined; id = context.part.previous(id)) {
    if (itemOf(context.part, id, "feature")?.declaration.yields !== "solid") continue;
    const result = context.result(id);
    if (result.status === "pending") throw new Stop(PENDING);
    // A feature in a cycle has no solid to pass on, so the search goes on.
    if (result.solid) return result.solid;
  }
  return undefined;
}

export const solidBefore = (context: Context, feature: Id): Solid | undefined =>
  solidFrom(context, context.part.previous(feature));

/** The solid after a feature, or at the end of a body. The part stands for its main body. */
export function solidAt(context: Context, id: Id): Solid | undefined {
  const place = id === PART ? MAIN_BODY : id;
  const isBody = context.part.item(place)?.kind === "body";
  return solidFrom(context, isBody ? context.part.group("children", place).at(-1) : place);
}
