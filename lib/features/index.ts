import { axisSystem } from "./axis-system";
import { datumLine } from "./datum-line";
import { datumPlane } from "./datum-plane";
import { datumPoint } from "./datum-point";
import type { FeatureDeclaration } from "./declaration";
import { edgeFillet } from "./edge-fillet";
import { hole } from "./hole";
import { pad } from "./pad";
import { pocket } from "./pocket";
import { shaft } from "./shaft";
import { sketch } from "./sketch";

const DECLARATIONS = [sketch, pad, pocket, shaft, hole, edgeFillet];

const DATUMS = [datumPlane, datumPoint, datumLine, axisSystem];

/** Any of them, with its own keys. The API's types follow from it. */
export type Declaration = (typeof DECLARATIONS)[number];

/** Every feature type by its stored name, in the toolbar's order. */
export const FEATURES: ReadonlyMap<string, FeatureDeclaration> = new Map(
  [...DECLARATIONS, ...DATUMS].map((declaration) => [declaration.type, declaration]),
);
