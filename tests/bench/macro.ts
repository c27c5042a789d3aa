import { runMacro } from "@/lib/macro/run";
import type { Geometry } from "@/lib/update/geometry";
import { emptyPart, kernel, solver } from "../support/model";
import { median, type Figure } from "./figures";

/** A sketch and a pad in a body of their own, in the 50 lines that CATIA's recorder would take. */
function recordedPad(n: number): string[] {
  const corners = [
    [0, 0],
    [8, 0],
    [8, 5],
    [0, 5],
  ].map(([x, y]) => `${x + 10 * n}.000000, ${y}.000000`);
  return [
    `Set body${n} = part1.Bodies.Add()`,
    `Dim sketch${n} As Sketch`,
    `Set sketch${n} = body${n}.Sketches.Add(part1.OriginElements.PlaneXY)`,
    `sketch${n}.SetAbsoluteAxisData Array(0, 0, 0, 1, 0, 0, 0, 1, 0)`,
    `part1.InWorkObject = sketch${n}`,
    `Set factory${n} = sketch${n}.OpenEdition()`,
    ...corners.flatMap((at, i) => [
      `Set point${n}_${i} = factory${n}.CreatePoint(${at})`,
      `point${n}_${i}.ReportName = ${3 + i}`,
    ]),
    ...corners.flatMap((at, i) => [
      `Dim line${n}_${i} As Line2D`,
      `Set line${n}_${i} = factory${n}.CreateLine(${at}, ${corners[(i + 1) % 4]})`,
      `line${n}_${i}.ReportName = ${7 + i}`,
      `line${n}_${i}.StartPoint = point${n}_${i}`,
      `line${n}_${i}.EndPoint = point${n}_${(i + 1) % 4}`,
      `Set reference${n}_${i} = part1.CreateReferenceFromObject(line${n}_${i})`,
      `Set constraint${n}_${i} = sketch${n}.Constraints.AddMonoEltCst(catCstType${i % 2 ? "Vertical" : "Horizontal"}ity, reference${n}_${i})`,
      `constraint${n}_${i}.Mode = catCstModeDrivingDimension`,
    ]),
    `sketch${n}.CloseEdition`,
    `Set pad${n} = part1.ShapeFactory.AddNewPad(sketch${n}, 20.000000)`,
    `pad${n}.FirstLimit.Dimension.Value = 12.000000`,
    "part1.Update",
  ];
}

function outsideKernel(pads: number): number {
  const lines = Array.from({ length: pads }, (_, n) => recordedPad(n)).flat();
  const source = ["Sub CATMain()", "Set part1 = CATIA.ActiveDocument.Part", ...lines, "End Sub"].join("\n");
  let inKernel = 0;
  const build: Geometry["build"] = (request) => {
    const start = performance.now();
    const outcome = kernel.build(request);
    inKernel += performance.now() - start;
    return outcome;
  };
  const start = performance.now();
  const { errors } = runMacro({
    source,
    fileName: "a.CATScript",
    part: emptyPart(),
    solver,
    geometry: { ...kernel, build },
  });
  if (errors.length > 0) throw new Error(errors[0].message);
  return performance.now() - start - inKernel;
}

export async function measure(): Promise<Figure[]> {
  const cold = outsideKernel(40);
  const short = median([0, 1, 2, 3, 4].map(() => outsideKernel(40)));
  const long = median([0, 1, 2].map(() => outsideKernel(160)));
  return [
    { key: "macroFirst", title: "A 2,000-line macro outside the kernel, first run", value: cold, unit: "ms" },
    {
      key: "macro",
      title: "A 2,000-line macro outside the kernel",
      value: short,
      unit: "ms",
      target: "under 200 ms",
    },
    {
      key: "macroGrowth",
      title: "Four times the features take",
      value: long / short,
      unit: "times",
      target: "about 4",
    },
  ];
}
