import type { Body } from "@/kernel/modelling/body";
import type { BuildContext } from "./builder";
import { buildDraft } from "./draft";
import { buildEdgeFillet } from "./edge-fillet";
import { buildFaceFillet } from "./face-fillet";
import { buildHole } from "./hole";
import { buildPad } from "./pad";
import { buildPocket } from "./pocket";
import { buildShaft } from "./shaft";
import { buildShell } from "./shell";
import { buildThickness } from "./thickness";
import { buildTritangentFillet } from "./tritangent-fillet";
import { buildVariableFillet } from "./variable-fillet";

/** By the stored name of the feature's type. */
export const BUILDERS: ReadonlyMap<string, (values: never, context: BuildContext) => Body> = new Map(
  Object.entries({
    pad: buildPad,
    pocket: buildPocket,
    shaft: buildShaft,
    hole: buildHole,
    edgeFillet: buildEdgeFillet,
    variableFillet: buildVariableFillet,
    faceFillet: buildFaceFillet,
    tritangentFillet: buildTritangentFillet,
    draft: buildDraft,
    shell: buildShell,
    thickness: buildThickness,
  }),
);
