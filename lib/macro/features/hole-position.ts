import type { Surroundings } from "@/lib/features/declaration";
import { hole } from "@/lib/features/hole";
import type { HoleValues } from "@/lib/features/hole-fields";
import { borderOf, drillingPoints, flatSupport, sitesOf, type Site } from "@/lib/features/hole-sites";
import { placedAt } from "@/lib/features/placement";
import type { ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import type { FeatureItem } from "@/lib/part/items";
import { changeFeature, type FeatureChanges } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import { storeElements } from "@/lib/part/operations/sketch";
import { dot3, subtract3, toPlane, type Vec3 } from "@/lib/sketch/space";
import { fromModel } from "@/lib/units";
import { unwrap, type Context } from "@/lib/update/context";
import { resolveFeature } from "@/lib/update/feature";
import { resolveInput } from "@/lib/update/inputs";
import { solidHolding } from "@/lib/update/reference-solid";
import { Stop } from "@/lib/update/result";
import { surroundingsOf } from "@/lib/update/surroundings";

export const featureOf = ({ model, id }: ItemSelf): FeatureItem => demandItem(model.part, id, "feature");

const change = ({ model, id }: ItemSelf, changes: FeatureChanges): void =>
  changeFeature(model.part, id, changes);

/** A hole's limit is left out, since a macro may be about to pick it. */
export function ask<T>(
  self: ItemSelf,
  read: (values: HoleValues, around: Surroundings, context: Context) => T,
): T {
  const feature = featureOf(self);
  const { surface, ...inputs } = hole.inputs;
  const declaration = { ...hole, inputs: { ...inputs, surface: { ...surface, optional: true } } };
  return self.model.ask(feature.name, (context) =>
    read(
      resolveFeature(context, { ...feature, declaration }) as HoleValues,
      surroundingsOf(context, feature),
      context,
    ),
  );
}

export const siteOf = (self: ItemSelf): Site => ask(self, sitesOf)[0]!;

function changesAt(point: Vec3, values: HoleValues, around: Surroundings): FeatureChanges {
  const plane = flatSupport(values, around);
  if (!plane || !values.edge1) return placedAt(hole.placement, plane, point);
  const measured = (key: "edge1" | "edge2", way: "inward" | "direction"): number => {
    const border = borderOf(values, key, plane, around);
    return fromModel(dot3(subtract3(point, border.point), border[way]), "Length");
  };
  const second: FeatureChanges["values"] = values.edge2
    ? { distance2: measured("edge2", "inward") }
    : { along: measured("edge1", "direction") };
  return { values: { distance1: measured("edge1", "inward"), ...second } };
}

/** Puts a hole where a point falls on its support. One that is placed by edges or a sketch still is. */
export function moveTo(self: ItemSelf, point: Vec3): void {
  if (featureOf(self).options.position !== "sketch")
    return change(
      self,
      ask(self, (values, around) => changesAt(point, values, around)),
    );
  const sketch = ask(self, (values) => values.sketch);
  const [only, other] = drillingPoints(sketch);
  if (!only || other) fail("To be moved, a hole's sketch must hold exactly one point.");
  storeElements(self.model.part, [{ ...only, at: toPlane(sketch.frame, point) }]);
}

function isRound(self: ItemSelf, key: string): boolean {
  const feature = featureOf(self);
  return self.model.ask(feature.name, (context) => {
    try {
      return resolveInput(context, feature, key, hole.inputs.point) !== undefined;
    } catch (error) {
      if (error instanceof Stop && error.result.status === "failed") return false;
      throw error;
    }
  });
}

function centreOfSupport(self: ItemSelf): Vec3 | undefined {
  const feature = featureOf(self);
  const [support] = feature.inputs.support!;
  if (support?.kind !== "face") return undefined;
  const centre = self.model.ask(feature.name, (context) => {
    const solid = solidHolding(context, feature, support);
    const region = solid && context.geometry?.regionOf(solid, support);
    return region?.ok ? unwrap(context, context.geometry!.extentOf(region.value)).centre : undefined;
  });
  // The face may be split, or be there only once relations apply. If it stays lost, the update says so.
  if (!centre)
    self.model.run.note(`${feature.name} starts at its support's origin, as no one face was found.`);
  return centre;
}

/** Places a new hole by whatever its factory was given. With nothing, it goes to the centre of its face. */
export function placeHole(self: ItemSelf, given: Vec3 | undefined): void {
  const { inputs } = featureOf(self);
  const has = (key: string): boolean => inputs[key]!.length > 0;
  const way = ["sketch", "point"].find(has);
  if (way) return change(self, { options: { position: way } });
  const round = ["edge1", "edge2"].find((key) => has(key) && isRound(self, key));
  if (round)
    return change(self, {
      inputs: { point: inputs[round]!, edge1: [], edge2: [] },
      options: { position: "point" },
    });
  if (has("edge1")) change(self, { options: { position: has("edge2") ? "edges" : "edge" } });
  const point = given ?? centreOfSupport(self);
  if (point) moveTo(self, point);
}
