import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { choose } from "@/components/ui";
import { compile } from "@/lib/ekl";
import { scopeOf } from "@/lib/part/code";
import type { Editor } from "@/lib/part/document";
import { ownerOf, type Id } from "@/lib/part/fields";
import { Conflict, withoutConflict, type Precedence } from "@/lib/part/operations/conflicts";
import { OperationError } from "@/lib/part/operations/operation";
import { demandWritable, setActive } from "@/lib/part/operations/parameters";
import { formulaOf, setFormula } from "@/lib/part/operations/relations";
import type { Part } from "@/lib/part/part";
import { nameOf } from "@/lib/part/paths";

const words = text.parameters;

/** A parameter of the open feature is stored on that panel's OK, and any other at once. */
export function editorFor(session: Session, parameter: Id): Editor {
  const { editing } = session.state;
  return editing?.mode === "panel" && editing.id === ownerOf(parameter) ? editing.preview : session;
}

function askPrecedence({ relation, rivals, parameter }: Conflict, mayYield: boolean) {
  const { title, description, takeOver, takeOverHelp, keep, keepHelp } = words.conflict;
  const others = rivals.join(", ");
  const first = { value: "new", label: takeOver(relation), help: takeOverHelp(others) } as const;
  const second = { value: "old", label: keep(others), help: keepHelp(relation) } as const;
  return choose<Precedence>({
    title: title(parameter),
    description,
    options: mayYield ? [first, second] : [first],
  });
}

/** Runs an edit at once or, if it meets a conflict, again after asking which side is to stay active. */
function settle(session: Session, edit: (precedence?: Precedence) => void, mayYield: boolean): void {
  try {
    edit();
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
    void askPrecedence(error, mayYield).then((answer) => answer && session.attempt(() => edit(answer)));
  }
}

interface RelationEdit {
  readonly step: string;
  /** The relation, if it exists already. */
  readonly id?: Id;
  readonly editor?: Editor;
  /** Returns the relation's id. */
  readonly change: (part: Part) => Id;
  /** Is not called if the person cancels. */
  readonly onDone?: (id: Id) => void;
}

/** Makes or changes a relation. If another one drives the same parameter, the person chooses between them. */
export function editRelation(
  session: Session,
  { step, id, editor = session, change, onDone }: RelationEdit,
): void {
  function edit(precedence?: Precedence) {
    const changed = editor.edit(step, (part) => withoutConflict(part, id, () => change(part), precedence));
    onDone?.(changed);
  }
  settle(session, edit, true);
}

/** Switches features and relations on or off. Switching one on offers to switch its rivals off. */
export function switchActivity(
  session: Session,
  ids: readonly Id[],
  active: boolean,
  editor: Editor = session,
): void {
  const [first = ""] = ids;
  const what = ids.length === 1 ? nameOf(session.part, first) : words.several(ids.length);
  const step = (active ? text.tree.activateStep : text.tree.deactivateStep)(what);
  function apply(part: Part, id: Id, precedence?: Precedence) {
    const change = () => {
      setActive(part, id, active);
      return id;
    };
    return active ? withoutConflict(part, id, change, precedence) : change();
  }
  settle(
    session,
    (precedence) => editor.edit(step, (part) => ids.forEach((id) => apply(part, id, precedence))),
    false,
  );
}

/** A field has no room for a faulty formula, so one is refused there. */
export function demandSoundFormula(part: Part, parameter: Id, expression: string): void {
  const resultType = demandWritable(part, parameter).type;
  const { diagnostics } = compile(expression, {
    kind: "formula",
    scope: scopeOf(part),
    target: parameter,
    resultType,
  });
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (fault) throw new OperationError(fault.message);
}

/** What typing `=expression` in a parameter's field does. */
export function driveByFormula(session: Session, parameter: Id, expression: string): void {
  demandSoundFormula(session.part, parameter, expression);
  editRelation(session, {
    step: text.workbench.setFormula(nameOf(session.part, parameter)),
    id: formulaOf(session.part, parameter)?.id,
    editor: editorFor(session, parameter),
    change: (part) => setFormula(part, parameter, expression),
  });
}
