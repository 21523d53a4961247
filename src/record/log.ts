/** One step in the making of a graph. Entries form a linked list, newest first. */
export class LogEntry {
  readonly version: number;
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
  ) {
    this.#previous = previous;
    this.version = (previous?.version ?? 0) + 1;
    this.verb = verb;
    this.time = time;
    this.nodeCount = nodeCount;
    this.edgeCount = edgeCount;
  }

  /** The last `count` steps up to this one, or all of them, oldest first. */
  history(count: number = Infinity): LogEntry[] {
    const entries: LogEntry[] = [this];
    for (let entry = this.#previous; entry && entries.length < count; entry = entry.#previous) {
      entries.push(entry);
    }
    return entries.reverse();
  }
}
