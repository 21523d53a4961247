import {
  compareWithDraws,
  type GofDistribution,
  type GofStatistic,
} from "../../../src/ergm/goodness-of-fit.js";
import type { SampleSpace } from "../../../src/ergm/sample-space.js";
import { Pacer } from "../../../src/platform/pacer.js";
import { withProgress } from "../../../src/platform/progress.js";
import { GraphError } from "../../../src/support/errors.js";
import { checkLimit, MAX_CELLS } from "../../../src/support/limits.js";
import { show } from "../../../src/support/messages.js";
import {
  anything,
  invalid,
  optional,
  type OptionsOf,
  readOptions,
} from "../../../src/support/options.js";
import { type ErgmGof, GofReport } from "../../results/gof-report.js";
import { readCoefficients } from "./coefficients.js";
import { constrain, type ModelOnGraph } from "./model-on-graph.js";
import { constraints, GOF_OPTIONS } from "./options.js";
import { draw } from "./simulation.js";

function statisticsFor(
  { directed }: SampleSpace,
  given: GofStatistic[] | undefined,
): GofStatistic[] {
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
  modelOnGraph: ModelOnGraph,
  coefficients: readonly number[],
  settings: OptionsOf<typeof GOF_OPTIONS>,
): Promise<ErgmGof<Statistic>> {
  const { model, edges } = modelOnGraph;
  const { nsim: count, unconditional, onProgress, signal } = settings;
  const statistics = statisticsFor(model.space, settings.statistics);
  checkLimit(count * model.space.nodeCount * statistics.length, MAX_CELLS, "count", "Lower nsim.");
  return withProgress("Goodness of fit", onProgress, async (report) => {
    const drawing = { count, report: (done: number) => report(done, 2 * count) };
    const scope = unconditional ? "all" : "missing";
    const { graphs } = await draw(modelOnGraph, coefficients, { ...drawing, scope }, settings);
    const filling = { count, scope: "missing", report: () => {} } as const;
    const isWhole = model.missing.from.length === 0;
    const filled = isWhole
      ? [edges]
      : (await draw(modelOnGraph, coefficients, filling, settings)).graphs;
    const all: GofDistribution[] = [];
    for (const statistic of statistics) {
      const work = compareWithDraws(statistic, model, filled, graphs);
      all.push(await new Pacer(signal).drive(work));
      report(count + Math.floor((count * all.length) / statistics.length), 2 * count);
    }
    return new GofReport(all) as ErgmGof<Statistic>;
  });
}

/** The goodness of a fit, or of its terms with other coefficients or constraints. */
export function runFitGof<Statistic extends GofStatistic>(
  fitted: ModelOnGraph,
  estimates: readonly number[],
  options: unknown,
): Promise<ErgmGof<Statistic>> {
  const settings = readOptions(options, {
    ...GOF_OPTIONS,
    coef: anything,
    constraints: optional(constraints),
  });
  const modelOnGraph = settings.constraints ? constrain(fitted, settings.constraints) : fitted;
  return runGof(modelOnGraph, readCoefficients(fitted.model, settings.coef ?? estimates), settings);
}
