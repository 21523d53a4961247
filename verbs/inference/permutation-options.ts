import { onProgress, type ProgressOptions } from "../../src/platform/progress.js";
import { checkLimit, MAX_CELLS } from "../../src/support/limits.js";
import { optional, type Reader, wholeNumber } from "../../src/support/options.js";
import { seed } from "../../src/support/random.js";

/** What every test by random replicates takes. */
export interface PermutationOptions extends ProgressOptions {
  /** The number of replicates: 1000 by default. */
  reps?: number;
  /** Makes the result repeatable: a new one each time by default. */
  seed?: number;
}

const reps: Reader<number> = (value, name) => {
  const count = wholeNumber(1)(value, name);
  checkLimit(count, MAX_CELLS / 10, "replicate", "Lower reps.");
  return count;
};

export const PERMUTATION_OPTIONS = { reps: optional(reps, 1000), seed, onProgress };
