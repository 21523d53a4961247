import { callback, optional } from "../options.js";

/** How far a long piece of work has come. */
export interface Progress {
  readonly task: string;
  readonly done: number;
  readonly total: number;
}

export interface ProgressOptions {
  /** Hears how far the work has come, in place of the progress bar on a terminal. */
  onProgress?: (progress: Progress) => void;
}

/** How an algorithm tells of its progress. It is cheap enough to call once per node. */
export type Report = (done: number, total: number) => void;

/** Reads the `onProgress` option. */
export const onProgress = optional(callback<(progress: Progress) => void>());

const QUIET_MILLISECONDS = 1000;
const MILLISECONDS_BETWEEN_REPORTS = 100;
const BAR_WIDTH = 30;

/** Runs work, synchronous or not, whose reports go to the listener or else to a terminal. */
export function withProgress<Result>(
  task: string,
  listener: ProgressOptions["onProgress"],
  work: (report: Report) => Result,
): Result {
  const terminal = globalThis.process?.stderr?.isTTY ? process.stderr : undefined;
  let due = listener ? 0 : Date.now() + QUIET_MILLISECONDS;
  let drawn = false;
  const report: Report = (done, total) => {
    if (Date.now() < due && !(listener && done >= total)) return;
    due = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
    if (listener) return listener({ task, done, total });
    terminal?.write(`\r\u001B[K${task} ${bar(done / total)}`);
    drawn = true;
  };
  return andFinally(
    () => work(report),
    () => drawn && terminal?.write("\r\u001B[K"),
  );
}

function bar(share: number): string {
  const bounded = Math.min(1, share || 0);
  const filled = "#".repeat(Math.round(bounded * BAR_WIDTH));
  return `[${filled.padEnd(BAR_WIDTH, "-")}] ${Math.floor(bounded * 100)}%`;
}

function andFinally<Result>(work: () => Result, cleanUp: () => unknown): Result {
  let result: Result | undefined;
  try {
    result = work();
    return result instanceof Promise ? (result.finally(cleanUp) as Result) : result;
  } finally {
    if (!(result instanceof Promise)) cleanUp();
  }
}
