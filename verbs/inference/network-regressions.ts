import { numberOfPair } from "../../src/algorithms/generators/pairs.js";
import { withProgress } from "../../src/platform/progress.js";
import { adjacencyMatrix } from "../../src/record/adjacency-matrix.js";
import type { GraphRecord } from "../../src/record/record.js";
import { type WeightOptions, weightsAttr } from "../../src/record/weights.js";
import { checkCells } from "../../src/stats/covariates.js";
import { Dyads } from "../../src/stats/permutation/dyad-vectors.js";
import { type RegressionData, regressionData } from "../../src/stats/regression/data.js";
import { type LinearRegression, linearRegression } from "../../src/stats/regression/linear.js";
import {
  type LogisticRegression,
  logisticRegression,
} from "../../src/stats/regression/logistic.js";
import {
  type Permuter,
  type Regression,
  replicate,
} from "../../src/stats/regression/term-tests.js";
import { GraphError } from "../../src/support/errors.js";
import { checkLimit, MAX_CELLS } from "../../src/support/limits.js";
import { show } from "../../src/support/messages.js";
import {
  invalid,
  oneOf,
  optional,
  type OptionsOf,
  plainObject,
  readOptions,
  warnOfUnusedOptions,
} from "../../src/support/options.js";
import { Random } from "../../src/support/random.js";
import { warn } from "../../src/support/warnings.js";
import { cellsOf } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";
import type { EdgeRow, NodeName } from "../graph/types.js";
import { LinearFit } from "../results/linear-fit.js";
import { LogisticFit } from "../results/logistic-fit.js";
import type { RegressionParts } from "../results/regression-fit.js";
import { PERMUTATION_OPTIONS, type PermutationOptions } from "./permutation-options.js";
import {
  alignedRelation,
  cellsOfRelation,
  dyadList,
  matchBy,
  type MatchOptions,
  readDyads,
  type Relation,
} from "./relations.js";

const NULLS = {
  qapspp: { test: "QAP with semi-partialling", permuted: "predictorResiduals" },
  qapy: { test: "QAP of the response", permuted: "response" },
  qapx: { test: "QAP of each predictor", permuted: "predictor" },
  classical: { test: "independent pairs (Student's t)", permuted: undefined },
} as const;

/** How the terms of a network regression are tested. */
export type NullHypothesis = keyof typeof NULLS;

export interface NetworkRegressionOptions<Edge = object>
  extends PermutationOptions, WeightOptions<Edge>, MatchOptions {
  /**
   * `"qapspp"`, the default, permutes the nodes of each predictor's residuals on the others
   * (Dekker, Krackhardt and Snijders 2007); `"qapx"` those of the predictor; `"qapy"` those of the
   * response. `"classical"` takes the pairs as independent.
   */
  nullHypothesis?: NullHypothesis;
  /** The pairs `[from, to]` whose tie was not observed. None by default. */
  missingDyads?: readonly (readonly NodeName[])[];
}

/**
 * Regresses this graph's ties, or their weights, on other graphs and matrices. Each ordered pair
 * of nodes is an observation, or each unordered pair if this graph is undirected. A pair with a
 * missing cell is left out.
 * @example friends.netlm({ sameTeam: friends.getDyadicCovariate("team", "match") }, { seed: 1 })
 */
export function netlm<G extends Graph>(
  this: G,
  predictors: Readonly<Record<string, Relation>>,
  options?: NetworkRegressionOptions<EdgeRow<G>>,
): LinearFit {
  return new LinearFit(regress(this, predictors, options, NETLM));
}

/**
 * Regresses the log-odds of a tie on other graphs and matrices, with the conventions of `netlm`.
 * Every cell of this graph must be 0 or 1.
 * @example
 * friends.netlogit({ sameTeam: friends.getDyadicCovariate("team", "match") }, { reps: 100 })
 */
export function netlogit<G extends Graph>(
  this: G,
  predictors: Readonly<Record<string, Relation>>,
  options?: NetworkRegressionOptions<EdgeRow<G>>,
): LogisticFit {
  return new LogisticFit(regress(this, predictors, options, NETLOGIT));
}

interface RegressionKind<Fit extends Regression> {
  readonly verb: string;
  readonly name: string;
  readonly fitTo: (data: RegressionData) => { fit: Fit; permute: Permuter };
}

