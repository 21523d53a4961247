// The workers that all parallel jobs share. They serve one job at a time, the latest.
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import type * as threads from "node:worker_threads";
import { ownFile } from "../own-files.js";
import { type Assignment, IS_CLOSED, sharedIntegers, tellWorkers } from "./board.js";
import { maxThreads } from "./max-threads.js";

/** The build makes it of `src/algorithms/kernel-worker.ts`. */
const ENTRY = "kernel-worker.js";

/** A worker takes about as long to start as this many steps. */
const STEPS_PER_WORKER = 10_000_000;

interface Member {
  readonly worker: threads.Worker;
  /** The worker sets this as it ends, since a busy caller hears no events. */
  readonly hasLeft: Int32Array;
}

const members: Member[] = [];
let currentCounters: Int32Array | undefined;
let hasFailed = false;

/** How many workers a job of so many steps should get, beside the caller. */
export function workerCountFor(steps: number): number {
  const worthwhile = Math.floor(steps / STEPS_PER_WORKER);
  // A bundle has no such file, and nor has the TypeScript source.
  if (worthwhile === 0 || hasFailed || !ownFile(ENTRY, import.meta.url)) return 0;
  return Math.min(worthwhile, (maxThreads() ?? availableParallelism()) - 1);
}

/** Calls the workers off their last job, and sends so many to this one. */
export function assign(job: Omit<Assignment, "seat">, workerCount: number): void {
  if (currentCounters) tellWorkers(currentCounters, IS_CLOSED, 1);
  currentCounters = job.board.counters;
  try {
    for (let seat = 0; seat < workerCount; seat++) {
      if (!members[seat] || Atomics.load(members[seat].hasLeft, 0) === 1) members[seat] = hire();
      members[seat].worker.postMessage({ ...job, seat } satisfies Assignment);
    }
  } catch {
    // A permission model or a limit on processes can forbid threads.
    hasFailed = true;
  }
}

function hire(): Member {
  const entry = ownFile(ENTRY, import.meta.url)!;
  // Most programs start no worker, and need not wait for the module to load.
  const { Worker } = createRequire(entry)("node:worker_threads") as typeof threads;
  const hasLeft = sharedIntegers(1);
  // The caller's flags, such as --input-type, may not suit a worker.
  const worker = new Worker(entry, { workerData: hasLeft, execArgv: [] });
  worker.on("error", () => (hasFailed = true));
  worker.on("exit", () => Atomics.store(hasLeft, 0, 1));
  worker.unref();
  return { worker, hasLeft };
}
