import { provisionalId, type SketchChange } from "@/lib/sketch/change";
import { type ElementFields, ORIGIN, type SketchConstraint, type SketchElement } from "@/lib/sketch/model";
import { distance } from "@/lib/sketch/geometry/plane";
import { type Cursor, isAxis, rounded, type Snap } from "./snapping";

/** Collects what one stroke of a tool adds to a sketch. */
class Pen {
  readonly added: SketchElement[] = [];
  readonly constraints: SketchConstraint[] = [];
  private count = 0;

  constructor(private readonly construction: boolean) {}

  curve(fields: ElementFields): string {
    return this.add(this.construction ? { ...fields, construction: true } : fields);
  }

  /** Shares the point that a place has caught on, or makes one and ties it to what it lies on. */
  point({ at, point, curve }: Snap): string {
    if (point && point !== ORIGIN) return point;
    const id = this.add({ shape: "point", at });
    if (point) this.hold("coincident", id, point);
    else if (curve) this.hold("on", id, curve);
    return id;
  }

  hold(type: string, ...on: string[]): void {
    this.constraints.push({ id: provisionalId(this.count++), name: type, type, on });
  }

  private add(fields: ElementFields): string {
    const id = provisionalId(this.count++);
    this.added.push({ ...fields, id });
    return id;
  }
}

export interface Stroke extends SketchChange {
  /** The point from which the next stroke of a chain starts. */
  readonly next?: string;
}

export interface DrawingTool {
  /** Whether a place snaps to horizontal or vertical from the one before. */
  readonly levels?: boolean;
  /** Draws with the places clicked so far. It returns nothing while they make no shape. */
  draw(pen: Pen, places: readonly Snap[], cursor: Cursor): Pick<Stroke, "next" | "axis"> | undefined;
  /** How many places make one stroke. */
  readonly places: number;
}

/** In pixels. Anything smaller is a slip of the hand. */
const SMALLEST = 3;

function drawLine(pen: Pen, [from, to]: readonly Snap[], { pixel }: Cursor, construction?: true) {
  if (!from || !to || distance(from.at, to.at) < SMALLEST * pixel) return undefined;
  // A level line from the origin ends on an axis without being told to.
  const implied = from.point === ORIGIN && to.level !== undefined && isAxis(to.curve ?? "");
  const [start, end] = [pen.point(from), pen.point(implied ? { at: to.at } : to)];
  const line = pen.curve({ shape: "line", start, end, ...(construction && { construction }) });
  if (to.level) pen.hold(to.level, line);
  return { line, end };
}

export const DRAWING_TOOLS = {
  line: {
    places: 2,
    levels: true,
    draw(pen, places, cursor) {
      const drawn = drawLine(pen, places, cursor);
      const joined = places[1]?.point !== undefined && places[1].point !== ORIGIN;
      return drawn && { next: joined ? undefined : drawn.end };
    },
  },
  rectangle: {
    places: 2,
    draw(pen, [from, to], { pixel }) {
      if (!from || !to) return undefined;
      const [[left, bottom], [right, top]] = [from.at, to.at];
      if (Math.min(Math.abs(right - left), Math.abs(top - bottom)) < SMALLEST * pixel) return undefined;
      const corners = [from, { at: [right, bottom] } as const, to, { at: [left, top] } as const].map(
        (corner) => pen.point(corner),
      );
      corners.forEach((start, index) => {
        const side = pen.curve({ shape: "line", start, end: corners[(index + 1) % 4]! });
        pen.hold(index % 2 === 0 ? "horizontal" : "vertical", side);
      });
      return {};
    },
  },
  circle: {
    places: 2,
    draw(pen, [centre, rim], cursor) {
      if (!centre || !rim) return undefined;
      const reach = distance(centre.at, rim.at);
      if (reach < SMALLEST * cursor.pixel) return undefined;
      const radius = rim.point ? reach : rounded(reach, cursor);
      const circle = pen.curve({ shape: "circle", centre: pen.point(centre), radius });
      if (rim.point) pen.hold("on", rim.point, circle);
      return {};
    },
  },
  axis: {
    places: 2,
    levels: true,
    draw(pen, places, cursor) {
      const drawn = drawLine(pen, places, cursor, true);
      return drawn && { axis: drawn.line };
    },
  },
} satisfies Record<string, DrawingTool>;

export type DrawingToolName = keyof typeof DRAWING_TOOLS;

export function strokeOf(
  tool: DrawingTool,
  places: readonly Snap[],
  cursor: Cursor,
  construction: boolean,
): Stroke | undefined {
  const pen = new Pen(construction);
  const outcome = tool.draw(pen, places, cursor);
  return outcome && { ...outcome, added: pen.added, constraints: pen.constraints };
}
