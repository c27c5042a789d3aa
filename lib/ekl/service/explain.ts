import { lineage, typeNamed, UNKNOWN } from "@/lib/ekl/types";
import type { Definition, Explanation, SignatureHelp } from "./answers";
import { callAround, formsAt, placeAt } from "./calls";
import { describeName } from "./names";
import { Place } from "./place";
import type { Source } from "./source";
import { CONSTANT_ENTRIES, KEYWORD_ENTRIES, OPERATOR_ENTRIES, spell, unitEntry } from "./vocabulary";

/** The token that holds the character at an offset, and what it names. */
function wordAt(source: Source, offset: number) {
  const place = placeAt(source, offset + 1);
  const { index } = place;
  const token = place.tokens[index];
  if (!token || token.to <= offset) return undefined;
  const isName = token.kind === "name";
  const isType = isName && place.is(index - 1, "(") && place.declares(index - 2);
  const isCall = place.is(index + 1, "(") && place.isOnOneLine(index, index + 1) && !place.declares(index);
  const isFunction = isName && (isCall || place.is(index - 1, "."));
  const local = isName && !isType && !isFunction ? place.localNamed(token.text) : undefined;
  const isRoutine = token.binding?.kind === "object" && token.binding.routine !== undefined;
  const binding = isType || (isFunction && !isRoutine) || local ? undefined : token.binding;
  return { place, token, isType, local, binding, forms: isFunction ? formsAt(place, index) : [] };
}

/** What to say of the word that holds the character at an offset. */
export function explain(source: Source, offset: number): Explanation | undefined {
  const word = wordAt(source, offset);
  if (!word) return undefined;
  const { place, token, local, binding, forms } = word;
  const { from, to, text, kind } = token;
  if (local) return { from, to, code: [`let ${text} (${place.typeOfLocal(local).name})`] };
  if (binding && binding.kind !== "deleted" && forms.length === 0) {
    return { from, to, code: [`${text}: ${describeName(source, text)}`], help: source.remark?.(binding.id) };
  }
  if (forms[0]) {
    return {
      from,
      to,
      code: [...new Set(forms.map((form) => spell(form).label))],
      help: forms[0].declaration.help,
    };
  }
  const type = word.isType ? typeNamed(text, source.scope) : UNKNOWN;
  if (type !== UNKNOWN) {
    return {
      from,
      to,
      code: [type.kind === "object" ? lineage(type.name, source.scope).join(" < ") : type.name],
    };
  }
  const fixed =
    kind === "symbol" ? [...KEYWORD_ENTRIES, ...OPERATOR_ENTRIES] : kind === "name" ? CONSTANT_ENTRIES : [];
  const entry = kind === "unit" ? unitEntry(text) : fixed.find(({ label }) => label === text);
  return entry && { from, to, code: [entry.detail ? `${text}: ${entry.detail}` : text], help: entry.help };
}

/** What the name at an offset, or just before it, stands for. */
export function definitionAt(source: Source, offset: number): Definition | undefined {
  for (const at of [offset, offset - 1]) {
    const word = wordAt(source, at);
    if (!word) continue;
    const { from, to } = word.token;
    if (word.local) return { from, to, kind: "text", target: { from: word.local.from, to: word.local.to } };
    if (word.binding && word.binding.kind !== "deleted")
      return { from, to, kind: "part", id: word.binding.id };
  }
  return undefined;
}

/** The ways to make the call that is open at an offset. */
export function signatureHelp(source: Source, offset: number): SignatureHelp | undefined {
  const around = (place: Place) => callAround(place, place.index + 1);
  const call = around(placeAt(source, offset)) ?? around(new Place(source, offset));
  if (!call) return undefined;
  const { declaration, signature } = call.form;
  const input = signature.rest ? Math.min(call.input, Object.keys(signature.inputs).length) : call.input;
  return {
    forms: call.forms.map((form) => ({ ...spell(form), help: form.declaration.help })),
    form: call.forms.indexOf(call.form),
    input: declaration.method ? input - 1 : input,
  };
}
