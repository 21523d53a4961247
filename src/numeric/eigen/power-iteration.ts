import type { Report } from "../../platform/progress.js";
import type { IterationSettings, Multiply } from "./lanczos.js";
import { addMultiple, divide, largest } from "../vectors.js";

/**
 * The leading eigenvector of a matrix without negative entries, with a largest entry of 1, or
 * undefined if it does not settle. Each step keeps a part of the old vector, or the entries would
 * go round a cycle for ever.
 */
export function powerIteration(
  multiply: Multiply,
  start: Float64Array,
  { tol, maxIterations }: IterationSettings,
  report?: Report,
): Float64Array | undefined {
  let vector = start.slice();
  let next = new Float64Array(start.length);
  for (let round = 0; round < maxIterations; round++) {
    multiply(vector, next);
    addMultiple(next, largest(next) / 2, vector);
    divide(next, largest(next));
    addMultiple(vector, -1, next);
    const change = largest(vector.map(Math.abs));
    if (change <= tol && next.includes(1)) return next;
    report?.(Math.max(0, Math.log(change) / Math.log(tol)), 1);
    [vector, next] = [next, vector];
  }
  return undefined;
}
