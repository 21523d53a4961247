import type { Picture } from "../../../render/picture.js";
import {
  compareWithDraws,
  type GofStatistic,
  type Goodness,
  shownRows,
} from "../../../src/ergm/goodness-of-fit.js";
import type { Space } from "../../../src/ergm/sample-space.js";
import { mean, tailShares } from "../../../src/numeric/moments.js";
import { largest, smallest } from "../../../src/numeric/vectors.js";
import { Pacer } from "../../../src/platform/pacer.js";
import { withProgress } from "../../../src/platform/progress.js";
import { GraphError, within } from "../../../src/support/errors.js";
import { checkLimit, MAX_CELLS } from "../../../src/support/limits.js";
import { show } from "../../../src/support/messages.js";
import {
  flag,
  invalid,
  optional,
  type OptionsOf,
  readOptions,
  text,
} from "../../../src/support/options.js";
import { type DataFrame, frameOf } from "../../../src/table/data-frame.js";
import { INSPECT } from "../../../src/table/print.js";
import { loadPlots } from "../../graph/late-parts.js";
import type { TitleOptions } from "../../graph/measure-options.js";
import { aligned, formatP, numberColumn, wholeTable } from "../../results/formatting.js";
import type { Subject } from "./model-on-graph.js";
import type { GOF_OPTIONS } from "./options.js";
import { draw } from "./simulation.js";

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

export interface GofPlotOptions extends TitleOptions {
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
  readonly #all: readonly Goodness[];

  /** @internal */
  constructor(all: readonly Goodness[]) {
    this.#all = all;
    this.statistics = Object.freeze(all.map(({ statistic }) => statistic));
    Object.assign(
      this,
      Object.fromEntries(all.map((one) => [one.statistic, frameOf(columnsFor(one))])),
    );
    Object.freeze(this);
  }

  /**
   * Draws a box plot of the draws for each statistic, with the observed values as a line.
   * @example await (await friends.gofErgm((t) => [t.edges()], [-1], { seed: 1 })).plot()
   */
  plot(options?: GofPlotOptions): Promise<Picture> {
    return within("plot", async () => {
      const { logOdds, title } = readOptions(options, {
        logOdds: optional(flag, false),
        title: optional(text, "Goodness of fit"),
      });
      const { plotGoodness } = await loadPlots();
      return plotGoodness(this.#all, logOdds, title);
    });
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

function columnsFor({ values, observed, draws }: Goodness): {
  [Name in keyof GofRow]: readonly GofRow[Name][];
} {
  return {
    value: values,
    observed,
    min: draws.map((all) => smallest(all)),
    mean: draws.map(mean),
    max: draws.map((all) => largest(all, -Infinity)),
    p: draws.map((all, at) => Math.min(1, 2 * Math.min(...tailShares(all, observed[at])))),
  };
}

function tableOf(goodness: Goodness): string {
  const { value, p, ...counts } = columnsFor(goodness);
  return wholeTable([
    ["value", value],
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

function statisticsFor({ directed }: Space, given: GofStatistic[] | undefined): GofStatistic[] {
  const degrees: GofStatistic[] = directed ? ["idegree", "odegree"] : ["degree"];
  const unfit = given?.find((name) => name.endsWith("degree") && !degrees.includes(name));
  if (unfit) {
    const kind = directed ? "a directed" : "an undirected";
    const found = `${kind} graph has no statistic ${show(unfit)}`;
    throw new GraphError("unsuitableGraph", `${found}. Ask for ${degrees.map(show).join(" or ")}.`);
  }
  if (given?.length === 0) throw invalid("statistics", "one name or more", given);
  return [...new Set<GofStatistic>(given ?? [...degrees, "espartners", "distance", "model"])];
}

export function runGof<Statistic extends GofStatistic>(
  subject: Subject,
  coefficients: readonly number[],
  settings: OptionsOf<typeof GOF_OPTIONS>,
): Promise<ErgmGof<Statistic>> {
  const { model, edges } = subject;
  const { nsim: count, unconditional, onProgress, signal } = settings;
  const statistics = statisticsFor(model.space, settings.statistics);
  checkLimit(count * model.space.nodeCount * statistics.length, MAX_CELLS, "count", "Lower nsim.");
  return withProgress("Goodness of fit", onProgress, async (report) => {
    const drawing = { count, report: (done: number) => report(done, 2 * count) };
    const scope = unconditional ? "all" : "missing";
    const { graphs } = await draw(subject, coefficients, { ...drawing, scope }, settings);
    const filling = { count, scope: "missing", report: () => {} } as const;
    const isWhole = model.missing.from.length === 0;
    const filled = isWhole
      ? [edges]
      : (await draw(subject, coefficients, filling, settings)).graphs;
    const all: Goodness[] = [];
    for (const statistic of statistics) {
      const work = compareWithDraws(statistic, model, filled, graphs);
      all.push(await new Pacer(signal).drive(work));
      report(count + Math.floor((count * all.length) / statistics.length), 2 * count);
    }
    return new GofReport(all) as ErgmGof<Statistic>;
  });
}
