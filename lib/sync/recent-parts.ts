export interface RecentPart {
  readonly id: string;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly openedAt: number;
}

const KEY = "keyway.recent-parts";
const MAX_PARTS = 500;

function isRecentPart(entry: Partial<RecentPart> | null): entry is RecentPart {
  return (
    typeof entry?.id === "string" && typeof entry.name === "string" && typeof entry.openedAt === "number"
  );
}

/** The parts opened in this browser, latest first. There are none where storage is forbidden. */
export function recentParts(): RecentPart[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? "[]");
    return Array.isArray(stored) ? stored.filter(isRecentPart) : [];
  } catch {
    return [];
  }
}

function replace(id: string, entries: RecentPart[]): void {
  const parts = [...entries, ...recentParts().filter((part) => part.id !== id)];
  try {
    localStorage.setItem(KEY, JSON.stringify(parts.slice(0, MAX_PARTS)));
  } catch {
    // Storage is forbidden or full. The part is still at its link.
  }
}

export function rememberPart({ id, name }: Pick<RecentPart, "id" | "name">): void {
  replace(id, [{ id, name, openedAt: Date.now() }]);
}

export function forgetPart(id: string): void {
  replace(id, []);
}
