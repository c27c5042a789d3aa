import type { FeatureBinding } from "./binding";
import { draftBinding } from "./draft";
import { edgeFilletBinding } from "./edge-fillet";
import { faceFilletBinding } from "./face-fillet";
import { holeBinding } from "./hole";
import { padBinding } from "./pad";
import { pocketBinding } from "./pocket";
import { shaftBinding } from "./shaft";
import { shellBinding } from "./shell";
import { thicknessBinding } from "./thickness";
import { tritangentFilletBinding } from "./tritangent-fillet";
import { variableFilletBinding } from "./variable-fillet";

const BINDINGS = [
  padBinding,
  pocketBinding,
  shaftBinding,
  holeBinding,
  edgeFilletBinding,
  variableFilletBinding,
  faceFilletBinding,
  tritangentFilletBinding,
  draftBinding,
  shellBinding,
  thicknessBinding,
];

/** By the feature's stored type. */
export const FEATURE_BINDINGS: ReadonlyMap<string, FeatureBinding> = new Map(
  BINDINGS.map((binding) => [binding.declaration.type, binding]),
);
