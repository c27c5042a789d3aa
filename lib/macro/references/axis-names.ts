import { nodesIn, type NameNode } from "./name-tree";

/** CATIA numbers an axis system's planes, and names its axes and its origin by the planes that meet there. */
const PLANES_OF: Readonly<Record<string, readonly string[]>> = {
  xy: ["1"],
  yz: ["2"],
  zx: ["3"],
  x: ["1", "3"],
  y: ["1", "2"],
  z: ["2", "3"],
  originPoint: ["1", "2", "3"],
};

const brpsIn = (node: NameNode): NameNode[] => [
  ...nodesIn(node, "Brp"),
  ...node.items.filter(({ word }) => word === "Face" || word === "Neighbours").flatMap(brpsIn),
];

/** The member of an axis system that a face, an edge or a vertex of it is. */
export function axisMemberOf(cell: NameNode): string | undefined {
  const numbers = brpsIn(cell).map(({ items }) => items[1]?.word);
  return Object.keys(PLANES_OF).find((member) => PLANES_OF[member]!.join() === numbers.toSorted().join());
}

export function axisMemberName(system: string, member: string): string {
  const faces = (PLANES_OF[member] ?? []).map((plane) => `Face:(Brp:(${system};${plane});None:();Cf11:())`);
  const all = faces.join(";");
  if (faces.length === 1) return `RSur:(${all})`;
  return faces.length === 2 ? `REdge:(Edge:(${all}))` : `FVertex:(Vertex:(Neighbours:(${all})))`;
}
