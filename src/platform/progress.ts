import { callback, optional } from "../support/options.js";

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
const ERASE_LINE = "\r\u001B[K";

/**
 * Runs work, synchronous or not, whose reports go to the listener or else to a terminal. A search
 * may end early, so the last report says that all is done.
 */
export function withProgress<Result>(
  task: string,
  listener: ProgressOptions["onProgress"],
  work: (report: Report) => Result,
): Result {
  const meter = new ProgressMeter(task, listener);
  let result: Result | undefined;
  try {
    result = work(meter.report);
    if (!(result instanceof Promise)) return meter.finish(result);
    return result.then((value) => meter.finish(value)).finally(() => meter.erase()) as Result;
  } finally {
    if (!(result instanceof Promise)) meter.erase();
  }
}

class ProgressMeter {
  readonly #task: string;
  readonly #listener: ProgressOptions["onProgress"];
  readonly #terminal = globalThis.process?.stderr?.isTTY ? process.stderr : undefined;
  #due: number;
  #total = 1;
  #isDone = false;
  #isDrawn = false;

  constructor(task: string, listener: ProgressOptions["onProgress"]) {
    this.#task = task;
    this.#listener = listener;
    this.#due = listener ? 0 : Date.now() + QUIET_MILLISECONDS;
  }

  readonly report: Report = (done, total) => {
    if (!this.#listener && !this.#terminal) return;
    this.#total = total;
    this.#isDone = done >= total;
    if (Date.now() < this.#due && !(this.#listener && this.#isDone)) return;
    this.#due = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
    if (this.#listener) {
      return this.#listener({ task: this.#task, done: Math.min(done, total), total });
    }
    this.#terminal?.write(`${ERASE_LINE}${this.#task} ${bar(done / total)}`);
    this.#isDrawn = true;
  };

  finish<Result>(result: Result): Result {
    if (!this.#isDone) this.report(this.#total, this.#total);
    return result;
  }

  erase(): void {
    if (this.#isDrawn) this.#terminal?.write(ERASE_LINE);
  }
}

function bar(share: number): string {
  const bounded = Math.min(1, share || 0);
  const filled = "#".repeat(Math.round(bounded * BAR_WIDTH));
  return `[${filled.padEnd(BAR_WIDTH, "-")}] ${Math.floor(bounded * 100)}%`;
}
