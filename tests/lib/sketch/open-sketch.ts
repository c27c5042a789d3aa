import { addFeature } from "@/lib/part/operations/features";
import { editSketch } from "@/lib/part/operations/sketch";
import { Part } from "@/lib/part/part";
import { sketchOf } from "@/lib/part/sketches";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { SketchEditor } from "@/lib/sketch/tools/editor";
import { sceneOf } from "@/lib/sketch/tools/edits";

const solver = await loadSketchSolver();

/** An editor on a real part, at five pixels to the millimetre. `edit` runs its operations. */
export function openSketch(
  part = new Part(),
  id = addFeature(part, "sketch"),
  edit = (change) => change(part),
) {
  const steps = [];
  const stored = () => sketchOf(part, id);
  let shown;
  const scene = () => {
    const content = JSON.stringify(stored());
    if (shown?.content !== content) shown = { content, scene: sceneOf(stored(), solver.solve(stored())) };
    return shown.scene;
  };
  const apply = (step, change) => {
    steps.push(step);
    return edit((edited) => editSketch(edited, id, change));
  };
  const editor = new SketchEditor({ solver, scene, apply, preview() {} }, () => {});
  const cursor = (at, more) => ({ at, pixel: 0.2, unit: 1, ...more });
  const drag = (from, to, more) => {
    editor.press(cursor(from, more));
    editor.move(cursor(to, more));
    editor.release(cursor(to, more));
  };
  const click = (...places) => places.forEach((place) => drag(place, place));
  const use = (tool, ...places) => {
    if (editor.toolName !== "select") editor.take("select");
    if (tool !== "select") editor.take(tool);
    click(...places);
  };
  return {
    ...{ part, id, editor, steps, scene, drag, click, use },
    hover: (...places) => places.forEach((place) => editor.move(cursor(place))),
    /** Types sizes, in millimetres and radians, and presses Enter. */
    enter: (sizes) =>
      editor.draw((tool) => {
        for (const [name, size] of Object.entries(sizes))
          tool.typeSize(name, size.formula ? size : { value: size });
        tool.confirm();
      }),
    axis: () => part.item(id).axis,
    types: () => stored().constraints.map(({ type }) => type),
    figures: (shape) =>
      scene()
        .elements.filter((it) => it.shape === shape)
        .map((it) => scene().figures.get(it.id)),
    points: () =>
      stored().elements.flatMap(({ at }) => (at ? [at.map((value) => Number(value.toFixed(6)) + 0)] : [])),
  };
}
