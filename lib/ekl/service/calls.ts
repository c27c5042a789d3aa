import { formsNamed, formsOf, membersOf, type Form } from "@/lib/ekl/check-call";
import { patternAt, typeOfPattern } from "@/lib/ekl/check-inputs";
import { FUNCTIONS } from "@/lib/ekl/functions";
import { ANY, isPlain, typeNamed, UNKNOWN, type Type } from "@/lib/ekl/types";
import { Place } from "./place";
import { routineForm } from "./routines";
import type { Source } from "./source";

export const FREE_FORMS = formsOf(FUNCTIONS.filter(({ method, attribute }) => !method && !attribute));

/** The forms that the name at an index may call, or read if it is an attribute. */
export function formsAt(place: Place, name: number): Form[] {
  const text = place.tokens[name]?.text ?? "";
  const isMember = place.is(name - 1, ".");
  const owner = place.tokens[isMember ? name - 2 : name];
  const routine = owner && routineForm(owner.text, owner.binding, place.source.scope);
  const own = routine?.declaration.method === isMember ? formsNamed([routine], text) : [];
  if (own.length > 0) return own;
  if (!isMember) return formsNamed(FREE_FORMS, text);
  const receiver = place.receiverOf(name - 1);
  const kind = place.is(name + 1, "(") ? "method" : "attribute";
  return formsNamed(membersOf(place.checker, receiver === UNKNOWN ? ANY : receiver, kind), text);
}

export interface OpenCall {
  readonly forms: readonly Form[];
  /** The first form with room for all the inputs that are written. */
  readonly form: Form;
  /** Which of the signature's inputs the place is in. A method's receiver is the first. */
  readonly input: number;
  /** The index of each input's first token, as `input` counts them. */
  readonly starts: readonly number[];
}

/** The innermost call whose brackets are open just before a token. */
export function callAround(place: Place, index: number): OpenCall | undefined {
  for (let open = place.openerBefore(index); open > 0; open = place.openerBefore(open)) {
    const isCall = place.is(open, "(") && /^(name|quoted)$/.test(place.tokens[open - 1]?.kind ?? "");
    const forms = isCall && !place.declares(open - 1) ? formsAt(place, open - 1) : [];
    if (!forms[0]) continue;
    const starts = forms[0].declaration.method ? [-1, open + 1] : [open + 1];
    for (let at = open + 1, depth = 0; at < place.tokens.length && depth >= 0; at++) {
      if (place.is(at, "(", "[")) depth++;
      else if (place.is(at, ")", "]")) depth--;
      else if (depth === 0 && place.is(at, ",")) starts.push(at + 1);
    }
    const form = forms.find(
      ({ signature }) => signature.rest ?? Object.keys(signature.inputs).length >= starts.length,
    );
    return { forms, form: form ?? forms[0], starts, input: starts.findLastIndex((start) => start <= index) };
  }
  return undefined;
}

/** The place at an offset, inside the quotes if a call takes them as code. */
export function placeAt(source: Source, offset: number): Place {
  const place = new Place(source, offset);
  const token = place.tokens[place.index];
  const call = token?.kind === "string" && offset < token.to ? callAround(place, place.index) : undefined;
  if (!token || !call) return place;
  const { inputs, code } = call.form.signature;
  const names = Object.keys(inputs);
  const typeIn = (name: string): Type => {
    const given = place.tokens[call.starts[names.indexOf(name)] ?? -1];
    const type = given?.kind === "string" ? typeNamed(given.text.trim(), source.scope) : ANY;
    return type === UNKNOWN ? ANY : type;
  };
  const embedded = code?.[names[call.input] ?? ""];
  if (embedded) place.enter(token, embedded.variables(typeIn));
  return place;
}

const JOINS_LIKES = ["+", "-", "=", "==", "<>", "<", "<=", ">", ">="];
const SCALES = ["*", "/", "**"];

function termBefore(place: Place, end: number): Type {
  let start = place.operandStart(end - 1);
  while (place.is(start - 1, ...SCALES)) start = place.operandStart(start - 2);
  return place.typeFrom(start, end);
}

/** The type that the operand at an index should have, judging by what it is added to, compared with or given to. */
export function expectedType(place: Place, index: number): Type | undefined {
  const known = (type: Type) => (type === UNKNOWN || type === ANY ? undefined : type);
  const isNegated = place.is(index - 1, "-") && place.is(index - 2, ...JOINS_LIKES, ...SCALES, "(", ",");
  const before = index - (isNegated ? 2 : 1);
  if (place.is(before, ...SCALES) || place.is(index + 1, ...SCALES)) return undefined;
  const left = place.is(before, ...JOINS_LIKES) ? known(termBefore(place, before)) : undefined;
  const right = place.is(index + 1, ...JOINS_LIKES) ? known(place.typeFrom(index + 2)) : undefined;
  if (left ?? right) return left ?? right;
  const call = callAround(place, index);
  if (!call) return place.source.resultType ? known(typeNamed(place.source.resultType)) : undefined;
  const pattern = patternAt(call.form.signature, call.input);
  if (pattern === "Radians") return typeNamed("Angle");
  if (pattern !== "Number") return known(typeOfPattern(pattern));
  const others = call.starts.filter((start) => start >= 0).map((start) => place.typeFrom(start));
  return others.find((type) => type.kind === "number" && !isPlain(type));
}