const NETLM: RegressionKind<LinearRegression> = {
  verb: "netlm",
  name: "Linear network regression",
  fitTo: linearRegression,
};

const NETLOGIT: RegressionKind<LogisticRegression> = {
  verb: "netlogit",
  name: "Logistic network regression",
  fitTo: (data) => logisticRegression(binary(data)),
};

function binary(data: RegressionData): RegressionData {
  const other = data.response.find((value) => value !== 0 && value !== 1 && !Number.isNaN(value));
  if (other === undefined) return data;
  const found = `a pair of nodes has the value ${other}, and each must have 0 or 1`;
  const wayOut = "Use netlm, or ignore weights with weightsAttr: false and merge parallel edges.";
  throw new GraphError("invalidValue", `${found}. ${wayOut}`);
}

const OPTIONS = {
  nullHypothesis: optional(oneOf(Object.keys(NULLS) as NullHypothesis[]), "qapspp"),
  missingDyads: dyadList,
  weightsAttr,
  matchBy,
  ...PERMUTATION_OPTIONS,
};

function regress<Fit extends Regression>(
  graph: Graph,
  predictors: unknown,
  options: unknown,
  { verb, name, fitTo }: RegressionKind<Fit>,
): RegressionParts<Fit> {
  const read = readOptions(options, OPTIONS);
  const record = recordOf(graph);
  const dyads = new Dyads(record.nodes.size, record.directed);
  const columns = readPredictors(record, predictors, dyads, read);
  const { fit, permute } = fitTo(regressionData(responseOf(record, dyads, read), columns));
  const { test, permuted } = NULLS[read.nullHypothesis];
  if (!permuted) {
    warnOfUnusedOptions(options, ["reps", "seed"], `${verb}: the null hypothesis "classical"`);
    return { name, test, fit, replicates: undefined };
  }
  const random = new Random(read.seed);
  const replicates = withProgress(name, read.onProgress, (report) =>
    replicate(fit.names.length, read.reps, () => permute(permuted, dyads.shuffle(random)), report),
  );
  return { name, test, fit, replicates };
}

function responseOf(
  record: GraphRecord,
  dyads: Dyads,
  read: OptionsOf<typeof OPTIONS>,
): Float64Array {
  const response = dyads.vectorOf(cellsOf(adjacencyMatrix(record, read.weightsAttr)));
  const { from, to } = readDyads(record, read.missingDyads, "each missing dyad");
  from.forEach(
    (tail, at) => (response[numberOfPair(tail, to[at], dyads.nodeCount, dyads.directed)] = NaN),
  );
  return response;
}

function readPredictors(
  record: GraphRecord,
  given: unknown,
  dyads: Dyads,
  read: OptionsOf<typeof OPTIONS>,
): [string, Float64Array][] {
  const entries =
    given instanceof Graph ? [] : Object.entries(plainObject(given, "the predictors"));
  if (entries.length === 0) {
    throw invalid("the predictors", "graphs or matrices by name, such as { advice: other }", given);
  }
  const size = dyads.nodeCount;
  // Of an undirected graph's matrices, only one triangle is kept.
  checkLimit(
    dyads.count * (entries.length + 1),
    2 * MAX_CELLS,
    "matrix cell",
    "Use fewer nodes or fewer predictors.",
  );
  return entries.map(([name, relation]) => {
    const subject = `the predictor ${show(name)}`;
    const cells = cellsOfRelation(
      alignedRelation(record, relation, subject, read.matchBy),
      read.weightsAttr,
    );
    checkCells(cells, size, subject, true);
    if (!dyads.directed && !isSymmetric(cells, size)) {
      const found = `the graph is undirected and ${subject} is not symmetric`;
      warn("guessed", `${found}, so only its cells below the diagonal are used.`);
    }
    return [name, dyads.vectorOf(cells)];
  });
}

function isSymmetric(cells: Float64Array, size: number): boolean {
  for (let row = 1; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const below = cells[row * size + column];
      const above = cells[column * size + row];
      if (!Object.is(below, above) && !(Math.abs(below - above) <= 1e-9 * Math.abs(below))) {
        return false;
      }
    }
  }
  return true;
}
