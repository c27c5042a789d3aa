import type { Id } from "./fields";

/**
 * Two people may each move a set into the other's. Given each set's stored parent, this picks the set with the
 * lowest id from every such loop, which is then read as lying at the top.
 */
export function loopHeads(parents: ReadonlyMap<Id, Id>): Set<Id> {
  const heads = new Set<Id>();
  const seen = new Set<Id>();
  for (const start of parents.keys()) {
    const trail: Id[] = [];
    let at: Id | undefined = start;
    for (; at !== undefined && !seen.has(at); at = parents.get(at)) {
      seen.add(at);
      trail.push(at);
    }
    const from = at === undefined ? -1 : trail.indexOf(at);
    if (from >= 0) heads.add(trail.slice(from).reduce((lowest, id) => (id < lowest ? id : lowest)));
  }
  return heads;
}
