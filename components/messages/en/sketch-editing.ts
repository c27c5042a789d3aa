import type { Skipped } from "@/lib/sketch/exchange/dxf-drawing";

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

const sizing = (name: string): string[] => [
  "Click a corner, or the two curves that make it.",
  `Click more corners, or click to set the size of the ${name}. You can then type it.`,
];

export const sketchEditing = {
  /** `hints` has one sentence for each stage of the tool. */
  tools: {
    trim: {
      title: "Trim",
      help: "Takes away a stretch of curve, as far as the curves that cross it.",
      hints: ["Click the stretch to take away, or drag across several."],
    },
    extend: {
      title: "Extend",
      help: "Carries a line or an arc on to the next curve.",
      hints: ["Click a line or an arc near the end to extend."],
    },
    split: {
      title: "Split",
      help: "Parts a curve in two.",
      hints: ["Click where to part a curve.", "Click a second place on the same curve."],
    },
    fillet: { title: "Corner fillet", help: "Rounds corners with a tangent arc.", hints: sizing("fillet") },
    chamfer: { title: "Corner chamfer", help: "Cuts corners off with a line.", hints: sizing("chamfer") },
    offset: {
      title: "Offset",
      help: "Draws a chain or a loop at a distance from another, and keeps it there.",
      hints: [
        "Click a chain or a loop. Hold Shift for one curve of it.",
        "Click on the side where the offset goes. You can then type the distance.",
      ],
    },
    mirror: {
      title: "Mirror",
      help: "Copies curves across a line, and keeps them symmetric.",
      hints: [
        "Click the line or axis to mirror in, or drag a box round what to mirror.",
        "Click the line or axis to mirror the selection in.",
        "Click each curve to mirror, or drag a box round several.",
      ],
    },
    paste: {
      title: "Paste",
      help: "Places the curves that were last copied, in any sketch of any part.",
      hints: ["Click where the copy goes."],
    },
  },
  copy: { title: "Copy", help: "Copies the selected curves, with the constraints among them." },
  cut: { title: "Cut", help: "Copies the selected curves and deletes them." },
  copied: "Copied. Paste it into any sketch.",
  nothingCopied: "Copy some curves of a sketch first.",
  steps: {
    trim: (sketch: string): string => `Trim in ${sketch}`,
    extend: (sketch: string): string => `Extend in ${sketch}`,
    split: (sketch: string): string => `Split in ${sketch}`,
    fillet: (sketch: string): string => `Round corners in ${sketch}`,
    chamfer: (sketch: string): string => `Chamfer corners in ${sketch}`,
    offset: (sketch: string): string => `Offset in ${sketch}`,
    mirror: (sketch: string): string => `Mirror in ${sketch}`,
    paste: (sketch: string): string => `Paste into ${sketch}`,
  },

  importDxf: {
    title: "Import DXF…",
    help: "Adds the outline in a DXF file to the open sketch, or to a new one.",
  },
  exportDxf: {
    title: "Export DXF",
    help: "Saves the sketch or the selected flat face for cutting or drafting.",
  },
  exportSvg: {
    title: "Export SVG",
    help: "Saves the sketch or the selected flat face as a drawing at true size.",
  },
  oneFile: "Drop one DXF file at a time.",
  importStep: (file: string): string => `Import ${file}`,
  whichUnit: (file: string): string => `Which unit is ${file} drawn in?`,
  noUnit: "The file does not say.",
  units: { Millimetres: 1, Inches: 25.4, Centimetres: 10, Metres: 1000, Feet: 304.8 },
  wouldMeasure: (width: string, height: string): string => `About ${width} × ${height} mm`,
  importing: (file: string): string => `Importing ${file}. This may take some seconds…`,
  imported: (curves: number, file: string): string => `Imported ${counted(curves, "curve")} from ${file}.`,
  noCurves: "It has no curves to import.",
  leftOut: (list: readonly string[]): string => `Left out: ${list.join(", ")}.`,
  skipped: {
    text: (count) => counted(count, "text"),
    dimension: (count) => counted(count, "dimension"),
    hatch: (count) => counted(count, "hatch", "hatches"),
    hidden: (count) => counted(count, "hidden entity", "hidden entities"),
    paper: (count) => `${counted(count, "entity", "entities")} in paper space`,
    tilted: (count) => `${counted(count, "entity", "entities")} not parallel to XY`,
    missing: (count) => counted(count, "missing block"),
    other: (count) => counted(count, "entity of another kind", "entities of other kinds"),
  } satisfies Record<Skipped, (count: number) => string>,
  selectOutline: "Select a sketch or a flat face first.",
  faceName: "face",
  nothingToExport: "The sketch has no curves to export, other than construction geometry.",
  unsolved: "The sketch is not solved, so it would not be exported at its true size. Mend it first.",
  faceGone: "That face no longer exists. Select it again.",
};
