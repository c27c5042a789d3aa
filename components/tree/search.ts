import type { TreeNode } from "./rows";

/** The nodes whose names hold every word of the query, with those above them. */
export function matching(nodes: readonly TreeNode[], query: string): TreeNode[] {
  const words = query.toLowerCase().split(/\s+/);
  return nodes.flatMap((node) => {
    const children = matching(node.children, query);
    const isMatch = words.every((word) => node.name.toLowerCase().includes(word));
    return isMatch || children.length > 0 ? [{ ...node, children, isMatch, startsClosed: false }] : [];
  });
}
