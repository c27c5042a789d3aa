import type { Id } from "./fields";

interface Group {
  readonly ids: Id[];
  readonly orders: string[];
}

interface Membership {
  readonly key: string;
  readonly order: string;
}

const NONE: readonly Id[] = [];

/** Ids in groups, each sorted by order and then id. An id is in one group at most. */
export class SortedGroups {
  private readonly groups = new Map<string, Group>();
  private readonly memberships = new Map<Id, Membership>();

  /** `changed` hears of each group that gains or loses an id, and of the id that stood next after it. */
  constructor(private readonly changed: (key: string, next: Id | undefined) => void) {}

  /** The array is live: copy it before changing the part. */
  get(key: string): readonly Id[] {
    return this.groups.get(key)?.ids ?? NONE;
  }

  previous(id: Id): Id | undefined {
    const member = this.memberships.get(id);
    const group = member && this.groups.get(member.key);
    return group?.ids[position(group, id, member?.order ?? "") - 1];
  }

  /** Puts an id into a group, or into none, and says whether it moved. */
  place(id: Id, key: string | undefined, order: string): boolean {
    const old = this.memberships.get(id);
    if (old?.key === key && (!old || old.order === order)) return false;
    if (old) this.remove(id, old);
    if (key !== undefined) this.insert(id, { key, order });
    return true;
  }

  private remove(id: Id, { key, order }: Membership): void {
    const group = this.groups.get(key);
    if (!group) return;
    const at = position(group, id, order);
    group.ids.splice(at, 1);
    group.orders.splice(at, 1);
    if (group.ids.length === 0) this.groups.delete(key);
    this.memberships.delete(id);
    this.changed(key, group.ids[at]);
  }

  private insert(id: Id, member: Membership): void {
    const group = this.groups.get(member.key) ?? { ids: [], orders: [] };
    const at = position(group, id, member.order);
    group.ids.splice(at, 0, id);
    group.orders.splice(at, 0, member.order);
    this.groups.set(member.key, group);
    this.memberships.set(id, member);
    this.changed(member.key, group.ids[at + 1]);
  }
}

function position({ ids, orders }: Group, id: Id, order: string): number {
  let low = 0;
  let high = ids.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = orders[middle] ?? "";
    if (other < order || (other === order && (ids[middle] ?? "") < id)) low = middle + 1;
    else high = middle;
  }
  return low;
}
