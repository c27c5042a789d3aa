import { Group } from "three";
import type { Figure } from "./figure";
import { joinRuns, Strokes } from "./strokes";
import { Wash } from "./surfaces";

/** Sketches or planes: any number of them in one colour, in three draw calls. */
export class FigureLayer extends Group {
  figures: readonly Figure[] = [];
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

  show(figures: readonly Figure[], colour: string): void {
    this.figures = figures;
    const segments = joinRuns(figures.map((figure) => figure.segments));
    this.lines.setSegments(segments);
    this.hiddenLines.setSegments(segments);
    this.fill.setTriangles(joinRuns(figures.map((figure) => figure.triangles)));
    for (const part of [this.lines, this.hiddenLines, this.fill]) part.setColour(colour);
  }

  release(): void {
    for (const part of [this.lines, this.hiddenLines, this.fill]) part.release();
  }
}
