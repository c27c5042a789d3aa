/** Keeps the most recently used entries whose weights fit in `capacity`, and always the newest. */
export class BoundedCache<T> {
  private readonly entries = new Map<string, { value: T; weight: number }>();
  private load = 0;

  constructor(
    private readonly capacity: number,
    private readonly free?: (value: T) => void,
  ) {}

  get(key: string): T | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: T, weight = 1): T {
    this.evict(key);
    for (const oldest of this.entries.keys()) {
      if (this.load + weight <= this.capacity) break;
      this.evict(oldest);
    }
    this.entries.set(key, { value, weight });
    this.load += weight;
    return value;
  }

  private evict(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    this.load -= entry.weight;
    this.free?.(entry.value);
  }
}
