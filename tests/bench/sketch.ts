import { loadSketchSolver } from "@/lib/sketch/solver";
import { grab } from "@/lib/sketch/solving/grip";
import { startDrag } from "@/lib/sketch/tools/dragging";
import { changed } from "@/lib/sketch/change";
import { sceneOf } from "@/lib/sketch/tools/edits";
import { circle, constraints, polygon, rectangle } from "@/tests/lib/sketch/drawings";
import { type Figure, median } from "./figures";

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** 20 plates, each with a bore. Each can only be moved, unless `linked` ties it to the one before. */
function plates(linked) {
  const rows = range(20).flatMap((index) => {
    const name = `plate${index}-`;
    return [
      ["horizontal", `${name}0`],
      ["perpendicular", `${name}0 ${name}1`],
      ["parallel", `${name}0 ${name}2`],
      ["parallel", `${name}1 ${name}3`],
      ["length", `${name}0`, 40],
      ["length", `${name}1`, 30],
      ["diameter", `${name}bore`, 10],
      ["distance", `${name}borec ${name}0`, 15],
      ["distance", `${name}borec ${name}3`, 20],
      linked && index > 0
        ? ["distance", `plate${index - 1}-p1 ${name}p0`, 10]
        : ["equal", `${name}0 ${name}2`],
    ];
  });
  const elements = range(20).flatMap((index) => [
    ...rectangle(`plate${index}-`, 50 * index, 0, 50 * index + 40, 30),
    ...circle(`plate${index}-bore`, [50 * index + 20, 15], 5),
  ]);
  return { sketch: { elements, constraints: constraints(...rows) }, held: "plate10-p2" };
}

/** One rigid outline of 100 sides that turns about a fixed corner, so every point moves and the pointer is out of reach. */
function wheel() {
  const corners = range(100).map((index) =>
    [Math.cos, Math.sin].map((part) => 200 * part((index * Math.PI) / 50)),
  );
  const rows = range(100).flatMap((index) => [
    ["length", `a${index}`, 400 * Math.sin(Math.PI / 100)],
    index > 0
      ? ["angle", `a${index - 1} a${index}`, Math.PI / 50, { reversed: [false, false] }]
      : ["fix", "ap0"],
  ]);
  return { sketch: { elements: polygon("a", corners), constraints: constraints(...rows) }, held: "ap50" };
}

/** The median processor time of a step, in milliseconds, as the pointer goes round a circle of 30 mm. */
function perStep(step) {
  const samples = range(63).map((index) => {
    const start = process.cpuUsage();
    step([30 * Math.sin(index / 10), 30 - 30 * Math.cos(index / 10)]);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return median(samples.slice(20));
}

export async function measure(): Promise<Figure[]> {
  const solver = await loadSketchSolver();
  const cases = { separate: plates(false), linked: plates(true), rigid: wheel() };
  return Object.entries(cases).flatMap(([name, { sketch, held }]) => {
    const scene = sceneOf(sketch, solver.solve(sketch));
    if (scene.problem) throw new Error(scene.problem.message);
    const follow = startDrag(solver, scene, [held], [0, 0]);
    const shown = (at) =>
      solver.solve(changed(sketch, follow({ at, pixel: 0.1, unit: 1, free: false })), { known: scene });
    const title = `100 curves, 200 constraints, ${name}`;
    const common = { unit: "ms", target: "under 16 ms" };
    return [
      {
        key: `${name}Drag`,
        title: `${title}: drag step`,
        value: perStep(grab(scene, [held], [0, 0]).pull),
        ...common,
      },
      { key: `${name}DragShown`, title: `${title}: as the page shows it`, value: perStep(shown), ...common },
    ];
  });
}
