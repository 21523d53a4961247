import { withProgress } from "../../src/platform/progress.js";
import { adjacencyMatrix } from "../../src/record/adjacency-matrix.js";
import { type WeightOptions, weightsAttr } from "../../src/record/weights.js";
import { Dyads } from "../../src/stats/permutation/dyad-vectors.js";
import {
  dataOf,
  linearRegression,
  logisticRegression,
  type Regression,
  type RegressionData,
  replicate,
} from "../../src/stats/regression/regression.js";
import { GraphError } from "../../src/support/errors.js";
import { checkLimit, MAX_CELLS } from "../../src/support/limits.js";
import { show } from "../../src/support/messages.js";
import { invalid, oneOf, optional, plainObject, readOptions } from "../../src/support/options.js";
import { Random } from "../../src/support/random.js";
import { warn } from "../../src/support/warnings.js";
import { cellsOf } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";
import { LinearFit, LogisticFit, type RegressionParts } from "../results/regression-fit.js";
import { PERMUTATION_OPTIONS, type PermutationOptions } from "./permutation-options.js";
import { cellsFrom, type Relation } from "./relations.js";

const NULLS = {
  qapspp: { test: "QAP with semi-partialling", permuted: "predictorResiduals" },
  qapy: { test: "QAP of the response", permuted: "response" },
  qapx: { test: "QAP of each predictor", permuted: "predictor" },
  classical: { test: "independent pairs (Student's t)", permuted: undefined },
} as const;

/** How the terms of a network regression are tested. */
export type NullHypothesis = keyof typeof NULLS;

export interface NetworkRegressionOptions extends PermutationOptions, WeightOptions {
  /**
   * `"qapspp"`, the default, permutes the nodes of each predictor's residuals on the others
   * (Dekker, Krackhardt and Snijders 2007); `"qapx"` those of the predictor; `"qapy"` those of the
   * response. `"classical"` takes the pairs as independent.
   */
  nullHypothesis?: NullHypothesis;
}

/**
 * Regresses this graph's ties, or their weights, on other graphs and matrices. Each ordered pair
 * of nodes is an observation, or each unordered pair if this graph is undirected.
 * @example friends.netlm({ sameTeam: friends.getDyadicCovariate("team", "match") }, { seed: 1 })
 */
export function netlm(
  this: Graph,
  predictors: Readonly<Record<string, Relation>>,
  options?: NetworkRegressionOptions,
): LinearFit {
  return new LinearFit(
    regress(this, predictors, options, "Linear network regression", linearRegression),
  );
}

/**
 * Like `netlm`, for the log-odds of a tie. Every cell of this graph must be 0 or 1.
 * @example
 * friends.netlogit({ sameTeam: friends.getDyadicCovariate("team", "match") }, { reps: 100 })
 */
export function netlogit(
  this: Graph,
  predictors: Readonly<Record<string, Relation>>,
  options?: NetworkRegressionOptions,
): LogisticFit {
  const fit = (data: RegressionData): ReturnType<typeof logisticRegression> =>
    logisticRegression(binary(data));
  return new LogisticFit(regress(this, predictors, options, "Logistic network regression", fit));
}

function binary(data: RegressionData): RegressionData {
  const other = data.response.find((value) => value !== 0 && value !== 1);
  if (other === undefined) return data;
  const found = `a pair of nodes has the value ${other}, and each must have 0 or 1`;
  const wayOut = "Use netlm, or ignore weights with weightsAttr: false and merge parallel edges.";
  throw new GraphError("invalidValue", `${found}. ${wayOut}`);
}

function regress<Fit extends Regression>(
  graph: Graph,
  predictors: unknown,
  options: unknown,
  name: string,
  fitTo: (data: RegressionData) => Fit,
): RegressionParts<Fit> {
  const { nullHypothesis, reps, seed, onProgress, ...rest } = readOptions(options, {
    nullHypothesis: optional(oneOf(Object.keys(NULLS) as NullHypothesis[]), "qapspp"),
    weightsAttr,
    ...PERMUTATION_OPTIONS,
  });
  const record = recordOf(graph);
  const dyads = new Dyads(record.nodes.size, record.directed);
  const columns = readPredictors(predictors, dyads, rest.weightsAttr);
  const data = dataOf(dyads.vectorOf(cellsOf(adjacencyMatrix(record, rest.weightsAttr))), columns);
  const fit = fitTo(data);
  const random = new Random(seed);
  const { test, permuted } = NULLS[nullHypothesis];
  const replicates =
    permuted &&
    withProgress(name, onProgress, (report) =>
      replicate(fit, permuted, reps, () => dyads.shuffle(random), report),
    );
  return { name, test, data, fit, replicates };
}

function readPredictors(
  given: unknown,
  dyads: Dyads,
  attr?: string | false,
): [string, Float64Array][] {
  const entries =
    given instanceof Graph ? [] : Object.entries(plainObject(given, "the predictors"));
  if (entries.length === 0) {
    throw invalid("the predictors", "graphs or matrices by name, such as { advice: other }", given);
  }
  const size = dyads.nodeCount;
  // Each term keeps a basis of the others.
  const cellCount = dyads.count * (entries.length + 1) * (entries.length + 3);
  checkLimit(cellCount, 2 * MAX_CELLS, "matrix cell", "Use fewer nodes or fewer predictors.");
  return entries.map(([name, relation]) => {
    const cells = cellsFrom(relation, `the predictor ${show(name)}`, size, attr);
    const differs = (cell: number, at: number): boolean =>
      Math.abs(cell - cells[(at % size) * size + Math.floor(at / size)]) > 1e-9 * Math.abs(cell);
    if (!dyads.directed && cells.some(differs)) {
      const found = `the graph is undirected and the predictor ${show(name)} is not symmetric`;
      warn("guessed", `${found}, so only its cells below the diagonal are used.`);
    }
    return [name, dyads.vectorOf(cells)];
  });
}
