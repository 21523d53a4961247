import {
  biconnectedComponents,
  cutPoints,
} from "../../src/algorithms/cohesion/articulation-points.js";
import { edgeConnectivity, nodeConnectivity } from "../../src/algorithms/cohesion/connectivity.js";
import { maximumMatching } from "../../src/algorithms/cohesion/matching.js";
import { type MaximumFlow, maximumFlow } from "../../src/algorithms/cohesion/push-relabel.js";
import { edgeWithinSide, twoColoring } from "../../src/algorithms/structure/two-coloring.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import { idsAt, positionOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { adjacencyOf } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { hasValues, numbersOf } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import { checked, optional, readOptions } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { markAsNodeIds } from "../../src/table/origins.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { runOnNetwork } from "../graph/measure-options.js";
import type { NodeName } from "../graph/types.js";

export interface MinCutOptions {
  /**
   * The edge attribute with the capacities: `capacity` by default, if there is one; `false` for
   * none.
   */
  capacityAttr?: string | false;
}

/**
 * The IDs of the nodes whose removal splits their component, in table order. Direction is ignored.
 * @example friends.getArticulationPoints()
 */
export function getArticulationPoints(this: Graph): number[] {
  const record = recordOf(this);
  return idsAt(record.nodes, cutPoints(networkOf(record)).nodes);
}

/**
 * The IDs of the edges whose removal splits their component, in table order. Direction is ignored,
 * so neither parallel edges nor a mutual pair are bridges.
 * @example friends.getBridges()
 */
export function getBridges(this: Graph): number[] {
  const record = recordOf(this);
  return idsAt(record.edges, cutPoints(networkOf(record)).edges);
}

/**
 * The largest sets of nodes that no single node's removal splits, as IDs in table order. They
 * overlap in the articulation points. A bridge is one, and an isolate is in none. Direction and
 * loops are ignored.
 * @example friends.getBiconnectedComponents()
 */
export function getBiconnectedComponents(this: Graph): number[][] {
  const record = recordOf(this);
  const network = networkOf(record);
  const { count, groups } = biconnectedComponents(network);
  const { offsets, edges } = adjacencyOf(network, "all");
  const blocks = Array.from({ length: count }, (): number[] => []);
  const lastMembers = new Int32Array(count).fill(-1);
  const inOrder: number[][] = [];
  record.nodes.ids().forEach((id, node) => {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const block = groups[edges[at]];
      if (block === count || lastMembers[block] === node) continue;
      lastMembers[block] = node;
      if (blocks[block].push(id) === 1) inOrder.push(blocks[block]);
    }
  });
  return inOrder;
}

/**
 * The fewest nodes whose removal leaves the graph not (strongly) connected: 0 if it is not
 * connected, and n − 1 if it is complete. Loops, repeats and weights are ignored.
 * @example friends.getCohesion()
 */
export function getCohesion(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "cohesion", options, nodeConnectivity);
}

/**
 * The fewest edges whose removal leaves the graph not (strongly) connected: 0 if it is not
 * connected, or has one node. Parallel edges all count; loops and weights are ignored.
 * @example friends.getAdhesion()
 */
export function getAdhesion(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "adhesion", options, edgeConnectivity);
}

/**
 * The least capacity of edges whose removal leaves no path from one node to another, which is also
 * the largest flow between them. Without a `capacity` each edge has 1. Parallel edges add up.
 * @example graph.getMinCutBetween("Ada", "Di", { capacityAttr: "hours" })
 */
export function getMinCutBetween(
  this: Graph,
  from: NodeName,
  to: NodeName,
  options?: MinCutOptions,
): number {
  return maximize(recordOf(this), from, to, options).value;
}

/** A largest flow, and the bottleneck that it fills. */
export interface MaxFlow {
  /** What arrives, which is also the capacity of the cut. */
  value: number;
  /** What each edge carries. In an undirected graph, a `flow` from `to` to `from` is negative. */
  flows: DataFrame<{ id: number; from: number; to: number; flow: number }>;
  /** The IDs of the edges of a minimum cut. */
  cut: number[];
}

/**
 * The largest flow from one node to another, with the capacities of `getMinCutBetween`.
 * @example graph.getMaxFlow("Ada", "Di", { capacityAttr: "hours" }).cut
 */
export function getMaxFlow(
  this: Graph,
  from: NodeName,
  to: NodeName,
  options?: MinCutOptions,
): MaxFlow {
  const record = recordOf(this);
  const { nodes, edges } = record;
  const found = maximize(record, from, to, options);
  const cut = idsAt(edges, found.cut());
  const network = networkOf(record);
  const ids = nodes.ids();
  const idsOf = (ends: Int32Array): number[] =>
    markAsNodeIds(
      mapList(ends, (node) => ids[node]),
      nodes,
    );
  const ends = { from: idsOf(network.from), to: idsOf(network.to) };
  const flows = frameOf({ id: edges.ids(), ...ends, flow: found.flows() });
  return { value: found.value, flows, cut };
}

const capacityAttr = optional(
  checked<string | false>(
    "the name of an edge attribute, or false",
    (value) => typeof value === "string" || value === false,
  ),
);

function maximize(record: GraphRecord, from: unknown, to: unknown, options: unknown): MaximumFlow {
  const given = readOptions(options, { capacityAttr }).capacityAttr;
  const attr = given ?? (hasValues(record.edges, "capacity") && "capacity");
  const source = positionOf(record.nodes, from);
  const sink = positionOf(record.nodes, to);
  if (source === sink) {
    throw new GraphError("invalidArgument", `both ends are node ${show(from)}. Name two nodes.`);
  }
  const wayOut = "Mend it with setEdgeAttrs, or pass capacityAttr: false.";
  const capacities = attr === false ? undefined : numbersOf(record.edges, attr, wayOut, 0);
  return maximumFlow(networkOf(record), capacities, source, sink);
}

/**
 * The IDs of a largest set of edges that share no node, in table order. Direction, weights and
 * `type` are ignored. A graph that is not bipartite is an error.
 * @example fromBiadjacencyMatrix([[1, 1, 0], [1, 0, 0]]).getBipartiteMatching()
 */
export function getBipartiteMatching(this: Graph): number[] {
  const record = recordOf(this);
  const network = networkOf(record);
  const sides = twoColoring(network);
  const odd = edgeWithinSide(network, sides);
  if (odd < 0) return idsAt(record.edges, maximumMatching(network, sides));
  const found = `edge ${record.edges.ids()[odd]} closes a cycle of odd length`;
  const wayOut = "Delete the edges within a side, so that the graph is bipartite.";
  throw new GraphError("unsuitableGraph", `${found}. ${wayOut}`);
}
