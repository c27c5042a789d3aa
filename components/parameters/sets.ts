import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { choose } from "@/components/ui";
import { PARAMETERS, type Id } from "@/lib/part/fields";
import { enclosingSets, moveToSet } from "@/lib/part/operations/sets";
import { parameterOf } from "@/lib/part/parameters";
import { nameOf, pathOf } from "@/lib/part/paths";
import { descendantsOf, itemOf, type PartReader } from "@/lib/part/reader";

const words = text.parameters;

/** The top level and every set, as options. */
export function holdersOf(part: PartReader): { value: Id; label: string }[] {
  const sets = descendantsOf(part, PARAMETERS).filter(({ kind }) => kind === "set");
  return [
    { value: PARAMETERS, label: words.topLevel },
    ...sets.map(({ id }) => ({ value: id, label: pathOf(part, id) })),
  ];
}

/** The selected parameters and sets. */
export const selectedParameters = ({ part, state }: Session): Id[] =>
  state.selection.flatMap((each) =>
    each.kind === "item" && (parameterOf(part, each.id) ?? itemOf(part, each.id, "set")) ? [each.id] : [],
  );

/** Where new things go: into the selected set, or else to the top. */
export const selectedHolder = (session: Session): Id =>
  selectedParameters(session).findLast((id) => itemOf(session.part, id, "set")) ?? PARAMETERS;

export async function moveAfterAsking(session: Session, ids: readonly Id[]): Promise<void> {
  const { part } = session;
  const what = ids.length === 1 ? nameOf(part, ids[0] ?? "") : words.several(ids.length);
  const options = holdersOf(part).filter(
    ({ value }) => !enclosingSets(part, value).some((id) => ids.includes(id)),
  );
  const parent = await choose({ title: words.moveTitle(what), options });
  if (parent === undefined) return;
  session.attempt(() => session.edit(words.steps.move(what), (edited) => moveToSet(edited, ids, parent)));
}
