import { selectedSlots, selectionOf } from "../../selections/selection.js";
import { complement } from "../../src/algorithms/generators/fixed-shapes.js";
import { spanningForest } from "../../src/algorithms/structure/spanning-tree.js";
import { inducedSubgraph, keepPositions, withEdgesReplaced } from "../../src/record/edit.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type Changes, type GraphRecord, tableOf } from "../../src/record/record.js";
import { type WeightOptions, weightsAttr, weightsOf } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeBase, EdgeRow, NodesOf, Reshaped, Selecting } from "../graph/types.js";

/**
 * Makes each edge run from its `from` to its `to`. See also `transformToDirected`.
 * @example friends.setGraphDirected()
 */
export function setGraphDirected<G extends Graph>(this: G): G {
  return commit(this, "setGraphDirected", { directed: true });
}

/**
 * Takes the direction from each edge, and keeps them all. See also `transformToUndirected`.
 * @example graph.setGraphUndirected()
 */
export function setGraphUndirected<G extends Graph>(this: G): G {
  return commit(this, "setGraphUndirected", { directed: false });
}

function reversing({ directed, edges }: GraphRecord, slots: readonly number[]): Changes {
  if (!directed) {
    throw new GraphError(
      "unsuitableGraph",
      "the edges have no direction. Call setGraphDirected first.",
    );
  }
  return {
    edges: edges
      .write("from", slots, edges.values("to", slots))
      .write("to", slots, edges.values("from", slots)),
  };
}

/**
 * Reverses every edge of a directed graph.
 * @example graph.revEdgeDir()
 */
export function revEdgeDir<G extends Graph>(this: G): G {
  const record = recordOf(this);
  return commit(this, "revEdgeDir", reversing(record, record.edges.rows.slots()));
}

/**
 * Reverses the selected edges of a directed graph.
 * @example graph.selectEdges({ from: "Cy" }).revEdgeDirWs()
 */
export function revEdgeDirWs<G extends Graph>(this: Selecting<G, "edges">): G {
  const record = recordOf(this);
  return commit(this, "revEdgeDirWs", reversing(record, selectedSlots(record, "edge")));
}

/**
 * Keeps the selected nodes and the edges between them, or the selected edges and their ends.
 * @example graph.selectNodes((node) => node.team === "red").transformToSubgraphWs()
 */
export function transformToSubgraphWs<G extends Graph>(this: Selecting<G, "nodes" | "edges">): G {
  const record = recordOf(this);
  const { kind } = selectionOf(record);
  const positions = selectedSlots(record, kind).map((slot) =>
    tableOf(record, kind).rows.positionOf(slot),
  );
  if (kind === "node") {
    return commit(this, "transformToSubgraphWs", inducedSubgraph(record, positions));
  }
  const { from, to } = networkOf(record);
  const ends = [...new Set(positions.flatMap((edge) => [from[edge], to[edge]]))];
  const tables = {
    nodes: keepPositions(record.nodes, ends),
    edges: keepPositions(record.edges, positions),
  };
  return commit(this, "transformToSubgraphWs", tables);
}

export interface ComplementOptions {
  /** Gives a loop to each node that has none. False by default. */
  loops?: boolean;
}

/**
 * Replaces the edges by those that the graph lacks.
 * @example graph.transformToComplementGraph()
 */
export function transformToComplementGraph<G extends Graph>(
  this: G,
  options?: ComplementOptions,
): Reshaped<G, NodesOf<G>, EdgeBase> {
  const record = recordOf(this);
  const { loops } = readOptions(options, { loops: optional(flag, false) });
  return commit(
    this,
    "transformToComplementGraph",
    withEdgesReplaced(record, complement(networkOf(record), loops)),
  );
}

/**
 * Keeps the edges of a minimum spanning tree of each component. Weights are distances, and
 * direction is ignored.
 * @example graph.transformToMinSpanningTree({ weightsAttr: "hours" })
 */
export function transformToMinSpanningTree<G extends Graph>(
  this: G,
  options?: WeightOptions<EdgeRow<G>>,
): G {
  const record = recordOf(this);
  const weights = weightsOf(record, readOptions(options, { weightsAttr }).weightsAttr, "any");
  const edges = keepPositions(record.edges, spanningForest(networkOf(record), weights));
  return commit(this, "transformToMinSpanningTree", { edges });
}
