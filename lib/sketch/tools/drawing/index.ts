import { ELLIPSE, SPLINE } from "./free-curves";
import { AXIS, LINE, POINT } from "./lines";
import { CENTRED_RECTANGLE, POLYGON, RECTANGLE, SLOT } from "./outlines";
import type { DrawingTool } from "./pen";
import { CENTRE_ARC, CIRCLE, TANGENT_ARC, THREE_POINT_ARC } from "./rounds";

export const DRAWING_TOOLS = {
  line: LINE,
  profile: { ...LINE, bendsOnReturn: true },
  point: POINT,
  axis: AXIS,
  rectangle: RECTANGLE,
  centredRectangle: CENTRED_RECTANGLE,
  polygon: POLYGON,
  slot: SLOT,
  circle: CIRCLE,
  ellipse: ELLIPSE,
  spline: SPLINE,
  arc: THREE_POINT_ARC,
  tangentArc: TANGENT_ARC,
  centreArc: CENTRE_ARC,
} satisfies Record<string, DrawingTool>;

export type DrawingToolName = keyof typeof DRAWING_TOOLS;
