import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { toast, toastError } from "@/components/ui";
import { parseArguments, type Argument } from "@/lib/ekl";
import { scopeOf } from "@/lib/part/code";
import type { Id } from "@/lib/part/fields";
import { nameOf } from "@/lib/part/paths";
import { itemOf } from "@/lib/part/reader";
import { askForArguments } from "./arguments";
import { runJob } from "./run-job";
import { whyNotRunnable } from "./run-state";

/** Asks for an action's arguments, if it has any, and runs it. */
export async function startAction(session: Session, id: Id): Promise<void> {
  const action = itemOf(session.part, id, "relation");
  if (!action) return;
  const reason = whyNotRunnable(session);
  if (reason) return toast(reason);
  const name = nameOf(session.part, id);
  let wanted: Argument[];
  try {
    wanted = parseArguments(action.arguments, scopeOf(session.part));
  } catch (error) {
    return toastError(error);
  }
  const isForActions = wanted.find(({ type }) => type.name.startsWith("XML"));
  if (isForActions) return toast(text.actions.notEnterable(isForActions.type.name));
  const inputs = wanted.length > 0 ? await askForArguments(name, wanted) : [];
  if (inputs) await runJob(session, name, { kind: "action", id, inputs });
}
