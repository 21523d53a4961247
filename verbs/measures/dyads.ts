import { allowedPairs } from "../../src/algorithms/generators/pairs.js";
import { type DyadCensus, dyadCensus, reciprocity } from "../../src/algorithms/structure/dyads.js";
import { edgeWithinSide } from "../../src/algorithms/structure/two-coloring.js";
import { groupSizes } from "../../src/numeric/partition.js";
import { networkOf } from "../../src/record/network-cache.js";
import { modesOf } from "../../src/record/node-types.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import {
  flag,
  oneOf,
  optional,
  readOptions,
  warnOfUnusedOptions,
} from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface DensityOptions {
  /** Counts a loop at each node among the possible edges: false by default. */
  loops?: boolean;
  /**
   * Counts only the pairs between the two values of `type`, both ways if the graph is directed:
   * false by default.
   */
  twoMode?: boolean;
}

/**
 * The number of edges over the number that a simple graph could have; NaN if that is 0. Every edge
 * counts, so that loops and parallel edges can take it above 1. Weights are ignored.
 * @example graph.getDensity()
 */
export function getDensity(this: Graph, options?: DensityOptions): number {
  const off = optional(flag, false);
  const { loops, twoMode } = readOptions(options, { loops: off, twoMode: off });
  if (twoMode) warnOfUnusedOptions(options, ["loops"], "getDensity: with twoMode, it");
  const record = recordOf(this);
  const { directed, nodes, edges } = record;
  const possible = twoMode
    ? pairsBetweenModes(record)
    : allowedPairs(nodes.size, { directed, loops });
  return possible > 0 ? edges.size / possible : NaN;
}

function pairsBetweenModes(record: GraphRecord): number {
  const modes = modesOf(record);
  if (modes?.count !== 2) {
    const found = modes ? `the nodes have ${counted(modes.count, "type")}` : "a node has no type";
    throw new GraphError("unsuitableGraph", `${found}. Give each one of two, with setNodeAttrs.`);
  }
  const inside = edgeWithinSide(networkOf(record), modes.groups);
  if (inside >= 0) {
    const found = `edge ${record.edges.ids()[inside]} joins two nodes of one type`;
    throw new GraphError("unsuitableGraph", `${found}. Delete the edges within a mode first.`);
  }
  const [first, second] = groupSizes(modes);
  return first * second * (record.directed ? 2 : 1);
}

/**
 * How many pairs of nodes are joined both ways, one way and not at all. Loops and repeats are
 * ignored, and an undirected edge is mutual.
 * @example graph.getDyadCensus().mutual
 */
export function getDyadCensus(this: Graph): DyadCensus {
  return dyadCensus(networkOf(recordOf(this)));
}

export interface ReciprocityOptions {
  /** `"ratio"` gives the mutual pairs of nodes over the joined pairs. */
  mode?: "default" | "ratio";
}

/**
 * The share of the edges that have an edge back, where each edge back answers only one. Loops and
 * weights are ignored. It is 1 for an undirected graph, and NaN without edges.
 * @example graph.getReciprocity()
 */
export function getReciprocity(this: Graph, options?: ReciprocityOptions): number {
  const { mode } = readOptions(options, { mode: optional(oneOf(["default", "ratio"])) });
  const network = networkOf(recordOf(this));
  if (mode !== "ratio") return reciprocity(network);
  const { mutual, asymmetric } = dyadCensus(network);
  return mutual / (mutual + asymmetric);
}
