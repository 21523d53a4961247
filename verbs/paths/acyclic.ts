import { someCycle } from "../../src/algorithms/order/one-cycle.js";
import { topologicalOrder } from "../../src/algorithms/paths/topological-order.js";
import { slotsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";

const MAX_SHOWN_NODES = 12;

/** The nodes' positions in topological order, for a verb that needs a DAG. */
export function acyclicOrder(record: GraphRecord): Int32Array {
  const network = networkOf(record);
  const order = topologicalOrder(network);
  if (order) return order;
  if (!network.directed) {
    throw new GraphError(
      "unsuitableGraph",
      "the graph is undirected. Call setGraphDirected first.",
    );
  }
  const cycle = showCycle(record, slotsAt(record.nodes, someCycle(network)!.nodes));
  const wayOut = "Delete an edge of each cycle, or merge them with transformToCondensation.";
  throw new GraphError("unsuitableGraph", `the graph has the cycle ${cycle}. ${wayOut}`);
}

/** The cycle through the nodes in these slots, by label or else by ID, back to its first node. */
export function showCycle({ nodes }: GraphRecord, slots: readonly number[]): string {
  const shown = slots.slice(0, MAX_SHOWN_NODES);
  const ids = nodes.ids(shown);
  const names = nodes.values("label", shown).map((label, at) => show(label ?? ids[at]));
  const rest = slots.length > shown.length ? [`${slots.length - shown.length} more`] : [];
  return [...names, ...rest, names[0]].join(" → ");
}
