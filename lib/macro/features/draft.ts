import { draft } from "@/lib/features/draft";
import { ARRAY, DOUBLE } from "@/lib/macro/arguments";
import { method, type ItemSelf } from "@/lib/macro/classes";
import { madeOf } from "@/lib/macro/references/face-forms";
import { parameterId } from "@/lib/part/fields";
import { changeFeature } from "@/lib/part/operations/features";
import { add, choice, computed, flag, input, inputs, nestedInList, parameter, withdraw } from "./binding";
import type { FeatureBinding } from "./binding";

const MODE = choice("mode", "CatDraftMode", {
  catStandardDraftMode: "standard",
  catReflectKeepFaceDraftMode: "reflectKeepFace",
  catReflectKeepEdgeDraftMode: "reflectKeepEdge",
});

const SELECTION = choice("byNeutral", "CatDraftMultiselectionMode", {
  catNoneDraftMultiselectionMode: false,
  catDraftMultiselectionByNeutralMode: true,
});

const PROPAGATION = choice("smooth", "CatDraftNeutralPropagationMode", {
  catNoneDraftNeutralPropagationMode: false,
  catSmoothDraftNeutralPropagationMode: true,
});

const GET_DIRECTION = method(
  { ioDirection: ARRAY },
  "",
  "Gives the direction's coordinates, as they were set.",
  ({ model, id }: ItemSelf, { ioDirection }) =>
    ioDirection.fill(["x", "y", "z"].map((key) => model.valueOf(parameterId(id, key)) as number)),
);

const SET_DIRECTION = method(
  { iX: DOUBLE, iY: DOUBLE, iZ: DOUBLE },
  "",
  "Sets the direction's coordinates.",
  ({ model, id }: ItemSelf, { iX, iY, iZ }) =>
    changeFeature(model.part, id, { values: { x: iX, y: iY, z: iZ } }),
);

export const draftBinding: FeatureBinding = {
  declaration: draft,
  className: "Draft",
  factories: {
    AddNewDraft: {
      iFaceToDraft: input("faces"),
      iNeutral: input("neutral"),
      iNeutralMode: PROPAGATION,
      iParting: input("parting"),
      iDirX: parameter("x"),
      iDirY: parameter("y"),
      iDirZ: parameter("z"),
      iMode: MODE,
      iAngle: parameter("angle"),
      iMultiselectionMode: SELECTION,
    },
  },
  members: {
    Mode: MODE,
    PartingElement: input("parting"),
    IsReversed: flag("reversed"),
    DraftDomains: nestedInList("DraftDomain", "The draft's one set of faces.", {
      DraftAngle: parameter("angle"),
      FacesToDraft: inputs("faces"),
      AddFaceToDraft: add("faces"),
      RemoveFaceToDraft: withdraw("faces"),
      MultiselectionMode: SELECTION,
      NeutralElement: input("neutral"),
      NeutralPropagationMode: PROPAGATION,
      PullingDirectionElement: input("direction"),
      GetPullingDirection: computed(GET_DIRECTION),
      SetPullingDirection: computed(SET_DIRECTION),
    }),
  },
  faces: { drafted: madeOf(1), opposite: madeOf(2), parting: madeOf(3) },
};
