import { checkForm, formsNamed, membersOf } from "./check-call";
import { fitness, patternAt } from "./check-inputs";
import { describe, unknown, type Checker, type Typed } from "./checker";
import { dispatch } from "./dispatch";
import { checkAssignment } from "./places";
import { closest } from "./suggest";
import type { ExpressionOf } from "./syntax";
import { ANY, NOTHING, NULL, UNKNOWN } from "./types";

type Attribute = ExpressionOf<"attribute">;

/** An attribute of a value whose type is only known when the program runs. */
function checkLater(checker: Checker, node: Attribute, receiver: Typed): Typed {
  const read = dispatch(checker, [receiver], node, (late, [object = receiver]) =>
    checkAttribute(late, node, object),
  );
  const assign: Typed["assign"] = (current, value) => {
    const store = (late: Checker, [object = receiver, given = value]: readonly Typed[]): Typed => {
      const execute = checkAssignment(late, checkAttribute(late, node, object), given);
      return { ...read, type: NOTHING, evaluate: (frame) => void execute(frame) };
    };
    return dispatch(current, [receiver, value], node, store, NOTHING).evaluate;
  };
  return { ...read, assign };
}

export function checkAttribute(checker: Checker, node: Attribute, receiver: Typed): Typed {
  const { type } = receiver;
  const { text } = node.name;
  if (type === UNKNOWN) return unknown(node);
  if (type === NULL) return checker.error(`${text} needs an object, but this is NULL.`, node);
  if (type === ANY) return checkLater(checker, node, receiver);

  const known = membersOf(checker, type, "attribute");
  const forms = formsNamed(known, text);
  const form = forms.find(({ signature }) => fitness(checker, type, patternAt(signature, 0)) === "yes");
  if (!form) {
    if (forms.length > 0 && !checker.isLate) return checkLater(checker, node, receiver);
    const names = known.map(({ declaration }) => declaration.name);
    const spelling = forms.length > 0 ? undefined : closest(text, names);
    return checker.misspelt(`There is no attribute of ${describe(type)} named ${text}.`, node.name, {
      spelling,
    });
  }

  const { declaration, signature } = form;
  const assign: Typed["assign"] = (current, value) => {
    if (!signature.write) return current.error(`${declaration.name} is read-only.`, node).evaluate;
    const inputs = { ...signature.inputs, value: signature.result };
    const setter = { declaration, signature: { inputs, result: "Nothing", run: signature.write } };
    return checkForm(current, node, setter, [receiver, value]).evaluate;
  };
  return { ...checkForm(checker, node, form, [receiver]), assign };
}
