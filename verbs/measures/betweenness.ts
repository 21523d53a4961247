import { betweenness } from "../../src/algorithms/centrality/betweenness.js";
import { allowedPairs } from "../../src/algorithms/generators/pairs.js";
import { withLoopTwins } from "../../src/algorithms/structure/loop-twins.js";
import { identity } from "../../src/numeric/partition.js";
import { divide } from "../../src/numeric/vectors.js";
import { type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import type { WeightOptions } from "../../src/record/weights.js";
import {
  flag,
  numberThat,
  optional,
  readOptions,
  warnOfUnusedOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import { frameOf } from "../../src/table/data-frame.js";
import type { TableKind } from "../../src/table/table.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { positiveLengths, WEIGHTS_AND_PROGRESS } from "../graph/measure-options.js";
import type { EdgeRow } from "../graph/types.js";

export interface BetweennessOptions<Edge = object> extends WeightOptions<Edge>, ProgressOptions {
  /** Divides by the number of pairs whose paths could count: false by default. */
  normalized?: boolean;
  /** Whether paths follow the direction of the edges: true by default. */
  directed?: boolean;
  /** Counts only the paths that are no longer than this: all by default. */
  cutoff?: number;
  /** Estimates the scores from so many different sources, drawn at random: all by default. */
  samples?: number;
  /** Makes the sample repeatable: a new one each time by default. */
  seed?: number;
}

function sampleOfNodes(
  nodeCount: number,
  { samples = Infinity, seed }: { samples?: number; seed?: number },
): Int32Array | undefined {
  if (samples >= nodeCount) return undefined;
  return new Random(seed).shuffle(identity(nodeCount)).slice(0, samples);
}

function scoresOf(record: GraphRecord, kind: TableKind, options: unknown): Float64Array {
  const given = readOptions(options, {
    normalized: optional(flag, false),
    directed: optional(flag, true),
    cutoff: optional(numberThat("0 or more", (value) => value >= 0)),
    samples: optional(wholeNumber(1)),
    seed,
    ...WEIGHTS_AND_PROGRESS,
  });
  if (!given.samples) warnOfUnusedOptions(options, ["seed"], "betweenness without samples");
  const network = networkOf(record);
  const sources = sampleOfNodes(network.nodeCount, given);
  const directed = given.directed && network.directed;
  const lengths = positiveLengths(record, given.weightsAttr);
  const scores = withProgress("betweenness", given.onProgress, (report) =>
    betweenness(network, kind, { directed, lengths, cutoff: given.cutoff, sources }, report),
  );
  const ends = network.nodeCount - (kind === "node" ? 1 : 0);
  const pairs = allowedPairs(ends, { directed, loops: false });
  return given.normalized && pairs > 0 ? divide(scores, pairs) : scores;
}

/**
 * The number of shortest paths through each node, where a pair with several shares one out among
 * them. Weights are distances, and must be above 0. Parallel edges are distinct paths; loops and
 * unreachable pairs add nothing. `normalized` divides by (n − 1)(n − 2), halved when undirected.
 * @example graph.getBetweenness({ normalized: true })
 */
export function getBetweenness<G extends Graph>(
  this: G,
  options?: BetweennessOptions<EdgeRow<G>>,
): Measure<"betweenness"> {
  const record = recordOf(this);
  return nodeMeasure(record, "betweenness", scoresOf(record, "node", options));
}

/**
 * The number of shortest paths along each edge, by edge ID, with the conventions of
 * `getBetweenness`. `normalized` divides by n(n − 1), halved when undirected.
 * @example graph.getEdgeBetweenness()
 */
export function getEdgeBetweenness<G extends Graph>(
  this: G,
  options?: BetweennessOptions<EdgeRow<G>>,
): Measure<"edge_betweenness"> {
  const record = recordOf(this);
  return frameOf({ id: record.edges.ids(), edge_betweenness: scoresOf(record, "edge", options) });
}

/**
 * Each node's raw betweenness in the graph that `transformToDuplicatedLoopNodes` gives, in which
 * loops count. The twins' own scores are left out. Weights are distances, and must be above 0.
 * @example friends.getDnslBetweenness()
 */
export function getDnslBetweenness<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>> & ProgressOptions,
): Measure<"dnsl_betweenness"> {
  const given = readOptions(options, WEIGHTS_AND_PROGRESS);
  const record = recordOf(this);
  const { network, copied } = withLoopTwins(networkOf(record));
  const own = positiveLengths(record, given.weightsAttr, network);
  const lengths = own && Float64Array.from([...own, ...copied.map((edge) => own[edge])]);
  const scores = withProgress("betweenness", given.onProgress, (report) =>
    betweenness(network, "node", { directed: true, lengths }, report),
  );
  return nodeMeasure(record, "dnsl_betweenness", scores.subarray(0, record.nodes.size));
}
