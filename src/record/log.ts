/** One step in the making of a graph. Entries form a linked list, newest first. */
export class LogEntry {
  readonly version: number;
  /** Empty in the entry that stands for forgotten steps. */
  readonly verb: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly #previous: LogEntry | undefined;

  constructor(
    previous: LogEntry | undefined,
    verb: string,
    nodeCount: number,
    edgeCount: number,
    time: number = Date.now(),
    version: number = (previous?.version ?? 0) + 1,
  ) {
    this.#previous = previous;
    this.version = version;
    this.verb = verb;
    this.time = time;
    this.nodeCount = nodeCount;
    this.edgeCount = edgeCount;
  }

  /** Stands for the steps up to this version, so that the next knows its number and its changes. */
  static forgotten({ version, nodeCount, edgeCount }: LogPosition): LogEntry {
    return new LogEntry(undefined, "", nodeCount, edgeCount, 0, version);
  }

  get previous(): LogEntry | undefined {
    return this.#previous;
  }

  /** The last `count` steps up to this one, or all that are kept, oldest first. */
  history(count: number = Infinity): LogEntry[] {
    const entries: LogEntry[] = [this];
    for (
      let entry = this.#previous;
      entry?.verb && entries.length < count;
      entry = entry.#previous
    ) {
      entries.push(entry);
    }
    return entries.reverse();
  }

  /** A copy of the last `count` steps, which lets the earlier ones be collected. */
  shortened(count: number): LogEntry {
    const kept = this.history(count);
    const before = kept[0].#previous;
    if (before === undefined) return this;
    return kept.reduce(
      (previous, step) =>
        new LogEntry(previous, step.verb, step.nodeCount, step.edgeCount, step.time),
      LogEntry.forgotten(before),
    );
  }
}

export type LogPosition = Pick<LogEntry, "version" | "nodeCount" | "edgeCount">;
