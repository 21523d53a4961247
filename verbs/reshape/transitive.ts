import { closingEdges } from "../../src/algorithms/order/transitive-closure.js";
import { essentialEdges } from "../../src/algorithms/order/transitive-reduction.js";
import { appendRows, keepPositions } from "../../src/record/edit.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { plainTable } from "../../src/table/plain-table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { acyclicOrder } from "../paths/acyclic.js";

/**
 * Keeps the fewest edges with which every node still reaches the same nodes. They keep their IDs
 * and attributes. A cycle is an error.
 * @example
 * createGraph({ edgesDf: { from: [1, 2, 1], to: [2, 3, 3] } }).transformToTransitiveReduction()
 */
export function transformToTransitiveReduction<G extends Graph>(this: G): G {
  const record = recordOf(this);
  const kept = essentialEdges(networkOf(record), acyclicOrder(record));
  return commit(this, "transformToTransitiveReduction", {
    edges: keepPositions(record.edges, kept),
  });
}

/**
 * Adds an edge from each node to every other that it reaches, where there is none. The old edges
 * stay as they are. The limit is 20 million edges.
 * @example createGraph().addPath(4).transformToTransitiveClosure()
 */
export function transformToTransitiveClosure<G extends Graph>(this: G): G {
  const record = recordOf(this);
  const { from, to } = closingEdges(networkOf(record));
  const added = plainTable({ from: idsAt(record.nodes, from), to: idsAt(record.nodes, to) });
  return commit(this, "transformToTransitiveClosure", appendRows(record, undefined, added));
}
