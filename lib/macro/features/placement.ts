import type { Reference } from "@/lib/features/reference";
import { ARRAY, DOUBLE } from "@/lib/macro/arguments";
import { method, type ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { parameterId } from "@/lib/part/fields";
import { changeFeature } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import { nameOf } from "@/lib/part/paths";
import { dot3, toPlane, toWorld, type Frame, type Vec3 } from "@/lib/sketch/space";
import { fromModel, toModel } from "@/lib/units";
import { unwrap } from "@/lib/update/context";
import { resolveInput } from "@/lib/update/inputs";
import { solidBefore } from "@/lib/update/solids";
import { computed, type Slots } from "./binding";

function placementOf({ model, id }: ItemSelf) {
  const feature = demandItem(model.part, id, "feature");
  return { feature, ...(feature.declaration.placement ?? fail(`${feature.name} has no origin.`)) };
}

/** The plane on which a feature is placed, as the part stands now. */
export function supportOf(self: ItemSelf): Frame {
  const { feature, input } = placementOf(self);
  const declared = feature.declaration.inputs[input]!;
  return self.model.ask(feature.name, (context) => resolveInput(context, feature, input, declared) as Frame);
}

/** Puts a feature where a point falls on its support. */
export function placeAt(self: ItemSelf, point: Vec3): void {
  const { h, v } = placementOf(self);
  const at = toPlane(supportOf(self), point);
  const values = { [h]: fromModel(at[0], "Length"), [v]: fromModel(at[1], "Length") };
  changeFeature(self.model.part, self.id, { values });
}

/** The feature takes the sketch's support, and the place that the sketch's one point has now. */
function placeBySketch(self: ItemSelf, sketchId: string): void {
  const { model, id } = self;
  const { sketch } = model.updateOne(sketchId);
  const all = sketch?.elements.filter((element) => element.shape === "point") ?? [];
  const [point, other] = all.length > 1 ? all.filter(({ construction }) => !construction) : all;
  if (!sketch || !point || other) fail(`${nameOf(model.part, sketchId)} must hold exactly one point.`);
  const { support = [] } = demandItem(model.part, sketchId, "feature").inputs;
  changeFeature(model.part, id, { inputs: { [placementOf(self).input]: support } });
  if (dot3(supportOf(self).normal, sketch.frame.normal) < 0)
    changeFeature(model.part, id, { options: { reversed: true } });
  placeAt(self, toWorld(sketch.frame, point.at));
  model.run.note(
    "A hole made from a sketch takes the place of the sketch's point, and does not follow it later.",
  );
}

/** Places a feature that was given no point: at the centre of its face, or at the point of its sketch. */
export function placeOn(self: ItemSelf, support: Reference | undefined): void {
  const { model, id } = self;
  if (support?.kind === "item" && model.part.item(support.id)) return placeBySketch(self, support.id);
  if (support?.kind !== "face") return;
  const centre = model.ask(nameOf(model.part, id), (context) => {
    const solid = solidBefore(context, id);
    const region = solid && context.geometry?.regionOf(solid, support);
    return region?.ok ? unwrap(context, context.geometry!.extentOf(region.value)).centre : undefined;
  });
  // The face may be split, or be there only once relations apply. If it stays lost, the update says so.
  if (centre) placeAt(self, centre);
  else model.run.note(`${nameOf(model.part, id)} starts at its support's origin, as no one face was found.`);
}

export const PLACEMENT_MEMBERS: Slots = {
  GetOrigin: computed(
    method({ oOrigin: ARRAY }, "", "Gives its place in the part's axes.", (self, { oOrigin }) => {
      const { h, v } = placementOf(self);
      const along = (key: string): number =>
        toModel(self.model.valueOf(parameterId(self.id, key)) as number, "Length");
      oOrigin.fill(toWorld(supportOf(self), [along(h), along(v)]));
    }),
  ),
  SetOrigin: computed(
    method(
      { iX: DOUBLE, iY: DOUBLE, iZ: DOUBLE },
      "",
      "Moves it to where a point falls on its support.",
      (self, at) => placeAt(self, [at.iX, at.iY, at.iZ]),
    ),
  ),
};
