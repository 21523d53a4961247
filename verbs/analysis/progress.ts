import { type ProgressOptions, type Report, withProgress } from "../../src/platform/progress.js";

/** Like {@link withProgress}, for a search that may end early: its last report says it is done. */
export function tracked<Result>(
  task: string,
  listener: ProgressOptions["onProgress"],
  work: (report: Report) => Result,
): Result {
  return withProgress(task, listener, (report) => {
    let [lastDone, lastTotal] = [0, 1];
    const result = work((done, total) => {
      lastDone = Math.min(done, total);
      report(lastDone, (lastTotal = total));
    });
    if (lastDone !== lastTotal) report(lastTotal, lastTotal);
    return result;
  });
}
