import { Lock } from "lucide-react";
import { drawIcon, type Icon } from "@/components/ui";

const dot = (x: number, y: number, radius = 1.7): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const TOOL_ICONS = {
  line: drawIcon(`M6.300 17.700 17.700 6.300${dot(5, 19)}${dot(19, 5)}`),
  rectangle: drawIcon(`M4 16.300V6h14.300M20 7.700V18H5.700${dot(4, 18)}${dot(20, 6)}`),
  circle: drawIcon(`${dot(12, 12, 8.5)}${dot(12, 12, 0.8)}`),
  axis: drawIcon(
    "M12 2v7M12 12v.1M12 15v7M8 8.500C5 9 3 10.200 3 12s2 3 5 3.500M16 8.500c3 .5 5 1.700 5 3.500s-2 3-5 3.500",
  ),
  profile: drawIcon(`M5.7 19H14a6 6 0 0 0 0-12H9V5.7${dot(4, 19)}${dot(9, 4)}`),
  point: drawIcon("M12 3v3M12 18v3M3 12h3M18 12h3", dot(12, 12, 2.4)),
  centredRectangle: drawIcon(`M18.3 6H4v12h16V7.7${dot(20, 6)}${dot(12, 12, 0.8)}`),
  polygon: drawIcon(`M3 12l4.5-7.8h9L21 12l-4.5 7.8h-9Z${dot(12, 12, 0.8)}`),
  slot: drawIcon(`M7.5 7h9a5 5 0 0 1 0 10h-9a5 5 0 0 1 0-10Z${dot(7.5, 12, 0.6)}${dot(16.5, 12, 0.6)}`),
  ellipse: drawIcon(`M2.5 12a9.5 6 0 1 0 19 0a9.5 6 0 1 0-19 0${dot(12, 12, 0.8)}`),
  spline: drawIcon(`M4 16.3C5 5 10 5 12 12s7 7 8-4.3${dot(4, 18)}${dot(20, 6)}`),
  arc: drawIcon(
    `M4 15.3a8 8 0 0 1 6.3-7.1M13.7 8.2a8 8 0 0 1 6.3 7.1${dot(4, 17)}${dot(12, 8)}${dot(20, 17)}`,
  ),
  tangentArc: drawIcon(`M2.5 18h7.8M13.7 17.8a6.2 6.2 0 0 0 0-11.6${dot(12, 18)}${dot(12, 6)}`),
  centreArc: drawIcon(`M7.7 5.1a13 13 0 0 1 11.2 11.2${dot(6, 5)}${dot(19, 18)}M6 15.500v5M3.500 18h5`),
  dimension: drawIcon("M3 6v12M21 6v12M6 12h12M9 9l-3 3 3 3M15 9l3 3-3 3"),
};

export const ConstructionIcon = drawIcon(
  "M4 8V4h4M11 4h2M16 4h4v4M20 11v2M20 16v4h-4M13 20h-2M8 20H4v-4M4 13v-2",
);

/** The constraints that the toolbar offers, by type. */
export const CONSTRAINT_ICONS = {
  coincident: drawIcon(
    `M3 19 10.300 13.400M13.700 10.600 21 5M5 4l5.500 6.300${dot(12, 12, 2.2)}`,
    dot(12, 12, 2.2),
  ),
  horizontal: drawIcon("M3 12h18"),
  vertical: drawIcon("M12 3v18"),
  parallel: drawIcon("M4 19 13 5M11 19l9-14"),
  perpendicular: drawIcon("M4 19h16M12 19V5"),
  equal: drawIcon("M5 9h14M5 15h14"),
  concentric: drawIcon(`${dot(12, 12, 8.5)}${dot(12, 12, 3.5)}`),
  tangent: drawIcon(`M3 19h18${dot(12, 12, 7)}`),
  symmetric: drawIcon("M12 3v18M7 8l-4 4 4 4M17 8l4 4-4 4"),
  midpoint: drawIcon("M3 12h18M3 8v8M21 8v8", dot(12, 12, 2.2)),
  fix: Lock as Icon,
};

export type OfferedConstraint = keyof typeof CONSTRAINT_ICONS;

const MARKS = new Map<string, Icon>([
  ...Object.entries(CONSTRAINT_ICONS),
  ["equidistant", drawIcon("M4 5v14M20 5v14", dot(12, 12, 2.2))],
]);

export const constraintIcon = (type: string): Icon => MARKS.get(type) ?? CONSTRAINT_ICONS.coincident;
