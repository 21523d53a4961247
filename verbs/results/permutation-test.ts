import type { Picture } from "../../render/picture.js";
import { mean, tailShares, variance } from "../../src/numeric/moments.js";
import { GraphError, within } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import { warn } from "../../src/support/warnings.js";
import { INSPECT } from "../../src/table/print.js";
import { loadPlots } from "../graph/late-parts.js";
import type { TitleOptions } from "../graph/measure-options.js";
import { brief, formatP, titleFrom } from "./formatting.js";

/** An observed statistic beside its distribution under a null hypothesis. */
export class PermutationTest {
  readonly observed: number;
  /** The statistic of each replicate. Those that are NaN are left out of the other fields. */
  readonly replicates: readonly number[];
  readonly mean: number;
  readonly sd: number;
  /** The share of replicates that are at least the observed value. */
  readonly pGreaterEqual: number;
  /** The share of replicates that are at most the observed value. */
  readonly pLessEqual: number;
  readonly #name: string;
  readonly #defined: Float64Array;

  /** @internal */
  constructor(name: string, observed: number, replicates: Float64Array) {
    this.#name = name;
    this.#defined = definedOf(replicates);
    this.observed = observed;
    this.replicates = Object.freeze(Array.from(replicates));
    this.mean = mean(this.#defined);
    this.sd = Math.sqrt(variance(this.#defined));
    [this.pGreaterEqual, this.pLessEqual] = tailShares(this.#defined, observed);
    Object.freeze(this);
  }

  /**
   * Draws the null distribution, with a line at the observed value.
   * @example await friends.cugTest((g) => g.getTransitivity(), { reps: 100, seed: 1 }).plot()
   */
  plot(options?: TitleOptions): Promise<Picture> {
    return within("plot", async () => {
      const title = titleFrom(options) ?? this.#name;
      const { plotNulls } = await loadPlots();
      return plotNulls(
        [{ label: "Statistic", observed: this.observed, replicates: this.#defined }],
        title,
      );
    });
  }

  toString(): string {
    const reps = this.#defined.length;
    return [
      `${this.#name}, ${counted(reps, "replicate")}`,
      `observed: ${brief(this.observed)}`,
      `null distribution: mean ${brief(this.mean)}, sd ${brief(this.sd)}`,
      `P(X >= observed): ${formatP(this.pGreaterEqual, reps)}`,
      `P(X <= observed): ${formatP(this.pLessEqual, reps)}`,
    ].join("\n");
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

function definedOf(replicates: Float64Array): Float64Array {
  const defined = replicates.filter((value) => !Number.isNaN(value));
  const all = counted(replicates.length, "replicate");
  const found = `the statistic is NaN in ${replicates.length - defined.length} of ${all}`;
  if (defined.length === 0) {
    throw new GraphError("invalidValue", `${found}. Choose one that random graphs have too.`);
  }
  if (defined.length < replicates.length) warn("estimation", `${found}, which are left out.`);
  return defined;
}
