import type { Options, Tinypool } from "tinypool";

export async function startPool(options: Options): Promise<Tinypool> {
  const { Tinypool } = await import("tinypool");
  return new Tinypool({
    ...options,
    // The parent's flags, such as --input-type, may be ones that a worker refuses.
    execArgv: [],
    // Deno's workers never see a message that arrives while they wait on an atomic.
    useAtomics: !("Deno" in globalThis),
  });
}

let pool: Promise<Tinypool> | undefined;

/**
 * Leaves this thread free. The signal ends the worker, wherever it has got to. Where the worker's
 * entry is not there, as in a bundle, `runHere` does the job.
 */
export async function runInPool<Result>(
  entry: URL | undefined,
  job: unknown,
  signal: AbortSignal | undefined,
  runHere: () => Promise<Result>,
): Promise<Result> {
  if (entry === undefined) {
    const result = await runHere();
    signal?.throwIfAborted();
    return result;
  }
  // Graphviz recurses along the longest path.
  pool ??= startPool({ minThreads: 0, resourceLimits: { stackSizeMb: 64 } });
  return (await pool).run(job, { filename: entry.href, signal }) as Promise<Result>;
}
