import type { FeatureDeclaration, OptionValues, Resolved } from "./declaration";
import { countersinkOf, hasScrew, isClearance, isThreaded, TABLES } from "./hole-sizes";
import { LIMIT_MODES, needsSurface } from "./limits";
import { SCREWS } from "./screws";

type Test = (options: OptionValues) => boolean;

const placedBy =
  (...ways: string[]): Test =>
  ({ position }) =>
    ways.includes(String(position));

const hasBore: Test = ({ style }) => style === "counterbored" || style === "counterdrilled";
const hasBottom: Test = ({ limit }) => limit === "dimension" || needsSurface(limit);
const sinksUnless =
  (mode: string): Test =>
  (options) =>
    options.style === "countersunk" && countersinkOf(options) !== mode;

const EXTENT = "Extent";
const POSITION = "Position";
const THREAD = "Thread";

const INPUTS = {
  support: {
    kind: "surface",
    label: "Face",
    missing: "Pick the face to drill into.",
    when: ({ position }) => position !== "sketch",
    section: POSITION,
  },
  sketch: {
    kind: "sketch",
    label: "Sketch",
    missing: "Pick a sketch with a point for each hole.",
    when: placedBy("sketch"),
    section: POSITION,
  },
  point: {
    kind: "point",
    label: "Centre",
    missing: "Pick a point, a vertex or a round edge to centre the hole on.",
    when: placedBy("point"),
    section: POSITION,
  },
  edge1: {
    kind: "line",
    label: "Edge",
    missing: "Pick the edge to measure from.",
    when: placedBy("edge", "edges"),
    section: POSITION,
  },
  edge2: {
    kind: "line",
    label: "Second edge",
    missing: "Pick the second edge to measure from.",
    when: placedBy("edges"),
    section: POSITION,
  },
  surface: {
    kind: "surface",
    label: "Up to",
    missing: "Pick the plane or the face at which it ends.",
    when: ({ limit }) => needsSurface(limit),
    section: EXTENT,
  },
  direction: {
    kind: "direction",
    label: "Direction",
    missing: "Pick a direction.",
    optional: true,
    section: POSITION,
  },
} as const satisfies FeatureDeclaration["inputs"];

const OPTIONS = {
  style: {
    kind: "choice",
    label: "Type",
    choices: {
      simple: "Simple",
      counterbored: "Counterbored",
      countersunk: "Countersunk",
      counterdrilled: "Counterdrilled",
      tapered: "Tapered",
    },
    default: "simple",
  },
  sizing: {
    kind: "choice",
    label: "Size",
    choices: {
      custom: "Custom",
      normal: "Clearance, normal",
      close: "Clearance, close",
      loose: "Clearance, loose",
      tapped: "Tapped",
      threaded: "Custom thread",
    },
    default: "custom",
  },
  countersink: {
    kind: "choice",
    label: "Countersink by",
    choices: {
      depthAngle: "Depth and angle",
      depthDiameter: "Depth and diameter",
      angleDiameter: "Angle and diameter",
    },
    default: "depthAngle",
    when: (options) => options.style === "countersunk" && !isClearance(options),
  },
  limit: {
    kind: "choice",
    label: "Limit",
    choices: { ...LIMIT_MODES, dimension: "Blind", upToLast: "Through all" },
    default: "dimension",
    section: EXTENT,
  },
  bottom: {
    kind: "choice",
    label: "Bottom",
    choices: { flat: "Flat", v: "V", trimmed: "Trimmed" },
    default: "flat",
    when: hasBottom,
    section: EXTENT,
  },
  reversed: { kind: "flag", label: "Reverse direction", default: false, section: EXTENT },
  anchoredBelow: {
    kind: "flag",
    label: "Anchor at the head's bottom",
    default: false,
    when: hasBore,
    section: EXTENT,
  },
  position: {
    kind: "choice",
    label: "Placed by",
    choices: {
      coordinates: "H and V",
      point: "Point or round edge",
      sketch: "Points of a sketch",
      edges: "Two edges",
      edge: "One edge",
      space: "X, Y and Z",
    },
    default: "coordinates",
    section: POSITION,
  },
  leftHanded: { kind: "flag", label: "Left-hand thread", default: false, when: isThreaded, section: THREAD },
} as const satisfies FeatureDeclaration["options"];

