import type { Picture } from "../../render/picture.js";
import type { Comparison } from "../../src/ergm/fitting/importance-sample.js";
import {
  autocorrelationOf,
  CHAIN_COUNT,
  effectiveSize,
  scaleReduction,
} from "../../src/ergm/sampling/mixing.js";
import { columnsOf, mean, meanRow, moved, variance } from "../../src/numeric/moments.js";
import { within } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { INSPECT } from "../../src/table/print.js";
import { loadPlots } from "../graph/late-parts.js";
import type { TitleOptions } from "../graph/measure-options.js";
import { frameOfRows } from "../inference/ergm/simulation.js";
import { aligned, titleFrom, wholeTable } from "./formatting.js";

const MOST_LAGS = 20;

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
  constructor({ parameters, projected, gap, sample }: Comparison) {
    const target = moved(meanRow(projected), 1, gap);
    const rows = projected.map((row) => moved(row, -1, target));
    const [term, series] = [parameters.free.map(({ name }) => name), columnsOf(rows)];
    const correlations = series.map((all) => range(MOST_LAGS + 1).map(autocorrelationOf(all)));
    this.summary = frameOf({
      term,
      mean: series.map(mean),
      sd: series.map((all) => Math.sqrt(variance(all))),
      effective_size: series.map((all) => effectiveSize(all)),
      autocorrelation: correlations.map((all) => all[1]),
      r_hat: series.map((all) => scaleReduction(all)),
    });
    this.draws = frameOfRows(term, rows);
    this.autocorrelation = frameOf({
      term: term.flatMap((name, at) => correlations[at].map(() => name)),
      lag: correlations.flatMap((all) => [...all.keys()]),
      autocorrelation: correlations.flat(),
    });
    this.interval = sample.interval;
    Object.freeze(this);
  }

  /**
   * Draws the trace and the density of each statistic, chain by chain.
   * @example
   * await (await graph.fitErgm((t) => [t.edges(), t.mutual()], { seed: 1 })).diagnostics().plot()
   */
  plot(options?: TitleOptions): Promise<Picture> {
    return within("plot", async () => {
      const title = titleFrom(options) ?? "Statistics of the draws, less the observed ones";
      const series = this.draws.columnNames.map((name) => ({
        name,
        values: Float64Array.from(this.draws.column(name)),
      }));
      const { plotChains } = await loadPlots();
      return plotChains(series, this.chains, title);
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
