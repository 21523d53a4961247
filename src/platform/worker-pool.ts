import type { Tinypool } from "tinypool";

let pool: Tinypool | undefined;

/** Leaves this thread free. The signal ends the worker, wherever it has got to. */
export async function runInPool<Result>(
  entry: URL,
  job: unknown,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const { Tinypool } = await import("tinypool");
  pool ??= new Tinypool({
    minThreads: 0,
    // The parent's flags, such as --input-type, may be ones that a worker refuses.
    execArgv: [],
    // Graphviz recurses along the longest path.
    resourceLimits: { stackSizeMb: 64 },
  });
  return pool.run(job, { filename: entry.href, signal }) as Promise<Result>;
}
