import { add, leftOf, polar, scale, subtract, TURN } from "@/lib/sketch/geometry/plane";
import { type Entity, ENTITY_READERS, isFlat, ownAxesOf, placeIn } from "./dxf-entities";
import { DxfError, type DxfRecord, numberIn, recordsOf } from "./dxf-records";
import { placed, type Placement, type Trace } from "./traces";

export const MOST_CURVES = 5000;
/** Counting those in every copy of a block, drawn or not. */
const MOST_VISITS = 500_000;
const DEEPEST_NESTING = 32;

/** Millimetres in each unit, by the number that `$INSUNITS` gives it. */
const UNITS = [
  ...[
    undefined,
    25.4,
    304.8,
    1_609_344,
    1,
    10,
    1000,
    1e6,
    25.4e-6,
    0.0254,
    914.4,
    1e-7,
    1e-6,
    1e-3,
    100,
    1e4,
    1e5,
    1e12,
  ],
  ...[1.495978707e14, 9.4607304725808e18, 3.085677581491367e19],
  ...[1, 1 / 12, 3, 5280].map((feet) => (feet * 1_200_000) / 3937),
];

export type Skipped = "text" | "dimension" | "hatch" | "hidden" | "paper" | "tilted" | "missing" | "other";

const SKIPPED_TYPES: readonly [RegExp, Skipped][] = [
  [/^(M?TEXT|ATTDEF|ATTRIB)$/, "text"],
  [/DIMENSION$|LEADER$|^TOLERANCE$/, "dimension"],
  [/^(HATCH|SOLID|MPOLYGON)$/, "hatch"],
];

/** On a drawing, these are axes and unseen edges. */
const BROKEN_LINES = /^(CENTER|DASHDOT|DASHED|HIDDEN|PHANTOM)/i;

export interface DxfDrawing {
  /** Millimetres in one of its units, if it says. */
  readonly unit: number | undefined;
  /** In its own units. */
  readonly traces: readonly { readonly trace: Trace; readonly construction: boolean }[];
  readonly skipped: ReadonlyMap<Skipped, number>;
}

interface Sections {
  unit?: number;
  readonly layers: Map<string, DxfRecord>;
  readonly blocks: Map<string, { record: DxfRecord; entities: Entity[] }>;
  readonly entities: Entity[];
}

const nameIn = (record: DxfRecord, code: number): string => record.text(code)?.toUpperCase() ?? "0";

function sectionsOf(bytes: Uint8Array): Sections {
  const sections: Sections = { layers: new Map(), blocks: new Map(), entities: [] };
  let list: Entity[] | undefined;
  for (const record of recordsOf(bytes)) {
    const { type, groups } = record;
    if (type === "SECTION") {
      list = nameIn(record, 2) === "ENTITIES" ? sections.entities : undefined;
      const index = groups.findIndex(({ value }) => value.toUpperCase() === "$INSUNITS");
      if (index >= 0 && groups[index + 1]) sections.unit = UNITS[numberIn(groups[index + 1]!)];
    } else if (type === "BLOCK") sections.blocks.set(nameIn(record, 2), { record, entities: (list = []) });
    else if (type === "ENDSEC" || type === "ENDBLK") list = undefined;
    else if (type === "LAYER") sections.layers.set(nameIn(record, 2), record);
    else if (type === "VERTEX") list?.at(-1)?.vertices.push(record);
    else if (type !== "SEQEND" && type !== "VIEWPORT") list?.push({ record, vertices: [] });
  }
  return sections;
}

/** Where each copy of an inserted block goes. */
function* copiesOf(insert: DxfRecord, block: DxfRecord): Generator<Placement> {
  const [base, origin, own] = [placeIn(block, 10, 0), placeIn(insert, 10, 0), ownAxesOf(insert)];
  const along = polar([0, 0], 1, (insert.number(50, 0) * TURN) / 360);
  const [width, height] = [insert.number(41, 1), insert.number(42, 1)];
  for (let row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
    for (let column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
      const [across, up] = [column * insert.number(44, 0), row * insert.number(45, 0)];
      yield (place) => {
        const [h, v] = subtract(place, base);
        return own(add(origin, add(scale(along, h * width + across), scale(leftOf(along), v * height + up))));
      };
    }
  }
}

function whySkipped(record: DxfRecord, layer: DxfRecord | undefined): Skipped | undefined {
  const [FROZEN, MESHES] = [1, 16 | 64];
  if (record.number(67, 0) === 1) return "paper";
  const isOff = layer && (layer.number(62, 1) < 0 || layer.number(70, 0) & FROZEN);
  if (isOff || record.number(60, 0) === 1 || nameIn(record, 8) === "DEFPOINTS") return "hidden";
  if (record.type === "POLYLINE" && record.number(70, 0) & MESHES) return "other";
  if (record.type === "INSERT" || ENTITY_READERS.has(record.type))
    return isFlat(record) ? undefined : "tilted";
  return SKIPPED_TYPES.find(([types]) => types.test(record.type))?.[1] ?? "other";
}

export const tooManyCurves = (): DxfError =>
  new DxfError(
    `The drawing has more than ${MOST_CURVES} curves, which is the most that can be imported. Save the outline alone.`,
  );

/** The model space of an ASCII DXF file, with its blocks in place. */
export function readDxf(bytes: Uint8Array): DxfDrawing {
  const { unit, layers, blocks, entities } = sectionsOf(bytes);
  const traces: DxfDrawing["traces"][number][] = [];
  const skipped = new Map<Skipped, number>();
  const skip = (why: Skipped) => skipped.set(why, (skipped.get(why) ?? 0) + 1);
  let visits = 0;

  function visit(
    list: readonly Entity[],
    place: Placement,
    within: readonly DxfRecord[],
    outerLayer: string,
  ): void {
    visits += 1 + list.length;
    if (visits > MOST_VISITS)
      throw new DxfError(`The drawing has more than ${MOST_VISITS} entities, counting each copy of a block.`);
    for (const entity of list) {
      const { record } = entity;
      // In a block, layer 0 stands for the layer that the block is inserted on.
      const layerName = nameIn(record, 8) === "0" ? outerLayer : nameIn(record, 8);
      const layer = layers.get(layerName);
      const why = whySkipped(record, layer);
      const block = record.type === "INSERT" ? blocks.get(nameIn(record, 2)) : undefined;
      if (why) skip(why);
      else if (block) {
        if (within.includes(block.record)) record.fail(`puts the block "${record.text(2)}" inside itself`);
        if (within.length >= DEEPEST_NESTING) record.fail(`is more than ${DEEPEST_NESTING} blocks deep`);
        for (const copy of copiesOf(record, block.record))
          visit(block.entities, (at) => place(copy(at)), [...within, block.record], layerName);
      } else if (record.type === "INSERT") skip("missing");
      else {
        const pattern = /^(BYLAYER|0)$/.test(nameIn(record, 6)) ? layer?.text(6) : record.text(6);
        const construction = BROKEN_LINES.test(pattern ?? "");
        for (const trace of ENTITY_READERS.get(record.type)!(entity)) {
          if (traces.push({ trace: placed(trace, place), construction }) > MOST_CURVES) throw tooManyCurves();
        }
      }
    }
  }

  visit(entities, (place) => place, [], "0");
  return { unit, traces, skipped };
}
