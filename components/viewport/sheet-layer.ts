import { Group } from "three";
import type { Sheet } from "./sheet";
import { joinRuns, Strokes } from "./strokes";
import { Wash } from "./surfaces";

/** Sketches or planes: any number of them in one colour, in three draw calls. */
export class SheetLayer extends Group {
  sheets: readonly Sheet[] = [];
  private readonly lines: Strokes;
  private readonly hiddenLines: Strokes;
  private readonly fill: Wash;

  constructor(style: { width: number; lineOpacity: number; hiddenOpacity: number; fillOpacity: number }) {
    super();
    this.lines = new Strokes({ width: style.width, order: 4, opacity: style.lineOpacity });
    this.hiddenLines = new Strokes({ width: 1, order: 4, opacity: style.hiddenOpacity, through: true });
    this.fill = new Wash({ opacity: style.fillOpacity, order: 2 });
    this.add(this.fill, this.lines);
    if (style.hiddenOpacity > 0) this.add(this.hiddenLines);
  }

  show(sheets: readonly Sheet[], colour: string): void {
    this.sheets = sheets;
    const segments = joinRuns(sheets.flatMap((sheet) => [sheet.segments, sheet.guides]));
    this.lines.setSegments(segments);
    this.hiddenLines.setSegments(segments);
    this.fill.setTriangles(joinRuns(sheets.map((sheet) => sheet.triangles)));
    for (const part of [this.lines, this.hiddenLines, this.fill]) part.setColour(colour);
  }

  release(): void {
    for (const part of [this.lines, this.hiddenLines, this.fill]) part.release();
  }
}
