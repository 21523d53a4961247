import { etaOf } from "../../../src/ergm/parameterization.js";
import { conditionalProbabilities, listFreeDyads, tieShares } from "../../../src/ergm/predict.js";
import { keepsEdgeCount, type TieList } from "../../../src/ergm/sample-space.js";
import { Pacer } from "../../../src/platform/pacer.js";
import { withProgress } from "../../../src/platform/progress.js";
import { idsAt } from "../../../src/record/lookup.js";
import { GraphError } from "../../../src/support/errors.js";
import {
  flag,
  optional,
  type OptionsOf,
  readOptions,
  warnOfUnusedOptions,
  wholeNumber,
} from "../../../src/support/options.js";
import { type DataFrame, frameOf } from "../../../src/table/data-frame.js";
import { markAsNodeIds } from "../../../src/table/origins.js";
import type { ModelOnGraph } from "./model-on-graph.js";
import { type ErgmRunOptions, RUN_OPTIONS, type RunSettings } from "./options.js";
import { draw } from "./simulation.js";

export interface ErgmPredictOptions extends ErgmRunOptions {
  /** Given the rest of the graph (the default), or with false as a share of simulated graphs. */
  conditional?: boolean;
  /** The number of graphs to simulate: 1000 by default. */
  nsim?: number;
}

/** The probability of an edge between two nodes. */
export interface ErgmPrediction {
  from: number;
  to: number;
  probability: number;
}

const OPTIONS = {
  conditional: optional(flag, true),
  nsim: optional(wholeNumber(1), 1000),
  ...RUN_OPTIONS,
};

export async function runPrediction(
  modelOnGraph: ModelOnGraph,
  coefficients: readonly number[],
  options: unknown,
): Promise<DataFrame<ErgmPrediction>> {
  const settings = readOptions(options, OPTIONS);
  const { record, model } = modelOnGraph;
  const dyads = listFreeDyads(model);
  if (settings.conditional) {
    warnOfUnusedOptions(
      options,
      ["nsim", "seed", "threads", "control"],
      "predict: a conditional prediction",
    );
  }
  const predict = settings.conditional ? givenTheRest : bySimulation;
  const probability = await predict(modelOnGraph, coefficients, dyads, settings);
  const idsOf = (ends: Int32Array): number[] =>
    markAsNodeIds(idsAt(record.nodes, ends), record.nodes);
  return frameOf({ from: idsOf(dyads.from), to: idsOf(dyads.to), probability });
}

function givenTheRest(
  { model, edges }: ModelOnGraph,
  coefficients: readonly number[],
  dyads: TieList,
  { signal }: RunSettings,
): Promise<Float64Array> {
  if (keepsEdgeCount(model.constraints)) {
    const found = "with edges or degrees kept, the rest of the graph decides each dyad";
    throw new GraphError("invalidArgument", `${found}. Pass conditional: false.`);
  }
  return new Pacer(signal).drive(
    conditionalProbabilities(model, edges, etaOf(model.terms, coefficients), dyads),
  );
}

function bySimulation(
  modelOnGraph: ModelOnGraph,
  coefficients: readonly number[],
  dyads: TieList,
  settings: OptionsOf<typeof OPTIONS>,
): Promise<Float64Array> {
  return withProgress("Predicting from an ERGM", settings.onProgress, async (report) => {
    const { graphs } = await draw(
      modelOnGraph,
      coefficients,
      { count: settings.nsim, scope: "all", report },
      settings,
    );
    return tieShares(modelOnGraph.model, graphs, dyads);
  });
}
