import type { BRepAlgoAPI_BooleanOperation } from "opencascade.js";
import { FaceNames } from "@/kernel/naming/history";
import { volumeOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import { listOf } from "@/kernel/occt/shapes";
import { refuse } from "@/kernel/refusal";
import { Body } from "./body";

const MERGE_ANGLE = 1e-9;

function combine(operation: BRepAlgoAPI_BooleanOperation, body: Body, tools: readonly Body[]): Body {
  operation.SetArguments(listOf([body.shape]));
  operation.SetTools(listOf(tools.map(({ shape }) => shape)));
  operation.SetNonDestructive(true);
  operation.SetCheckInverted(false);
  operation.Build();
  if (operation.HasErrors()) {
    refuse("This feature cannot be combined with the solid. Move it a little, so that they overlap clearly.");
  }
  operation.SimplifyResult(true, true, MERGE_ANGLE);
  const names = new FaceNames(own(operation.Shape()));
  for (const input of [body, ...tools]) names.inherit(input, operation);
  return new Body(names.shape, names.origins);
}

/** Adds or removes many pieces in one operation, and notes them for patterns to copy. */
export function applyTools(body: Body, pieces: readonly Body[], removes: boolean): Body {
  const { tools, isNegative = false } = body.making;
  const operation = () => (removes === isNegative ? new oc.BRepAlgoAPI_Fuse() : new oc.BRepAlgoAPI_Cut());
  const { shape, origins } =
    body.origins.length === 0 ? unite(pieces) : combine(own(operation()), body, pieces);
  const used = pieces.map((piece) => ({ body: piece, removes }));
  return new Body(shape, origins, { tools: tools && [...tools, ...used], isNegative });
}

/** The first material of a body needs nothing to join. */
export function add(body: Body | undefined, material: Body): Body {
  if (body) return applyTools(body, [material], false);
  return new Body(material.shape, material.origins, { tools: [{ body: material, removes: false }] });
}

/** A face that comes from the tool alone shows that it has cut. Without one, only the volume can tell. */
function hasLostMaterial(body: Body, rest: Body): boolean {
  const old = new Set(body.origins.flat());
  if (rest.origins.some((origins) => origins.every((origin) => !old.has(origin)))) return true;
  return volumeOf(rest.shape).amount < volumeOf(body.shape).amount * (1 - 1e-10);
}

/** `noun` is what the designer calls the tool. */
export function cut(body: Body, tool: Body, noun: string): Body {
  const rest = applyTools(body, [tool], true);
  if (body.making.isNegative) return rest;
  if (rest.origins.length === 0) refuse(`The ${noun} removes the whole solid. Make it smaller or shallower.`);
  if (!hasLostMaterial(body, rest)) {
    refuse(`The ${noun} misses the solid. Reverse its direction, or move it onto the material.`);
  }
  return rest;
}

/** Makes one tool of pieces that may touch or overlap. */
export const unite = ([first, ...rest]: readonly Body[]): Body =>
  rest.length === 0 ? first! : combine(own(new oc.BRepAlgoAPI_Fuse()), first!, rest);

/** Trims a tool. Unlike `cut`, it may take all of it or nothing. */
export const without = (tool: Body, excess: readonly Body[]): Body =>
  excess.length === 0 ? tool : combine(own(new oc.BRepAlgoAPI_Cut()), tool, excess);

export const common = (body: Body, other: Body): Body =>
  combine(own(new oc.BRepAlgoAPI_Common()), body, [other]);
