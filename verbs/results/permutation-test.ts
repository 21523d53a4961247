import type { PicturePromise } from "../../render/picture-promise.js";
import type { NullDistribution } from "../../src/stats/permutation/null-distribution.js";
import { counted } from "../../src/support/messages.js";
import { optional, text } from "../../src/support/options.js";
import { INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import { brief, formatP } from "./formatting.js";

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
  constructor(name: string, distribution: NullDistribution) {
    this.#name = name;
    this.#defined = distribution.defined;
    this.observed = distribution.observed;
    this.replicates = Object.freeze(Array.from(distribution.replicates));
    this.mean = distribution.mean;
    this.sd = distribution.sd;
    this.pGreaterEqual = distribution.upper;
    this.pLessEqual = distribution.lower;
    Object.freeze(this);
  }

  /**
   * Draws the null distribution, with a line at the observed value.
   * @example await friends.cugTest((g) => g.getTransitivity(), { reps: 100, seed: 1 }).plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    const distribution = { label: "Statistic", observed: this.observed, replicates: this.#defined };
    const title = optional(text, this.#name);
    return promiseChart("plot", options, { title }, ({ plotNulls }, settings) =>
      plotNulls([distribution], settings),
    );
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
