import type { EdgeList } from "../../src/algorithms/generators/edge-list.js";
import { appendRows } from "../../src/record/edit.js";
import type { OptionsOf } from "../../src/support/options.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { newEdges, newNodes, type ROW_OPTIONS } from "../graph/new-rows.js";

/** Adds generated nodes and edges beside those of a graph. The nodes are labelled by default. */
export function addGenerated<Next>(
  graph: Graph,
  verb: string,
  nodeCount: number,
  { from, to }: EdgeList,
  options: OptionsOf<typeof ROW_OPTIONS>,
): Next {
  const record = recordOf(graph);
  const firstId = record.nodes.rows.nextId;
  const idAt = (position: number): number => firstId + position;
  const label = options.label === undefined ? true : options.label;
  const nodes = newNodes(record, nodeCount, { ...options, label });
  const edges = newEdges(record, from.map(idAt), to.map(idAt), options);
  return commit(graph, verb, appendRows(record, nodes, edges));
}
