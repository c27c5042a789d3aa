import { faceOrigin, type Origin } from "@/lib/features/reference";
import { FaceNames } from "@/kernel/naming/history";
import { oc, own } from "@/kernel/occt/scope";
import { drain, listOf, ShapeIndex, subShapes, type Shape } from "@/kernel/occt/shapes";
import { refuse } from "@/kernel/refusal";
import { Body } from "./body";

/** The origin of the faces that a cell has from the cutter alone. */
export const CUT_FACE: Origin = faceOrigin("", "cut");

/** One of the solids into which a cutter divides a tool. */
export interface Cell {
  readonly body: Body;
  /** Whether it lies inside one of the cutter's solids. */
  readonly isMaterial: boolean;
  /** Neighbouring cells have a number in common. In the order of `body.origins`. */
  readonly faces: readonly number[];
}

export function cellsOf(tool: Body, cutter: Shape): Cell[] {
  const splitter = own(new oc.BRepAlgoAPI_Splitter());
  splitter.SetArguments(listOf([tool.shape]));
  splitter.SetTools(listOf([cutter]));
  splitter.SetNonDestructive(true);
  splitter.Build();
  if (splitter.HasErrors())
    refuse("This feature cannot be trimmed where it meets the solid. Move it a little.");
  const names = new FaceNames(own(splitter.Shape()));
  names.inherit(tool, splitter);
  names.name(names.unnamed(), [CUT_FACE]);
  const material = new ShapeIndex(
    subShapes(cutter, "SOLID").flatMap((solid) => [solid, ...drain(splitter.Modified(solid))]),
  );
  return subShapes(names.shape, "SOLID").map((solid) => {
    const faces = subShapes(solid, "FACE").map((face) => names.faces.find(face)!);
    const origins = faces.map((face) => names.origins[face]!);
    return { body: new Body(solid, origins), faces, isMaterial: material.find(solid) !== undefined };
  });
}

export const touches = ({ body }: Cell, origin: Origin): boolean =>
  body.origins.some((origins) => origins.includes(origin));

export const areNeighbours = (a: Cell, b: Cell): boolean =>
  a !== b && a.faces.some((face) => b.faces.includes(face));

/** The cell as a solid, with a name for the faces that the cutter gave it. */
export const bodyOfCell = ({ body }: Cell, cut: Origin): Body =>
  new Body(
    body.shape,
    body.origins.map((origins) => (origins.includes(CUT_FACE) ? [cut] : origins)),
  );

export const cutFacesOf = ({ body }: Cell, keep = (_index: number) => true): Shape[] =>
  subShapes(body.shape, "FACE").filter((_, index) => body.origins[index]!.includes(CUT_FACE) && keep(index));
