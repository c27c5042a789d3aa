import type { Session } from "@/components/session";
import { PART, type Id } from "@/lib/part/fields";
import { childrenOf, itemOf } from "@/lib/part/reader";

/** The geometrical set that is selected, or that holds what is. */
export const selectedSet = ({ part, state }: Session): Id | undefined =>
  state.selection
    .flatMap((each) => (each.kind === "item" ? [each.id, part.item(each.id)?.parent ?? ""] : []))
    .find((id) => itemOf(part, id, "geometricalSet"));

export const selectedBody = ({ part, state }: Session): Id | undefined =>
  state.selection.flatMap((each) => (each.kind === "item" && itemOf(part, each.id, "body")?.id) || [])[0];

/** Where a new datum goes: in the selected set or body, or else in the part's last set, or else in the body in work. */
export const holderOfDatum = (session: Session): Id =>
  selectedSet(session) ??
  selectedBody(session) ??
  childrenOf(session.part, PART, "geometricalSet").at(-1)?.id ??
  session.state.inWork.body;
