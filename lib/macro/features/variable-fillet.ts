import { keyAtPick } from "@/lib/features/pick-parameters";
import { referenceKey } from "@/lib/features/reference";
import { variableFillet } from "@/lib/features/variable-fillet";
import { DOUBLE } from "@/lib/macro/arguments";
import { method, type ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { REFERENCE } from "@/lib/macro/reference-argument";
import { parameterId } from "@/lib/part/fields";
import { changeFeature } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import { parameterOf } from "@/lib/part/parameters";
import { fromModel } from "@/lib/units";
import { choice, computed, fixed, input, inputs, parameter, withdraw } from "./binding";
import type { FeatureBinding, Slot } from "./binding";
import { EDGE_FILLET_MEMBERS, FILLET_FORMS, PROPAGATION } from "./edge-fillet";

const VARIATION = choice("variation", "CatFilletVariation", {
  catLinearFilletVariation: "linear",
  catCubicFilletVariation: "cubic",
});

const ARGUMENTS = {
  iEdgeToFillet: input("edges"),
  iPropagMode: PROPAGATION,
  iVariationMode: VARIATION,
  iDefaultRadius: parameter("radius"),
};

const imposing = (key: string, help: string): Slot =>
  computed(
    method(
      { iElement: REFERENCE, iRadius: DOUBLE },
      "",
      help,
      ({ model, id }: ItemSelf, { iElement, iRadius }) => {
        const held = demandItem(model.part, id, "feature").inputs[key]!;
        const isHeld = held.some((each) => referenceKey(each) === referenceKey(iElement));
        changeFeature(model.part, id, {
          inputs: { [key]: isHeld ? held : [...held, iElement] },
          values: { [keyAtPick("radius", iElement)]: fromModel(iRadius, "Length") },
        });
      },
    ),
  );

const RADIUS_AT = method(
  { iImposedVertex: REFERENCE },
  "Length",
  "The radius at a vertex.",
  ({ model, id }: ItemSelf, { iImposedVertex }) => {
    const radius = parameterId(id, keyAtPick("radius", iImposedVertex));
    return parameterOf(model.part, radius)
      ? model.objectOf(radius)
      : fail("No radius is imposed at that vertex.");
  },
);

export const variableFilletBinding: FeatureBinding = {
  declaration: variableFillet,
  className: "VarRadEdgeFillet",
  factories: {
    AddNewSolidEdgeFilletWithVaryingRadius: ARGUMENTS,
    AddNewEdgeFilletWithVaryingRadius: ARGUMENTS,
  },
  members: {
    EdgesToFillet: inputs("edges"),
    AddEdgeToFillet: imposing("edges", "Adds an edge, with the radius at both its ends."),
    WithdrawEdgeToFillet: withdraw("edges"),
    ImposedVertices: inputs("vertices"),
    AddImposedVertex: imposing("vertices", "Gives a vertex a radius of its own."),
    WithdrawImposedVertex: withdraw("vertices"),
    ImposedVertexRadius: computed(RADIUS_AT),
    FilletVariation: VARIATION,
    BitangencyType: fixed("CatFilletBitangencyType", "catSphereBitangencyType"),
    ...EDGE_FILLET_MEMBERS,
  },
  faces: FILLET_FORMS,
};
