import type { Body } from "@/kernel/modelling/body";
import type { BuildContext } from "./builder";
import { buildEdgeFillet } from "./edge-fillet";
import { buildHole } from "./hole";
import { buildPad } from "./pad";
import { buildPocket } from "./pocket";
import { buildShaft } from "./shaft";

/** By the stored name of the feature's type. */
export const BUILDERS: ReadonlyMap<string, (values: never, context: BuildContext) => Body> = new Map(
  Object.entries({
    pad: buildPad,
    pocket: buildPocket,
    shaft: buildShaft,
    hole: buildHole,
    edgeFillet: buildEdgeFillet,
  }),
);
