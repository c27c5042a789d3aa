export interface LogEntry {
  readonly partId: string;
  /** A Yjs update. */
  readonly update: Uint8Array;
}

/** Everything that the server keeps. A write is durable once its promise resolves. */
export interface Store {
  createPart(id: string, snapshot: Uint8Array): Promise<void>;
  hasPart(id: string): Promise<boolean>;
  /** The part's snapshot, then the updates logged since. */
  loadPart(id: string): Promise<Uint8Array[]>;
  /** Commits all of the entries, or none. */
  append(entries: readonly LogEntry[]): Promise<void>;
  /** Folds the part's log into its snapshot, and returns the new size. Others may append and load meanwhile. */
  compact(id: string, merge: (updates: Uint8Array[]) => Uint8Array): Promise<number>;
  close(): Promise<void>;
}
