import { AXIS_SYSTEM_MEMBERS } from "@/lib/features/axis-system-members";
import type { Form } from "@/lib/features/form";
import { INPUT_KINDS, type InputKind } from "@/lib/features/input-kinds";
import { ORIGIN_ELEMENTS } from "@/lib/features/origin-planes";
import { parameterId } from "@/lib/part/fields";
import { childrenOf, type PartReader } from "@/lib/part/reader";
import { H_AXIS, V_AXIS } from "@/lib/sketch/model";
import { ORIGIN, type TreeNode } from "./rows";

const offerOf = ({ plane, line }: Form): TreeNode["offer"] => (plane ? "plane" : line ? "line" : "point");

function membersFor(kind: InputKind): TreeNode[] {
  return [...ORIGIN_ELEMENTS]
    .filter(([, { form }]) => INPUT_KINDS[kind].read?.(form))
    .map(([id, { form }]) => ({
      id,
      name: AXIS_SYSTEM_MEMBERS.get(id)!.name,
      offer: offerOf(form),
      children: [],
    }));
}

function elementsFor(part: PartReader, sketch: string, kind: InputKind): TreeNode[] {
  const takesLines = kind === "line" || kind === "direction";
  if (!takesLines && kind !== "point" && kind !== "curve") return [];
  const axes = takesLines ? [H_AXIS, V_AXIS] : [];
  return [
    ...axes.map((axis) => ({ id: parameterId(sketch, axis), name: `${axis.toUpperCase()} axis` })),
    ...childrenOf(part, sketch, "element").filter(
      ({ element }) => (element.shape === "point") === (kind === "point"),
    ),
  ].map(({ id, name }) => ({ id, name, offer: kind === "point" ? "point" : "line", children: [] }));
}

/** While an input asks, the tree also lists what it could take of the origin, of axis systems and of sketches. */
export function withOffers(
  part: PartReader,
  nodes: readonly TreeNode[],
  kind: InputKind | undefined,
): readonly TreeNode[] {
  if (!kind || !INPUT_KINDS[kind].read) return nodes;
  const members = membersFor(kind);
  return nodes.map((node) => {
    const { id, item, children } = node;
    if (id === ORIGIN)
      return { ...node, children: [...children, ...members.filter(({ offer }) => offer !== "plane")] };
    if (item?.kind !== "feature" || item.declaration.yields === "solid")
      return { ...node, children: withOffers(part, children, kind) };
    const offered =
      item.declaration.type === "axisSystem"
        ? members.map((member) => ({ ...member, id: parameterId(id, member.id) }))
        : item.declaration.yields === "sketch"
          ? elementsFor(part, id, kind)
          : [];
    return { ...node, children: [...children, ...offered], startsClosed: children.length === 0 };
  });
}
