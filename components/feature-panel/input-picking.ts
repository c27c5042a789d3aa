import { useEffect, useState } from "react";
import { text } from "@/components/messages";
import { frameOfSupport, type SessionState, useSession } from "@/components/session";
import type { InputDeclaration } from "@/lib/features/declaration";
import type { Reference } from "@/lib/features/reference";
import { parameterId } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import type { FeatureChanges } from "@/lib/part/operations/features";
import { itemOf } from "@/lib/part/reader";
import type { Vec3 } from "@/lib/sketch/space";
import { afterPick, placementAt } from "./picks";

/** Where an input's references are on screen, with `null` for a lost one. It is unknown while the scene lags. */
export function locatedIn(
  { scene }: SessionState,
  feature: FeatureItem,
  key: string,
): readonly (Reference | null)[] | undefined {
  const located = scene.focus === feature.id ? scene.located?.[key] : undefined;
  return located?.length === feature.inputs[key]?.length ? located : undefined;
}

/** Sends clicks in the view and the tree to one of the inputs. Returns its key, and a way to choose another. */
export function useInputPicking(
  { id, inputs: stored }: FeatureItem,
  inputs: readonly (readonly [string, InputDeclaration])[],
  change: (changes: FeatureChanges) => void,
): [active: string | undefined, activate: (key: string) => void] {
  const session = useSession();
  const [chosen, choose] = useState<string>();
  const [firstEmpty] = inputs.filter(([each]) => !stored[each]?.length);
  const [key, input] = inputs.find(([each]) => each === chosen) ?? firstEmpty ?? inputs.at(-1) ?? [];

  useEffect(() => {
    if (key === undefined || !input) return;
    const onPick = (reference: Reference, point?: Vec3) => {
      const feature = itemOf(session.part, id, "feature");
      if (!feature) return;
      const { declaration, inputs } = feature;
      const references = afterPick(
        input,
        inputs[key] ?? [],
        locatedIn(session.state, feature, key),
        reference,
      );
      const frame =
        declaration.placement?.input === key ? frameOfSupport(session.state.scene, reference) : undefined;
      const free = Object.entries(placementAt(declaration, frame, point)).filter(
        ([parameter]) => !session.result(parameterId(id, parameter)).driver,
      );
      change({ inputs: { [key]: references }, values: Object.fromEntries(free) });
    };
    const picking = { kind: input.kind, onPick };
    session.set({ picking, hint: `${text.featurePanel.pickHint[input.kind]} ${text.featurePanel.keysHint}` });
    return () => {
      if (session.state.picking === picking) session.set({ picking: undefined, hint: undefined });
    };
  }, [session, id, key, input, change]);

  return [key, choose];
}
