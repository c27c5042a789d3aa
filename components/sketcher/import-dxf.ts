import { runCommand, whyReadOnly } from "@/components/commands";
import { commandsOf } from "@/components/commands/registry";
import { whyPanelIsOpen } from "@/components/feature-panel/commands";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { choose, toast, toastDuring } from "@/components/ui";
import type { Id } from "@/lib/part/fields";
import { editSketch } from "@/lib/part/operations/sketch";
import type { Part } from "@/lib/part/part";
import { type DxfDrawing, readDxf } from "@/lib/sketch/exchange/dxf-drawing";
import { importedElements, sizeOf } from "@/lib/sketch/exchange/dxf-import";
import { DxfError, MOST_DXF_BYTES } from "@/lib/sketch/exchange/dxf-records";
import type { SketchElement } from "@/lib/sketch/model";
import { startSketchWith } from "./start-sketch";

const words = text.sketchEditing;

/** A file this large keeps the page busy for long enough to say so first. */
const SLOW_BYTES = 50_000;

export const whyNoImport = (session: Session): string | undefined =>
  whyReadOnly(session) ?? (session.state.editing?.mode === "sketch" ? undefined : whyPanelIsOpen(session));

function askUnit(drawing: DxfDrawing, file: File): Promise<number | undefined> {
  const [width, height] = sizeOf(drawing);
  const rough = (size: number) => size.toLocaleString(undefined, { maximumSignificantDigits: 3 });
  const options = Object.entries(words.units).map(([label, value]) => ({
    label,
    value,
    help: words.wouldMeasure(rough(width * value), rough(height * value)),
  }));
  return choose({ title: words.whichUnit(file.name), description: words.noUnit, options });
}

function withOmissions(sentence: string, { skipped }: DxfDrawing): string {
  const list = [...skipped].map(([why, count]) => words.skipped[why](count));
  return list.length > 0 ? `${sentence} ${words.leftOut(list)}` : sentence;
}

async function outlineIn(file: File): Promise<{ added: SketchElement[]; summary: string } | undefined> {
  try {
    const drawing = readDxf(new Uint8Array(await file.slice(0, MOST_DXF_BYTES + 1).arrayBuffer()));
    const unit = drawing.traces.length === 0 ? 1 : (drawing.unit ?? (await askUnit(drawing, file)));
    if (unit === undefined) return undefined;
    const added = importedElements(drawing, unit);
    if (added.length === 0) throw new DxfError(withOmissions(words.noCurves, drawing));
    const curves = added.filter(({ shape }) => shape !== "point").length;
    return { added, summary: withOmissions(words.imported(curves, file.name), drawing) };
  } catch (error) {
    throw error instanceof DxfError ? new Error(`${file.name}: ${error.message}`) : error;
  }
}

/** Into the open sketch, or a new one. Rejects with a sentence for the person. */
export async function importDxf(session: Session, file: File): Promise<void> {
  const work = () => bringIn(session, file);
  await (file.size < SLOW_BYTES ? work() : toastDuring(words.importing(file.name), work));
}

async function bringIn(session: Session, file: File): Promise<void> {
  const outline = await outlineIn(file);
  if (!outline) return;
  const refusal = whyNoImport(session);
  if (refusal) throw new Error(refusal);
  const filling = {
    label: words.importStep(file.name),
    fill: (part: Part, sketch: Id) => editSketch(part, sketch, { added: outline.added }),
    done: () => toast(outline.summary, "notable"),
  };
  const { editing } = session.state;
  if (!editing) return startSketchWith(session, filling);
  session.edit(filling.label, (part) => filling.fill(part, editing.id));
  filling.done();
  const face = commandsOf(session).find(({ id }) => id === "sketch.face");
  if (face) await runCommand(face, session);
}

/** A DWG file counts, so that dropping one says what to do with it. */
export const isDrawingFile = (name: string): boolean => /\.(dxf|dwg)$/i.test(name);

export async function importDropped(session: Session, [file, another]: readonly File[]): Promise<void> {
  if (another) throw new Error(words.oneFile);
  if (file) await importDxf(session, file);
}
