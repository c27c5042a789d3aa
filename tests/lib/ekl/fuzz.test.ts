import fc from "fast-check";
import { expect, test } from "vitest";
import { plainValue, run } from "@/lib/ekl";
import { listsPart } from "./lists-part";

const PROGRAMS = [
  'let a = List ( 1 , 2mm , "s" , NULL , Bore.1 , List ( 3 ) ) a [ 6 ] [ 1 ] = a [ 2 ] * 2 ; Message ( "#" , a ) a',
  'let t ( Length ) List.1 . Compute ( "max" , "Length" , " x * 2 " , t ) t > 1mm ? t ; List.1 [ 1 ]',
  "let n = 0 for x inside List ( 1 , 2.5 ) { if x > 1 n = n + x else List.1 . Append ( - x ) } n : Integer",
  'List ( 3 , 1 ) . Sort ( "<" , "Real" , "Real" , " y = abs ( x ) " ) . Split ( "" , "" , " y = x " ) - List ( )',
  "let b ( Bore ) set b = List ( Boss.1 ) . GetItem ( 1 ) b == NULL or smartVolume ( b ) > 0",
  'let s = "a,b" SplitString ( s , "," ) . Filter ( "String" , " x . Length ( ) > " + "0" ) [ 1 ] . Extract ( 0 , 1 )',
  'let i = 1 let a ( List ) a . Init ( 2 , i ) for i while i < 3 { a . Apply ( "" , " x = x + i " ) } a . Sum ( )',
].map((program) => program.split(" "));
const WORDS = [...new Set(PROGRAMS.flat())];
const kinds = fc.constantFrom("script", "script", "rule", "formula", "check");

function holds(text, kind) {
  const part = listsPart();
  const program = part.compile(text, kind);
  const outcome = run(program, part.host);
  if (outcome.ok) JSON.stringify(plainValue(outcome.value));
  const places = [...program.diagnostics, ...program.references, ...(outcome.ok ? [] : [outcome.error])];
  return places.every(({ from, to }) => from >= 0 && from <= to && to <= text.length);
}

test("the programs that are mutated run as they are", () => {
  for (const words of PROGRAMS) expect(listsPart().run(words.join(" ")).error).toBeUndefined();
});

test("random text gives a value or an error that has a place", () => {
  const words = fc.array(fc.constantFrom(...WORDS), { maxLength: 10 }).map((some) => some.join(" "));
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string(), words);
  fc.assert(fc.property(texts, kinds, holds), { seed: 11, numRuns: 2000 });
});

test("a mutated program gives a value or an error that has a place", () => {
  const edit = fc.tuple(fc.nat(1000), fc.nat(1), fc.option(fc.constantFrom(...WORDS)));
  const texts = fc
    .tuple(fc.constantFrom(...PROGRAMS), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([program, edits]) => {
      const words = [...program];
      for (const [place, removed, word] of edits) words.splice(place % words.length, removed, word ?? "");
      return words.join(" ");
    });
  fc.assert(fc.property(texts, kinds, holds), { seed: 12, numRuns: 5000 });
}, 30_000);
