import { declareFeature } from "./declaration";

const BODY = { kind: "body", label: "Body", missing: "Pick another body." } as const;

const WITH_BODY = {
  yields: "solid",
  inputs: { body: BODY },
  options: {},
  parameters: {},
  faces: {},
} as const;

export const assemble = declareFeature({
  ...WITH_BODY,
  type: "assemble",
  name: "Assemble",
  label: "Assemble",
  help: "Adds another body, or removes it if it starts with a pocket.",
});

export const addBody = declareFeature({
  ...WITH_BODY,
  type: "add",
  name: "Add",
  label: "Add body",
  help: "Joins another body to this one.",
});

export const removeBody = declareFeature({
  ...WITH_BODY,
  type: "remove",
  name: "Remove",
  label: "Remove body",
  help: "Cuts another body out of this one.",
});

export const intersect = declareFeature({
  ...WITH_BODY,
  type: "intersect",
  name: "Intersect",
  label: "Intersect",
  help: "Keeps what this body and another have in common.",
});

export const unionTrim = declareFeature({
  ...WITH_BODY,
  type: "trim",
  name: "Trim",
  label: "Union trim",
  help: "Joins another body to this one, without the pieces that stick out.",
  inputs: {
    body: BODY,
    remove: {
      kind: "faces",
      label: "Faces to remove",
      optional: true,
      missing: "A face of each piece to drop",
    },
    keep: { kind: "faces", label: "Faces to keep", optional: true, missing: "A face of each piece to keep" },
  },
});
