import { availableParallelism } from "node:os";
import { ownFile } from "./own-files.js";
import { maxThreads } from "./threads/max-threads.js";
import { startPool } from "./worker-pool.js";

/** Worker threads that run segments of Markov chains. */
export interface Pool {
  run(task: unknown): Promise<unknown>;
  destroy(): Promise<void>;
}

/** The build makes it of `src/ergm/sampling/chain-worker.ts`. */
const ENTRY = "chain-worker.js";

/** Starts threads that each get a copy of `data`, or gives undefined where there can be none. */
export async function openPool(
  data: unknown,
  wanted: number | undefined,
  chainCount: number,
): Promise<Pool | undefined> {
  const threads = Math.min(wanted ?? availableParallelism(), maxThreads() ?? Infinity, chainCount);
  const entry = ownFile(ENTRY, import.meta.url);
  // A bundle has no such file, and nor has the TypeScript source.
  if (threads < 2 || !entry) return undefined;
  try {
    return await startPool({
      filename: entry.href,
      minThreads: threads,
      maxThreads: threads,
      workerData: data,
    });
  } catch {
    // Node's permission model can forbid threads.
    return undefined;
  }
}
