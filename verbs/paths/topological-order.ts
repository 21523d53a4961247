import { nodeOnCycle, topologicalOrder } from "../../src/algorithms/paths/topological-order.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { GraphError } from "../../src/support/errors.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

/**
 * The node IDs in an order in which every edge points forward. A cycle, a loop included, is an
 * error, and so is an undirected edge.
 * @example createGraph({ edgesDf: { from: [3, 1], to: [1, 2] } }).getTopologicalOrder()
 */
export function getTopologicalOrder(this: Graph): number[] {
  const record = recordOf(this);
  const network = networkOf(record);
  const order = topologicalOrder(network);
  if (order) return idsAt(record.nodes, order);
  if (!network.directed) {
    throw new GraphError(
      "unsuitableGraph",
      "the graph is undirected. Call setGraphDirected first.",
    );
  }
  const [node] = idsAt(record.nodes, [nodeOnCycle(network)]);
  const wayOut = "Delete an edge of each cycle; getSConnectedCmpts shows where they are.";
  throw new GraphError("unsuitableGraph", `node ${node} lies on a cycle. ${wayOut}`);
}
