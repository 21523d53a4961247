import { identity } from "../../src/numeric/partition.js";
import { type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { type WeightOptions, weightsAttr, type WeightSource } from "../../src/record/weights.js";
import { reorderedCells } from "../../src/stats/alignment.js";
import { checkCells } from "../../src/stats/covariates.js";
import { randomOrder } from "../../src/stats/permutation/dyad-vectors.js";
import {
  nullDistribution,
  type NullDistribution,
} from "../../src/stats/permutation/null-distribution.js";
import {
  CUG_CONDITIONS,
  type CugCondition,
  nullGraphs,
} from "../../src/stats/permutation/null-graphs.js";
import { correlator, tiesOf, valuesOfCells, valuesOfTies } from "../../src/stats/ties.js";
import { GraphError } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import {
  callback,
  invalid,
  oneOf,
  optional,
  readOptions,
  warnOfUnusedOptions,
} from "../../src/support/options.js";
import { Random } from "../../src/support/random.js";
import { warn } from "../../src/support/warnings.js";
import { cellsOf, Matrix } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import { Graph } from "../graph/graph.js";
import type { EdgeBase, EdgeRow, EdgesOf } from "../graph/types.js";
import { PermutationTest } from "../results/permutation-test.js";
import { PERMUTATION_OPTIONS, type PermutationOptions } from "./permutation-options.js";
import { edgeDealer, type Redrawn, redrawn, withEdges } from "./redrawn-graphs.js";
import {
  alignedRelation,
  matchBy,
  type MatchOptions,
  type Relation,
  weightSourceOf,
} from "./relations.js";

export interface CugOptions<Values extends EdgeValues = EdgeValues> extends PermutationOptions {
  /**
   * What the random graphs share with this one, beside its nodes: nothing (`"size"`, the default),
   * its number of `"edges"`, its `"density"` on average, its `"dyadCensus"`, or the `"degrees"` of
   * its nodes.
   */
  condition?: CugCondition;
  /**
   * With `"shuffle"`, the default, the attributes of this graph's edges are dealt at random to
   * those of each random graph. `"ignore"` measures all the graphs without them, as sna does.
   */
  edgeValues?: Values;
}

/** What a CUG test does with the attributes of edges. */
export type EdgeValues = "shuffle" | "ignore";

export interface QapOptions<G extends Graph = Graph, Other = Graph>
  extends PermutationOptions, GcorOptions<EdgeRow<G>> {
  /** What is compared: `gcor` by default, which alone reads `weightsAttr`. */
  statistic?: (graph: G, other: Other extends Graph ? Other : Matrix) => number;
}

const OTHER = "the other relation";

export interface GcorOptions<Edge = object> extends WeightOptions<Edge>, MatchOptions {}

/**
 * The correlation with another graph or a matrix, over the ordered pairs of different nodes.
 * Weights are the cells' values. It is NaN if either side is the same everywhere.
 * @example friends.gcor(friends.getDyadicCovariate("team", "match"))
 */
export function gcor<G extends Graph>(
  this: G,
  other: Relation,
  options?: GcorOptions<EdgeRow<G>>,
): number {
  const read = readOptions(options, { weightsAttr, matchBy });
  const record = recordOf(this);
  const relation = alignedRelation(record, other, OTHER, read.matchBy);
  return correlationWith(record, relation, read.weightsAttr)(identity(record.nodes.size));
}

/**
 * A conditional uniform graph test: a statistic of this graph beside that of random simple graphs.
 * They have its nodes with their attributes, and their edges get the attributes of its edges.
 * @example friends.cugTest((g) => g.getTransitivity(), { condition: "edges", reps: 200, seed: 1 })
 */
export function cugTest<G extends Graph, Values extends EdgeValues = "shuffle">(
  this: G,
  statistic: (graph: Redrawn<G, Values extends "shuffle" ? EdgesOf<G> : EdgeBase>) => number,
  options?: CugOptions<Values>,
): PermutationTest {
  const measure = callback<(graph: Graph) => unknown>()(statistic, "the statistic");
  const { condition, edgeValues, seed, ...run } = readOptions(options, {
    condition: optional(oneOf(CUG_CONDITIONS), "size"),
    edgeValues: optional(oneOf(["shuffle", "ignore"]), "shuffle"),
    ...PERMUTATION_OPTIONS,
  });
  const record = recordOf(this);
  const draw = nullGraphs(networkOf(record), condition, new Random(seed));
  const keepsValues = edgeValues === "shuffle";
  // A stream of its own, so that one seed draws the same graphs with and without values.
  const deal = keepsValues
    ? edgeDealer(record.edges, new Random(new Random(seed).nextSeed()))
    : undefined;
  const observed = measure(keepsValues ? this : redrawn(record, networkOf(record)));
  const name = `CUG test given ${condition === "dyadCensus" ? "the dyad census" : condition}`;
  return runTest(name, observed, () => measure(redrawn(record, draw(), deal)), run);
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
    matchBy,
    ...PERMUTATION_OPTIONS,
  });
  if (statistic) warnOfUnusedOptions(options, ["weightsAttr"], "qapTest: a statistic of your own");
  const record = recordOf(this);
  const { size } = record.nodes;
  const relation = alignedRelation(record, other, OTHER, run.matchBy);
  const measure = statistic
    ? (order: Int32Array) => statistic(this, relabelled(relation, order))
    : correlationWith(record, relation, run.weightsAttr);
  const random = new Random(seed);
  const name = statistic ? "QAP test" : "QAP test of the graph correlation";
  return runTest(name, measure(identity(size)), () => measure(randomOrder(size, random)), run);
}

function correlationWith(
  record: GraphRecord,
  other: GraphRecord | Matrix,
  attr: WeightSource,
): (order: Int32Array) => number {
  const { size } = record.nodes;
  const second =
    other instanceof Matrix
      ? valuesOfCells(checkCells(cellsOf(other), size, OTHER), size)
      : valuesOfTies(tiesOf(other, weightSourceOf(other, attr)));
  return correlator(tiesOf(record, attr), second);
}

/** In the result, node i has the ties that node `order[i]` had. Nodes keep their attributes. */
function relabelled(relation: GraphRecord | Matrix, order: Int32Array): Relation {
  if (relation instanceof Matrix) {
    return new Matrix(reorderedCells(relation, order, order), order.length, order.length, relation);
  }
  const { from, to } = networkOf(relation);
  const places = new Int32Array(order.length);
  order.forEach((node, at) => (places[node] = at));
  const idsOf = (ends: Int32Array): number[] =>
    idsAt(
      relation.nodes,
      ends.map((node) => places[node]),
    );
  return withEdges(
    relation,
    relation.edges.withColumn("from", idsOf(from)).withColumn("to", idsOf(to)),
  );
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
