import type { EdgeList } from "../src/algorithms/edge-list.js";
import type { OptionsOf } from "../src/options.js";
import { appendRows } from "../src/record/edit.js";
import { commit, recordOf } from "./commit.js";
import type { Graph } from "./graph.js";
import { newEdges, newNodes, type ROW_OPTIONS } from "./new-rows.js";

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
