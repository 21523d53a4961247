import { adjacentEdges } from "../../src/algorithms/structure/line-graph.js";
import { withEdgesReplaced } from "../../src/record/edit.js";
import { networkOf } from "../../src/record/network-cache.js";
import { RowSlots } from "../../src/table/row-slots.js";
import { Table } from "../../src/table/table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph, SelectionState } from "../graph/graph.js";
import type { EdgeBase, EdgesOf, NodeBase, Reshaped, Without } from "../graph/types.js";

/**
 * Makes each edge a node, with that edge's ID and attributes, `from` and `to` among them. An edge
 * leads from one to another that starts where it ends; without direction, it joins two that share
 * an end. The selection is cleared. The limit is 20 million edges, which a hub soon passes.
 * @example graph.transformToLineGraph().getNodeAttrs("hours")
 */
export function transformToLineGraph<G extends Graph>(
  this: G,
): Reshaped<G, NodeBase & Without<EdgesOf<G>, keyof NodeBase>, EdgeBase, SelectionState> {
  const record = recordOf(this);
  const { edges } = record;
  const pairs = adjacentEdges(networkOf(record));
  const nodes = Table.of("node", RowSlots.of(edges.ids(), edges.rows.nextId), edges.toPlain());
  return commit(this, "transformToLineGraph", {
    ...withEdgesReplaced({ nodes, edges }, pairs),
    selection: undefined,
  });
}
