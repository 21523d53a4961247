import { pagerank } from "../../src/algorithms/centrality/pagerank.js";
import { divide, sum } from "../../src/numeric/vectors.js";
import { type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network-cache.js";
import { numbersOf, type WeightOptions, weightsOf } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import {
  flag,
  fraction,
  optional,
  positive,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { type Measure, nodeMeasure, positionsFrom } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { WEIGHTS_AND_PROGRESS } from "../graph/measure-options.js";
import type { EdgeRow, NodeName } from "../graph/types.js";

export interface PagerankOptions<Edge = object> extends WeightOptions<Edge>, ProgressOptions {
  /** Whether the walk follows the direction of the edges: true by default. */
  directed?: boolean;
  /** The chance that the walk follows an edge, and does not jump: 0.85 by default. */
  damping?: number;
  /**
   * Where the walk jumps to: a list of nodes, or the name of a node attribute to which the chances
   * are proportional. Any node by default.
   */
  personalized?: string | number | readonly NodeName[];
  /** Stops once an iteration changes all ranks together by less: 1e-12 by default. */
  tol?: number;
  /** More iterations are an error: 10,000 by default. */
  maxIterations?: number;
}

function jumpChances(graph: Graph, given: unknown): Float64Array {
  const { nodes } = recordOf(graph);
  const chances = new Float64Array(nodes.size);
  if (typeof given !== "string") {
    for (const node of positionsFrom(graph, "node", given)) chances[node] = 1;
  } else if (!nodes.has(given) && nodes.slotsWhere("label", given).length > 0) {
    const found = `personalized names an attribute when it is text, and ${show(given)} is a label`;
    throw new GraphError("unknownColumn", `${found}. For the node, write [${show(given)}].`);
  } else {
    chances.set(numbersOf(nodes, given, "Mend it with setNodeAttrs.", 0));
  }
  const total = sum(chances);
  if (total > 0 || nodes.size === 0) return divide(chances, total);
  const wayOut = "Name a node, or an attribute with a value above 0.";
  throw new GraphError("invalidArgument", `personalized leaves no node to jump to. ${wayOut}`);
}

/**
 * The share of its time that a random walk spends at each node; the ranks sum to 1. Weights are
 * strengths, parallel edges add up, and an undirected loop counts twice. From a node with no way
 * out, the walk jumps.
 * @example graph.getPagerank({ damping: 0.9 })
 */
export function getPagerank<G extends Graph>(
  this: G,
  options?: PagerankOptions<EdgeRow<G>>,
): Measure<"pagerank"> {
  const given = readOptions(options, {
    directed: optional(flag, true),
    damping: optional(fraction, 0.85),
    personalized: optional((value) => jumpChances(this, value)),
    tol: optional(positive, 1e-12),
    maxIterations: optional(wholeNumber(1), 10_000),
    ...WEIGHTS_AND_PROGRESS,
  });
  const record = recordOf(this);
  const weights = weightsOf(record, given.weightsAttr);
  const ranks = withProgress("PageRank", given.onProgress, (report) =>
    pagerank(networkOf(record), weights, { ...given, jumps: given.personalized }, report),
  );
  return nodeMeasure(record, "pagerank", ranks);
}
