import type { Axis, Form } from "@/lib/features/form";
import { axisOfCrown, directionsOfGrid } from "@/lib/features/pattern-directions";
import { gapKey, gridPosition, positionPoints, spacedIn } from "@/lib/features/pattern";
import { ARRAY, DOUBLE, LONG } from "@/lib/macro/arguments";
import { method, type ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { changeFeature } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import { spaceInstances, switchPosition } from "@/lib/part/operations/patterns";
import { sketchOf } from "@/lib/part/sketches";
import type { Vec3 } from "@/lib/sketch/space";
import { fromModel } from "@/lib/units";
import { resolveInput } from "@/lib/update/inputs";
import { computed, type Slot, type Slots } from "./binding";

type Locate = (self: ItemSelf, first: number, second: number) => string;

function switches(locate: Locate): Slots {
  const turn = (isOn: boolean): Slot =>
    computed(
      method(
        { iPosU: LONG, iPosV: LONG },
        "",
        `Switches ${isOn ? "on" : "off"} the copy at a position, counted from 1.`,
        (self, { iPosU, iPosV }) => {
          if (iPosU < 1 || iPosV < 1) fail("Positions are counted from 1.");
          switchPosition(self.model.part, self.id, locate(self, iPosU, iPosV), isOn);
        },
      ),
    );
  return { ActivatePosition: turn(true), DesactivatePosition: turn(false) };
}

const pointAt: Locate = ({ model: { part }, id }, first, second) => {
  const [sketch] = demandItem(part, id, "feature").inputs.positions!;
  const points = sketch?.kind === "item" ? positionPoints(sketchOf(part, sketch.id).elements) : [];
  return points[Math.max(first, second) - 1]?.id ?? fail(`The pattern has ${points.length} positions.`);
};

function resolved<T>({ model, id }: ItemSelf, key: string): T | undefined {
  const feature = demandItem(model.part, id, "feature");
  const input = feature.declaration.inputs[key]!;
  return model.ask(feature.name, (context) => resolveInput(context, feature, key, input)) as T | undefined;
}

const vector = (help: string, read: (self: ItemSelf) => Vec3): Slot =>
  computed(
    method({ oCoordinates: ARRAY }, "", help, (self, { oCoordinates }) => void oCoordinates.fill(read(self))),
  );

const directions = (self: ItemSelf) =>
  directionsOfGrid(resolved<Form>(self, "firstDirection"), resolved<Form>(self, "secondDirection"));

const axis = (self: ItemSelf): Axis =>
  axisOfCrown(resolved<Form>(self, "axis"), resolved<Vec3>(self, "centre"));

function setCount({ model: { part }, id }: ItemSelf, series: string, count: number): void {
  spaceInstances(part, id, series, count);
  changeFeature(part, id, { values: { [`${series}Count`]: count } });
}

function setGap({ model: { part }, id }: ItemSelf, series: string, instance: number, gap: number): void {
  if (instance < 2) fail("A spacing lies before its instance, so the first is that of instance 2.");
  if (instance > spacedIn(part.entry(id), series)) spaceInstances(part, id, series, instance);
  changeFeature(part, id, { values: { [gapKey(series, instance)]: gap } });
}

const seriesOf = (direction: number): string =>
  ["first", "second"][direction - 1] ?? fail("The direction is 1 or 2.");

const COUNT_HELP = "Sets the number of instances, each with a spacing of its own.";
const GAP_HELP = "Sets the unequal spacing between an instance and the one before it.";

export const RECTANGULAR_MEMBERS: Slots = {
  ...switches((_self, first, second) => gridPosition(first, second)),
  GetFirstDirection: vector("Gives its first direction.", (self) => directions(self)[0]),
  GetSecondDirection: vector("Gives its second direction.", (self) => directions(self)[1]),
  SetUnequalInstanceNumber: computed(
    method({ iInstanceNumber: LONG, iDirection: LONG }, "", COUNT_HELP, (self, given) =>
      setCount(self, seriesOf(given.iDirection), given.iInstanceNumber),
    ),
  ),
  SetInstanceSpacing: computed(
    method({ iInstanceNumber: LONG, iSpacing: DOUBLE, iDirection: LONG }, "", GAP_HELP, (self, given) =>
      setGap(self, seriesOf(given.iDirection), given.iInstanceNumber, fromModel(given.iSpacing, "Length")),
    ),
  ),
};

const UNEQUAL_STEPS = computed(
  method({ iInstanceNumber: LONG }, "", COUNT_HELP, (self, given) =>
    setCount(self, "angular", given.iInstanceNumber),
  ),
);

export const CIRCULAR_MEMBERS: Slots = {
  ...switches((_self, radial, angular) => gridPosition(angular, radial)),
  GetRotationAxis: vector("Gives the direction of its axis.", (self) => axis(self).direction),
  GetRotationCenter: vector("Gives a point of its axis.", (self) => axis(self).point),
  SetUnequalStep: UNEQUAL_STEPS,
  SetUnequalInstanceNumber: UNEQUAL_STEPS,
  SetInstanceAngularSpacing: computed(
    method({ iInstanceNumber: LONG, iAngularSpacing: DOUBLE }, "", GAP_HELP, (self, given) =>
      setGap(self, "angular", given.iInstanceNumber, (given.iAngularSpacing * Math.PI) / 180),
    ),
  ),
};

export const USER_MEMBERS: Slots = switches(pointAt);
