import { statisticNames } from "../../../src/ergm/model.js";
import type { Scope } from "../../../src/ergm/sampling/proposals.js";
import { simulate, type SimulatedGraphs } from "../../../src/ergm/simulate.js";
import { columnsOf, mean, standardDeviation } from "../../../src/numeric/moments.js";
import { Pacer } from "../../../src/platform/pacer.js";
import { type Report, withProgress } from "../../../src/platform/progress.js";
import { ErgmSimulation } from "../../results/ergm-simulation.js";
import { drawnGraph } from "../redrawn-graphs.js";
import type { ModelOnGraph } from "./model-on-graph.js";
import type { RunSettings } from "./options.js";

export function draw(
  { model, edges }: ModelOnGraph,
  coefficients: readonly number[],
  { count, scope, report }: { count: number; scope: Scope; report: Report },
  { control, threads, seed, signal }: RunSettings,
): Promise<SimulatedGraphs> {
  const pacer = new Pacer(signal);
  return simulate({
    model,
    edges,
    coefficients,
    count,
    scope,
    control,
    threads,
    seed,
    pacer,
    report,
  });
}

export function runSimulation<Drawn>(
  modelOnGraph: ModelOnGraph,
  coefficients: readonly number[],
  count: number,
  settings: RunSettings,
): Promise<ErgmSimulation<Drawn>> {
  return withProgress("Drawing from an ERGM", settings.onProgress, async (report) => {
    const drawn = await draw(modelOnGraph, coefficients, { count, scope: "all", report }, settings);
    const names = statisticNames(modelOnGraph.model.terms);
    const statistics = columnsOf(drawn.rows).map((values, at) => {
      return { name: names[at], values, mean: mean(values), sd: standardDeviation(values) };
    });
    const makeGraphs = (): Drawn[] =>
      drawn.graphs.map((edges) => drawnGraph(modelOnGraph.record, edges));
    return new ErgmSimulation(statistics, makeGraphs);
  });
}
