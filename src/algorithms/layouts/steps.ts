// Long work is a generator that yields the share that is done, so that it can run either way.
import { Pacer, runToEnd } from "../../platform/pacer.js";
import { type ProgressOptions, type Report, withProgress } from "../../platform/progress.js";

export type Steps<Result> = Generator<number, Result, void>;

export interface Monitoring extends ProgressOptions {
  readonly signal?: AbortSignal;
}

/** Steps that make up a `share` of some larger work, of which `start` is done. */
export function* partOfWork<Result>(
  steps: Steps<Result>,
  start: number,
  share: number,
): Steps<Result> {
  let step = steps.next();
  while (!step.done) {
    yield start + share * step.value;
    step = steps.next();
  }
  return step.value;
}

export function runSteps<Result>(steps: Steps<Result>, { onProgress }: ProgressOptions): Result {
  return withProgress("layout", onProgress, (report) => runToEnd(withReports(steps, report)));
}

/** Lets other work run meanwhile, and stops at a signal. */
export async function runStepsAsync<Result>(
  steps: Steps<Result>,
  { signal, onProgress }: Monitoring,
): Promise<Result> {
  const pacer = new Pacer(signal);
  return withProgress("layout", onProgress, (report) => pacer.drive(withReports(steps, report)));
}

function* withReports<Result>(steps: Steps<Result>, report: Report): Generator<void, Result> {
  let step = steps.next();
  while (!step.done) {
    yield report(Math.min(99, Math.floor(step.value * 100)), 100);
    step = steps.next();
  }
  return step.value;
}