const length = <const Attribute extends string>(
  label: string,
  attribute: Attribute,
  path: string,
  millimetres = 0,
) => ({ label, attribute, path, type: "Length", default: millimetres / 1000 }) as const;
const angle = <const Attribute extends string>(
  label: string,
  attribute: Attribute,
  path: string,
  degrees: number,
) => ({ label, attribute, path, type: "Angle", default: (degrees * Math.PI) / 180 }) as const;
const coordinate = (label: string, attribute: string, when: Test) => ({
  ...length(label, attribute, `Position\\${attribute}`),
  when,
  section: POSITION,
});
const OF_THREAD = { when: isThreaded, section: THREAD };

const PARAMETERS = {
  screw: {
    label: "Screw",
    attribute: "Screw",
    path: "ThreadDescription",
    type: "String",
    default: "M8",
    values: [...SCREWS.keys()],
    when: hasScrew,
  },
  diameter: { ...length("Diameter", "Diameter", "Diameter", 10), table: TABLES.diameter },
  headDiameter: {
    ...length("Head diameter", "HeadDiameter", "Head\\Diameter", 15),
    when: (options) => hasBore(options) || sinksUnless("depthAngle")(options),
    table: TABLES.headDiameter,
  },
  headDepth: {
    ...length("Head depth", "HeadDepth", "Head\\Depth", 5),
    when: (options) => hasBore(options) || sinksUnless("angleDiameter")(options),
    table: TABLES.headDepth,
  },
  headAngle: {
    ...angle("Head angle", "HeadAngle", "Head\\Angle", 90),
    when: (options) => options.style === "counterdrilled" || sinksUnless("depthDiameter")(options),
    table: TABLES.headAngle,
  },
  taperAngle: {
    ...angle("Taper angle", "TaperAngle", "TaperAngle", 10),
    when: ({ style }) => style === "tapered",
  },
  depth: {
    ...length("Depth", "Depth", "HoleLimit.1\\Depth", 10),
    when: ({ limit }) => limit === "dimension",
    section: EXTENT,
  },
  offset: {
    ...length("Offset", "Offset", "HoleLimit.1\\Offset"),
    when: ({ limit }) => limit !== "dimension",
    section: EXTENT,
  },
  bottomAngle: {
    ...angle("Tip angle", "BottomAngle", "HoleLimit.1\\Angle", 120),
    when: (options) => hasBottom(options) && options.bottom === "v",
    section: EXTENT,
  },
  h: coordinate("Position H", "H", placedBy("coordinates")),
  v: coordinate("Position V", "V", placedBy("coordinates")),
  x: coordinate("Position X", "X", placedBy("space")),
  y: coordinate("Position Y", "Y", placedBy("space")),
  z: coordinate("Position Z", "Z", placedBy("space")),
  distance1: { ...coordinate("From edge", "Distance1", placedBy("edge", "edges")), default: 0.01 },
  distance2: { ...coordinate("From second", "Distance2", placedBy("edges")), default: 0.01 },
  along: { ...coordinate("Along edge", "Along", placedBy("edge")), default: 0.01 },
  threadDiameter: {
    ...length("Major diameter", "ThreadDiameter", "Thread\\Diameter", 12),
    ...OF_THREAD,
    table: TABLES.threadDiameter,
  },
  pitch: { ...length("Pitch", "ThreadPitch", "Thread\\Pitch", 1.75), ...OF_THREAD, table: TABLES.pitch },
  threadDepth: { ...length("Thread length", "ThreadDepth", "Thread\\Depth", 10), ...OF_THREAD },
} as const satisfies FeatureDeclaration["parameters"];

export const HOLE_FIELDS = { inputs: INPUTS, options: OPTIONS, parameters: PARAMETERS };

export type HoleValues = Resolved<typeof HOLE_FIELDS>;
