import type { PicturePromise } from "../../render/picture-promise.js";
import type { SeriesDiagnostics } from "../../src/ergm/diagnostics.js";
import { CHAIN_COUNT } from "../../src/ergm/sampling/mixing.js";
import { counted } from "../../src/support/messages.js";
import { optional, text } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import { aligned, wholeTable } from "./formatting.js";
import { frameOfColumns } from "./frames.js";

/** How the draws of one statistic mix. */
export interface ErgmMixing {
  term: string;
  /** The mean of the draws less the observed value. It should be a small part of `sd`. */
  mean: number;
  sd: number;
  /** The number of independent draws that they are worth. */
  effective_size: number;
  /** Between one draw and the next. */
  autocorrelation: number;
  /** Gelman and Rubin's ratio, which is near 1 where the chains agree. */
  r_hat: number;
}

/** The last sample of a fit. A curved term shows as the scores of its two coefficients. */
export class ErgmDiagnostics {
  /** One row for each estimated coefficient. */
  readonly summary: DataFrame<ErgmMixing>;
  /** The statistics less their observed values, one chain after another. */
  readonly draws: DataFrame<Record<string, number>>;
  /** Each term's autocorrelation at the lags 0 to 20, counted in draws. */
  readonly autocorrelation: DataFrame<{ term: string; lag: number; autocorrelation: number }>;
  readonly chains: number = CHAIN_COUNT;
  /** The proposals between two draws. */
  readonly interval: number;

  /** @internal */
  constructor(all: readonly SeriesDiagnostics[], interval: number) {
    this.summary = frameOf({
      term: all.map(({ name }) => name),
      mean: all.map(({ mean }) => mean),
      sd: all.map(({ sd }) => sd),
      effective_size: all.map(({ effectiveSize }) => effectiveSize),
      autocorrelation: all.map(({ autocorrelations }) => autocorrelations[1]),
      r_hat: all.map(({ scaleReduction }) => scaleReduction),
    });
    this.draws = frameOfColumns(all.map(({ name, deviations }) => [name, deviations]));
    this.autocorrelation = frameOf({
      term: all.flatMap(({ name, autocorrelations }) => autocorrelations.map(() => name)),
      lag: all.flatMap(({ autocorrelations }) => [...autocorrelations.keys()]),
      autocorrelation: all.flatMap(({ autocorrelations }) => autocorrelations),
    });
    this.interval = interval;
    Object.freeze(this);
  }

  /**
   * Draws the trace and the density of each statistic, chain by chain.
   * @example
   * await (await graph.fitErgm((t) => [t.edges(), t.mutual()], { seed: 1 })).diagnostics().plot()
   */
  plot(options?: ChartOptions): PicturePromise {
    const title = optional(text, "Statistics of the draws, less the observed ones");
    return promiseChart("plot", options, { title }, ({ plotChains }, settings) => {
      const series = this.draws.columnNames.map((name) => ({
        name,
        values: Float64Array.from(this.draws.column(name)),
      }));
      return plotChains(series, this.chains, settings);
    });
  }

  toString(): string {
    const { term, ...numbers } = this.summary.toColumns();
    const columns = Object.entries(numbers).map(([name, all]) =>
      aligned(
        name,
        all.map((value) => value.toFixed(name === "effective_size" ? 0 : 3)),
      ),
    );
    const size = `${counted(this.draws.length, "draw")} from ${this.chains} chains`;
    const table = wholeTable([["term", term], ...columns]);
    return `${size}, ${counted(this.interval, "proposal")} apart\n\n${table}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
