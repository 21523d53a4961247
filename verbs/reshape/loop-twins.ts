import { withLoopTwins } from "../../src/algorithms/structure/loop-twins.js";
import { appendRows } from "../../src/record/edit.js";
import { nodeNames, slotsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { mapList } from "../../src/support/lists.js";
import { withColumns } from "../../src/table/plain-table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

/**
 * Gives each node with a loop a twin, labelled `name'` and with the same attributes. Each loop
 * becomes an edge from the node to its twin. Every other edge is copied for each choice of original
 * or twin at its ends. Old nodes and edges keep their IDs.
 * @example
 * createGraph({ edgesDf: { from: ["a", "a"], to: ["a", "b"] } }).transformToDuplicatedLoopNodes()
 */
export function transformToDuplicatedLoopNodes<G extends Graph>(this: G): G {
  const record = recordOf(this);
  const { network, twinned, copied } = withLoopTwins(networkOf(record));
  const label = twinLabels(nodeNames(record.nodes), twinned);
  const twins = withColumns(record.nodes.toPlain(slotsAt(record.nodes, twinned)), { label });
  const copies = record.edges.toPlain(slotsAt(record.edges, copied));
  const nodes = record.nodes.append(twins);
  const ids = nodes.ids();
  const [from, to] = [network.from, network.to].map((ends) => mapList(ends, (node) => ids[node]));
  const { size } = record.edges;
  const tables = appendRows(
    { nodes, edges: record.edges.withColumn("to", to.slice(0, size)) },
    undefined,
    withColumns(copies, { from: from.slice(size), to: to.slice(size) }),
  );
  return commit(this, "transformToDuplicatedLoopNodes", tables);
}

/** A twin gets more primes if another node already has its name. */
function twinLabels(names: readonly string[], twinned: readonly number[]): string[] {
  const taken = new Set(names);
  return twinned.map((node) => {
    let label = `${names[node]}'`;
    while (taken.has(label)) label += "'";
    taken.add(label);
    return label;
  });
}
