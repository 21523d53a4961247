import type { PicturePromise } from "../../render/picture-promise.js";
import {
  type GofDistribution,
  type GofStatistic,
  shownRows,
  summarizeDraws,
} from "../../src/ergm/goodness-of-fit.js";
import { flag, optional, text } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { INSPECT } from "../../src/table/print.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import { aligned, formatP, numberColumn, wholeTable } from "./formatting.js";

/** One value of a distribution, with its count in the graph and in the graphs drawn. */
export interface GofRow<Value = number | string> {
  value: Value;
  /** Where dyads are missing, the mean over ways to fill them in. */
  observed: number;
  min: number;
  mean: number;
  max: number;
  /** Twice the smaller of the shares of draws at most and at least `observed`, up to 1. */
  p: number;
}

export interface GofPlotOptions extends ChartOptions {
  /** Shows each share as log-odds, which brings out the rare values. False by default. */
  logOdds?: boolean;
}

export type UsualGofStatistic = Exclude<GofStatistic, "dspartners" | "triadcensus">;

/**
 * The goodness of fit of an ERGM: a frame for each statistic that was asked for. By default an
 * undirected graph has `degree`, and a directed one `idegree` and `odegree`.
 */
export type ErgmGof<Statistic extends GofStatistic = UsualGofStatistic> = GofReport & {
  readonly [Name in Statistic]: DataFrame<
    GofRow<Name extends "triadcensus" | "model" ? string : number>
  >;
};

/** What the frames of an {@link ErgmGof} come with. */
export class GofReport {
  /** The statistics that have a frame. */
  readonly statistics: readonly GofStatistic[];
  readonly #all: readonly GofDistribution[];

  /** @internal */
  constructor(all: readonly GofDistribution[]) {
    this.#all = all;
    this.statistics = Object.freeze(all.map(({ statistic }) => statistic));
    for (const one of all) {
      const frame = frameOf({ value: one.values, ...summarizeDraws(one) });
      Object.assign(this, { [one.statistic]: frame });
    }
    Object.freeze(this);
  }

  /**
   * Draws a box plot of the draws for each statistic, with the observed values as a line.
   * @example await (await friends.gofErgm((t) => [t.edges()], [-1], { seed: 1 })).plot()
   */
  plot(options?: GofPlotOptions): PicturePromise {
    const readers = { logOdds: optional(flag, false), title: optional(text, "Goodness of fit") };
    return promiseChart("plot", options, readers, ({ plotGoodness }, settings) =>
      plotGoodness(this.#all, settings.logOdds, settings),
    );
  }

  /** The tables, without the empty rows at their ends. */
  toString(): string {
    return this.#all
      .map((one) => `Goodness of fit: ${one.statistic}\n${tableOf(shownRows(one))}`)
      .join("\n\n");
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

function tableOf(goodness: GofDistribution): string {
  const { p, ...counts } = summarizeDraws(goodness);
  return wholeTable([
    ["value", goodness.values],
    ...Object.entries(counts).map(([name, all]) =>
      numberColumn(
        name,
        all.map((count) => Number(count.toFixed(2))),
        2,
      ),
    ),
    aligned(
      "p",
      p.map((share) => (share === 0 ? formatP(0, goodness.draws[0].length) : share.toFixed(2))),
    ),
  ]);
}
