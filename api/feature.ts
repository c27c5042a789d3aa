import { FEATURES } from "@/lib/features";
import { AXIS_SYSTEM_MEMBERS } from "@/lib/features/axis-system-members";
import { gapKey, gridPosition } from "@/lib/features/pattern";
import { faceOrigin } from "@/lib/features/reference";
import { parentsOf } from "@/lib/part/dependants";
import { MAIN_BODY, parameterId, type Id } from "@/lib/part/fields";
import { AT_END } from "@/lib/part/in-work";
import type { FeatureItem } from "@/lib/part/items";
import { addFeature, changeFeature } from "@/lib/part/operations/features";
import { checkedName, demandFreeName } from "@/lib/part/operations/items";
import { demandItem } from "@/lib/part/operations/operation";
import { spaceInstances, switchPosition } from "@/lib/part/operations/patterns";
import { nameOf } from "@/lib/part/paths";
import { asSeen } from "@/lib/part/pick-context";
import { childrenOf } from "@/lib/part/reader";
import type { Update } from "@/lib/update/update";
import { assign, edit, refuse } from "./editing";
import type { Handles } from "./handles";
import type { Feature, Position, Value } from "./types";

/** Sorts each field into the inputs, options and parameters that the type declares. */
export function addDeclared(
  update: Update,
  handles: Handles,
  type: string,
  { name, in: holder, ...fields }: Readonly<Record<string, unknown>>,
): Id {
  const { part } = update;
  const { inputs, options, parameters } =
    FEATURES.get(type) ??
    refuse(`There is no such feature type. There are: ${[...FEATURES.keys()].join(", ")}.`);
  const wanted = name === undefined ? undefined : checkedName(String(name));
  const body = holder === undefined ? MAIN_BODY : handles.bodyOf(holder);
  if (wanted !== undefined) demandFreeName(part, body, wanted);
  const id = addFeature(part, type, { name: wanted, body });
  const picks = (value: unknown) => [value].flat().map((each) => handles.referenceOf(each));
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (Object.hasOwn(parameters, key)) assign(update, parameterId(id, key), value as Value);
    else if (Object.hasOwn(options, key))
      changeFeature(part, id, { options: { [key]: value as string | boolean } });
    else if (Object.hasOwn(inputs, key))
      changeFeature(part, id, { inputs: asSeen(part, AT_END, { [key]: picks(value) }) });
    else
      refuse(
        `It has no field ${key}. It has: ${Object.keys({ ...inputs, ...options, ...parameters }).join(", ")}.`,
      );
  }
  return id;
}

const isPosition = (given: unknown): given is Position => Array.isArray(given);

function keyOfPosition(position: Position, least = -Infinity): string {
  if (position.length !== 2 || !position.every((step) => Number.isInteger(step) && step >= least))
    refuse(`[${position.join(", ")}] is no position of a pattern.`);
  return gridPosition(...position);
}

export function featureOver(update: Update, handles: Handles, id: Id): Feature {
  const { part } = update;
  const change = <T>(operation: (item: FeatureItem) => T): T =>
    edit(part, nameOf(part, id), () => operation(demandItem(part, id, "feature")));
  const feature: Feature = {
    kind: "feature",
    get name() {
      return nameOf(part, id);
    },
    face: (role, ...sources) =>
      change((item) => {
        const { faces } = item.declaration;
        if (!Object.hasOwn(faces, role))
          refuse(`It makes no face "${role}". It makes: ${Object.keys(faces).join(", ") || "none"}.`);
        const sketches = parentsOf(item);
        const named = (name: string): Id =>
          sketches.flatMap((sketch) => childrenOf(part, sketch, "element")).find((each) => each.name === name)
            ?.id ?? refuse(`Its sketch has no element named ${name}.`);
        const origins = sources.map((source) => {
          if (typeof source === "string") return named(source);
          if (isPosition(source)) return keyOfPosition(source);
          return source.kind === "face"
            ? handles.faceOf(source).origins[0]!
            : handles.elementOf(source, sketches);
        });
        // Faces that a face lies between are sorted. Other sources each have their place.
        if (sources.every((source) => typeof source === "object" && "edge" in source)) origins.sort();
        return handles.face({ kind: "face", origins: [faceOrigin(id, role, ...origins)] });
      }),
    member: (name) =>
      change(({ declaration }) => {
        if (declaration.type !== "axisSystem" || !AXIS_SYSTEM_MEMBERS.has(name))
          refuse(`It has no member "${name}".`);
        return handles.item({ kind: "member" }, parameterId(id, name));
      }),
    switchPosition: (position, isOn) =>
      change((item) => {
        const series = item.declaration.series ?? refuse("It is no pattern.");
        if (isPosition(position) !== series.length > 0)
          refuse("A user pattern's position is a point of its sketch, and any other's two numbers.");
        const key = isPosition(position)
          ? keyOfPosition(position, 1)
          : handles.elementOf(position, parentsOf(item));
        switchPosition(part, id, key, isOn);
      }),
    space: (direction, gaps) =>
      change(({ declaration }) => {
        if (!declaration.series?.includes(direction)) refuse(`It has no direction "${direction}".`);
        const count = gaps.length + 1;
        spaceInstances(part, id, direction, count);
        changeFeature(part, id, {
          options: { [`${direction}Mode`]: "unequal" },
          values: { [`${direction}Count`]: count },
        });
        gaps.forEach((gap, index) => assign(update, parameterId(id, gapKey(direction, index + 2)), gap));
      }),
  };
  return handles.item(feature, id);
}
