import { stopIfAborted } from "../support/abort.js";

const BUSY_MILLISECONDS = 25;

/** Keeps long work in the calling thread from holding up timers, and ends it on a signal. */
export class Pacer {
  readonly #signal: AbortSignal | undefined;
  #due: number = performance.now() + BUSY_MILLISECONDS;

  constructor(signal: AbortSignal | undefined) {
    stopIfAborted(signal);
    this.#signal = signal;
  }

  /** Runs work to its end, and lets the event loop turn in some of its pauses. */
  async drive<Result>(work: Generator<void, Result>): Promise<Result> {
    for (;;) {
      const next = work.next();
      if (performance.now() >= this.#due) {
        await new Promise((resume) => setTimeout(resume));
        this.#due = performance.now() + BUSY_MILLISECONDS;
      }
      stopIfAborted(this.#signal);
      if (next.done) return next.value;
    }
  }

  /** Waits for work in other threads, unless the signal fires first. */
  async wait<Result>(work: Promise<Result>): Promise<Result> {
    const signal = this.#signal;
    let wake = (): void => {};
    const aborted = new Promise<void>((resolve) => (wake = resolve));
    signal?.addEventListener("abort", wake);
    if (signal?.aborted) wake();
    await Promise.race([work, aborted]).finally(() => signal?.removeEventListener("abort", wake));
    stopIfAborted(signal);
    return work;
  }
}

/** Runs work that can pause, without the pauses. */
export function runToEnd<Result>(work: Generator<void, Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}
