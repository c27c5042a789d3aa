import type { FeatureBinding } from "./binding";
import { edgeFilletBinding } from "./edge-fillet";
import { holeBinding } from "./hole";
import { padBinding } from "./pad";
import { pocketBinding } from "./pocket";
import { shaftBinding } from "./shaft";

const BINDINGS = [padBinding, pocketBinding, shaftBinding, holeBinding, edgeFilletBinding];

/** By the feature's stored type. */
export const FEATURE_BINDINGS: ReadonlyMap<string, FeatureBinding> = new Map(
  BINDINGS.map((binding) => [binding.declaration.type, binding]),
);
