import { type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { adjacencyMatrix, nodeMatrix } from "../../src/record/adjacency-matrix.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type WeightOptions, weightsAttr } from "../../src/record/weights.js";
import { checkSameSize, matrixFrom, nodeLevels, nodeNumbers } from "../../src/stats/covariates.js";
import { correlator, Dyads, randomOrder } from "../../src/stats/permutation/dyad-vectors.js";
import {
  nullDistribution,
  type NullDistribution,
} from "../../src/stats/permutation/null-distribution.js";
import {
  CUG_CONDITIONS,
  type CugCondition,
  nullGraphs,
} from "../../src/stats/permutation/null-graphs.js";
import { GraphError } from "../../src/support/errors.js";
import { checkMatrixSize } from "../../src/support/limits.js";
import { range } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import {
  callback,
  invalid,
  oneOf,
  optional,
  readOptions,
  text,
} from "../../src/support/options.js";
import { Random } from "../../src/support/random.js";
import { warn } from "../../src/support/warnings.js";
import { cellsOf, Matrix } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";
import type { NodeAttr } from "../graph/types.js";
import { PermutationTest } from "../results/permutation-test.js";
import { PERMUTATION_OPTIONS, type PermutationOptions } from "./permutation-options.js";
import { type Redrawn, redrawn, withEdges } from "./redrawn-graphs.js";
import { cellsFrom, type Relation } from "./relations.js";

export interface CugOptions extends PermutationOptions {
  /**
   * What the random graphs share with this one, beside its nodes: nothing (`"size"`, the default),
   * its number of `"edges"`, its `"density"` on average, or its `"dyadCensus"`.
   */
  condition?: CugCondition;
}

export interface QapOptions<G = Graph, Other = Graph> extends PermutationOptions, WeightOptions {
  /** What is compared: `gcor` by default, which alone reads `weightsAttr`. */
  statistic?: (graph: G, other: Other extends Graph ? Other : Matrix) => number;
}

const COVARIATES = {
  match: (row: number, column: number): number => Number(row === column),
  absdiff: (row: number, column: number): number => Math.abs(row - column),
  diff: (row: number, column: number): number => row - column,
  sum: (row: number, column: number): number => row + column,
  product: (row: number, column: number): number => row * column,
  sender: (row: number): number => row,
  receiver: (_: number, column: number): number => column,
};

/** How the values of two nodes make one value for their pair. */
export type DyadicCovariate = keyof typeof COVARIATES;

/**
 * A node attribute as a node-by-node matrix, for `netlm`, `qapTest` or an ERGM. The row is the
 * sender, `diff` is row minus column, and `match` is 1 or 0. Only `match` takes text.
 * @example friends.getDyadicCovariate("age", "absdiff")
 */
export function getDyadicCovariate<G extends Graph>(
  this: G,
  attr: NodeAttr<G>,
  kind: DyadicCovariate,
): Matrix {
  const record = recordOf(this);
  const name = text(attr, "the attribute");
  const combine = COVARIATES[oneOf(Object.keys(COVARIATES) as DyadicCovariate[])(kind, "the kind")];
  const values = kind === "match" ? nodeLevels(record, name).codes : nodeNumbers(record, name);
  const size = values.length;
  checkMatrixSize(size, size);
  const cells = new Float64Array(size * size);
  return nodeMatrix(
    record,
    cells.map((_, at) => combine(values[Math.floor(at / size)], values[at % size])),
  );
}

/**
 * The correlation with another graph or a matrix, over the ordered pairs of different nodes.
 * Weights are the cells' values. It is NaN if either side is the same everywhere.
 * @example friends.gcor(friends.getDyadicCovariate("team", "match"))
 */
export function gcor(this: Graph, other: Relation, options?: WeightOptions): number {
  const attr = readOptions(options, { weightsAttr }).weightsAttr;
  return correlationWith(this, other, attr)(inOrder(this));
}

/**
 * A conditional uniform graph test: a statistic of this graph beside that of random simple graphs.
 * They have its nodes and their attributes, and edges without weights or other attributes.
 * @example friends.cugTest((g) => g.getTransitivity(), { condition: "edges", reps: 200, seed: 1 })
 */
export function cugTest<G extends Graph>(
  this: G,
  statistic: (graph: Redrawn<G>) => number,
  options?: CugOptions,
): PermutationTest {
  const measure = callback<(graph: Graph) => unknown>()(statistic, "the statistic");
  const { condition, seed, ...run } = readOptions(options, {
    condition: optional(oneOf(CUG_CONDITIONS), "size"),
    ...PERMUTATION_OPTIONS,
  });
  const record = recordOf(this);
  const draw = nullGraphs(networkOf(record), condition, new Random(seed));
  const name = `CUG test given ${condition === "dyadCensus" ? "the dyad census" : condition}`;
  return runTest(name, measure(this), () => measure(redrawn(record, draw())), run);
}

/**
 * A quadratic assignment test (Hubert and Schultz 1976): a statistic of two relations beside its
 * values when the ties of `other` are dealt to its nodes in random order.
 * @example friends.qapTest(friends.getDyadicCovariate("team", "match"), { seed: 1 })
 */
export function qapTest<G extends Graph, Other extends Relation>(
  this: G,
  other: Other,
  options?: QapOptions<G, Other>,
): PermutationTest {
  const { statistic, seed, ...run } = readOptions(options, {
    statistic: optional(callback<(graph: Graph, other: Relation) => unknown>()),
    weightsAttr,
    ...PERMUTATION_OPTIONS,
  });
  const size = recordOf(this).nodes.size;
  const random = new Random(seed);
  const relabel = statistic && relabeller(other, size);
  const measure = relabel
    ? (order: Int32Array) => statistic(this, relabel(order))
    : correlationWith(this, other, run.weightsAttr);
  const name = statistic ? "QAP test" : "QAP test of the graph correlation";
  return runTest(name, measure(inOrder(this)), () => measure(randomOrder(size, random)), run);
}

const inOrder = (graph: Graph): Int32Array => Int32Array.from(range(recordOf(graph).nodes.size));

function correlationWith(
  graph: Graph,
  other: unknown,
  attr: string | false | undefined,
): (order: Int32Array) => number {
  const record = recordOf(graph);
  const dyads = new Dyads(record.nodes.size, true);
  const second = dyads.vectorOf(cellsFrom(other, "the other relation", dyads.nodeCount, attr));
  const first = dyads.vectorOf(cellsOf(adjacencyMatrix(record, attr)));
  return correlator(first, second, dyads.nodeCount);
}

/** In the result, node i has the ties that node `order[i]` had. Nodes keep their attributes. */
function relabeller(other: unknown, size: number): (order: Int32Array) => Relation {
  if (!(other instanceof Graph)) {
    const source = matrixFrom(other, "the other relation");
    checkSameSize("the other relation", source.rowCount, source.columnCount, size);
    const cells = cellsOf(source);
    return (order) => {
      const moved = cells.map(
        (_, at) => cells[order[Math.floor(at / size)] * size + order[at % size]],
      );
      return new Matrix(moved, size, size, source);
    };
  }
  const record = recordOf(other);
  const { nodeCount, from, to } = networkOf(record);
  checkSameSize("the other relation", nodeCount, nodeCount, size);
  return (order) => {
    const places = new Int32Array(size);
    order.forEach((node, at) => (places[node] = at));
    const ids = (ends: Int32Array): number[] =>
      idsAt(
        record.nodes,
        ends.map((node) => places[node]),
      );
    return withEdges(record, record.edges.withColumn("from", ids(from)).withColumn("to", ids(to)));
  };
}

function runTest(
  name: string,
  observed: unknown,
  replicate: () => unknown,
  { reps, onProgress }: { reps: number } & ProgressOptions,
): PermutationTest {
  if (Number.isNaN(numberFrom(observed))) {
    const found = "the observed statistic is NaN, as a correlation is where one side is constant";
    throw new GraphError("invalidValue", `${found}. Choose a statistic that this graph has.`);
  }
  const replicates = withProgress(name, onProgress, (report) =>
    new Float64Array(reps).map((_, rep) => {
      const value = numberFrom(replicate());
      report(rep + 1, reps);
      return value;
    }),
  );
  const distribution = nullDistribution(observed as number, replicates);
  checkDefined(distribution);
  return new PermutationTest(name, distribution);
}

function checkDefined({ replicates, defined }: NullDistribution): void {
  const all = counted(replicates.length, "replicate");
  const found = `the statistic is NaN in ${replicates.length - defined.length} of ${all}`;
  if (defined.length === 0) {
    throw new GraphError("invalidValue", `${found}. Choose one that random graphs have too.`);
  }
  if (defined.length < replicates.length) warn("estimation", `${found}, which are left out.`);
}

function numberFrom(value: unknown): number {
  if (typeof value === "number") return value;
  throw invalid("the result of the statistic", "a number", value);
}
