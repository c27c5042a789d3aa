import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { featureOfOrigin, itemReference, originsOf, type Reference } from "@/lib/features/reference";
import { fail, refuse } from "@/lib/macro/failure";
import type { PartModel } from "@/lib/macro/part-model";
import { isVisible } from "@/lib/part/appearance";
import { PARAMETERS, PART, RELATIONS, type Id } from "@/lib/part/fields";
import { descendantsOf } from "@/lib/part/reader";
import { solidAt } from "@/lib/update/solids";
import { isLike } from "@/lib/vbscript/like";

/** CATIA's types for searching, where they are not the names of classes. */
const TYPES = new Map([
  ["bodyfeature", "body"],
  ["mechanicalfeature", "shape"],
  ["partdesignfeature", "shape"],
  ["partfeature", "part"],
  ["edgefillet", "constradedgefillet"],
  ["fillet", "constradedgefillet"],
  ["2dpoint", "point2d"],
  ["2dline", "line2d"],
  ["2dcircle", "circle2d"],
  ["point", "point2d"],
  ["line", "line2d"],
  ["circle", "circle2d"],
  ["2daxis", "axis2d"],
  ["mfconstraint", "constraint"],
  ["openbodyfeature", "hybridbodies"],
  ["geometricalset", "hybridbodies"],
]);

const unquoted = (text: string): string => text.trim().replace(/^'(.*)'$/s, "$1");

/** Splits at a mark that is outside quotes and brackets. */
function split(text: string, mark: string): string[] {
  const pieces = [""];
  let depth = 0;
  let isQuoted = false;
  for (const letter of text) {
    if (letter === "'") isQuoted = !isQuoted;
    if (!isQuoted) depth += Number(letter === "(") - Number(letter === ")");
    if (letter === mark && depth === 0 && !isQuoted) pieces.push("");
    else pieces[pieces.length - 1] += letter;
  }
  return pieces.map((piece) => piece.trim());
}

type Test = (id: Id) => boolean;

function ofType(model: PartModel, written: string): Test {
  const { run } = model;
  const word = unquoted(written).replaceAll(" ", "").toLowerCase();
  if (word === "*") return () => true;
  const type = TYPES.get(word) ?? word;
  if (![...run.library.classes.keys()].some((name) => name.toLowerCase() === type))
    refuse(`Searching for the type ${written}`);
  return (id) => run.library.classOf(model, id) !== undefined && model.objectOf(id).isA(type);
}

/** `Name=Pad*`, `Type=Sketch`, `CATPrtSearch.Pad` or `'Part Design'.Pad.Name=Boss*`. */
function criterion(model: PartModel, text: string): Test {
  const [subject = "", written] = split(text, "=");
  const steps = split(subject.replace(/!$/, ""), ".");
  if (written === undefined) return ofType(model, steps.at(-1) ?? "");
  const value = unquoted(written).toLowerCase();
  const attribute = unquoted(steps.pop() ?? "").toLowerCase();
  const pattern = value.replace(/[[#?]/g, "[$&]");
  const nameOf = (id: Id): string => ORIGIN_PLANES.get(id)?.name ?? model.part.item(id)?.name ?? "";
  let test: Test;
  if (attribute === "name" || attribute === "n") test = (id) => isLike(nameOf(id).toLowerCase(), pattern);
  else if (attribute === "type" || attribute === "t") test = ofType(model, split(written, ".").at(-1) ?? "");
  else if (attribute === "visibility")
    test = (id) => isVisible(model.part, id) === /^(visible|shown)$/.test(value);
  else refuse(`Searching by ${subject}`);
  const isOfType = steps.length > 0 ? ofType(model, steps.at(-1) ?? "") : () => true;
  return (id) => isOfType(id) && test(id) !== subject.endsWith("!");
}

function query(model: PartModel, text: string): Test {
  const tests = (mark: string): Test[] | undefined => {
    const pieces = split(text, mark);
    return pieces.length > 1 ? pieces.map((piece) => query(model, piece)) : undefined;
  };
  const any = tests("+");
  if (any) return (id) => any.some((test) => test(id));
  const all = tests("&");
  if (all) return (id) => all.every((test) => test(id));
  return /^\(.*\)$/s.test(text) ? query(model, text.slice(1, -1).trim()) : criterion(model, text);
}

function cellsOf(model: PartModel, roots: readonly Id[], kind: "faces" | "edges"): Reference[] {
  return roots.flatMap((root) => {
    const item = model.part.item(root);
    const isFeature = item?.kind === "feature";
    const solid = model.ask("Search", (context) => solidAt(context, isFeature ? item.parent : root));
    const cells = (solid && model.run.geometry?.mesh(solid)[kind]) ?? [];
    return cells
      .map(({ reference }) => reference)
      .filter((cell) => !isFeature || originsOf(cell).some((origin) => featureOfOrigin(origin) === root));
  });
}

const MAX_QUERY_LENGTH = 2000;

/** What a query of `Selection.Search` finds. */
export function search(model: PartModel, text: string): Reference[] {
  if (text.length > MAX_QUERY_LENGTH) fail(`A search has at most ${MAX_QUERY_LENGTH} characters.`);
  const { part, selection } = model;
  const [wanted = "", scope = "all"] = split(text, ",");
  if (!/^(all|sel|in)$/i.test(scope)) refuse(`The search scope "${scope}"`);
  const selected = selection.flatMap((reference) => (reference.kind === "item" ? [reference.id] : []));
  const isWhole = /all/i.test(scope);
  const roots = isWhole ? [PART] : /sel/i.test(scope) ? selected : [model.inWork];
  const cell = /^Topology\.(?:CGM)?(Face|Edge)$/i.exec(wanted)?.[1]?.toLowerCase();
  if (cell)
    return cellsOf(
      model,
      isWhole ? part.group("children", PART) : roots,
      cell === "face" ? "faces" : "edges",
    );
  const below = (root: Id): Id[] => descendantsOf(part, root).map(({ id }) => id);
  const ids = roots.flatMap((root) =>
    root === PART
      ? [PART, ...ORIGIN_PLANES.keys(), ...[PART, PARAMETERS, RELATIONS].flatMap(below)]
      : [root, ...below(root)],
  );
  return [...new Set(ids)].filter(query(model, wanted)).map(itemReference);
}
