import { useCallback, useEffect, useRef } from "react";
import { type Session, useResults, useSession, useSessionState } from "@/components/session";
import { type Id, parameterId } from "@/lib/part/fields";
import type { FeatureChanges } from "@/lib/part/operations/features";
import { parameterOf, storedValue } from "@/lib/part/parameters";
import { itemOf } from "@/lib/part/reader";
import { dot3, subtract3, type Vec3 } from "@/lib/sketch/space";
import { fromModel } from "@/lib/units";
import type { Result } from "@/lib/update/result";

type Change = (changes: FeatureChanges) => void;

/** Where a feature stood, and what it held, when its way of placing was changed. */
interface Kept {
  readonly centre: Vec3;
  readonly result: Result;
  readonly stored: ReadonlyMap<string, unknown>;
}

function storedIn({ part }: Session, id: Id, key: string): unknown {
  const parameter = parameterOf(part, parameterId(id, key));
  return parameter && storedValue(part, parameter);
}

/**
 * Keeps a hole where it is when it is placed another way, by filling in its new distances once their edges are picked.
 * Returns `change`, made to watch for that.
 */
export function useKeptPlace(id: Id, change: Change): Change {
  const session = useSession();
  const result = useResults()(id);
  const isUpdating = useSessionState((state) => state.isUpdating);
  const kept = useRef<Kept>(undefined);

  useEffect(() => {
    if (!kept.current || isUpdating || result === kept.current.result) return;
    const { centre, stored } = kept.current;
    const distances = Object.entries(result.places ?? {}).flatMap(([key, place]) => {
      if (place?.kind !== "length" || !place.signed || !place.from[0]) return [];
      const micrometres = Math.round(1000 * dot3(subtract3(centre, place.from[0]), place.direction));
      return [[key, fromModel(micrometres / 1000 + 0, "Length")] as const];
    });
    if (distances.length === 0) return;
    kept.current = undefined;
    const untouched = distances.filter(
      ([key]) =>
        !session.result(parameterId(id, key)).driver && storedIn(session, id, key) === stored.get(key),
    );
    change({ values: Object.fromEntries(untouched) });
  }, [session, id, change, result, isUpdating]);

  return useCallback(
    (changes) => {
      const { placement, parameters = {} } = itemOf(session.part, id, "feature")?.declaration ?? {};
      if (placement && changes.inputs?.[placement.input]) kept.current = undefined;
      else if (placement && changes.options?.[placement.option] !== undefined) {
        const result = session.result(id);
        const round = Object.values(result.places ?? {}).find((place) => place?.kind === "diameter");
        const centre = round && "centre" in round ? round.centre : kept.current?.centre;
        const stored = new Map(Object.keys(parameters).map((key) => [key, storedIn(session, id, key)]));
        kept.current = centre && { centre, result, stored };
      }
      change(changes);
    },
    [session, id, change],
  );
}
