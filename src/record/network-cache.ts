import type { Column } from "../table/column.js";
import type { RowSlots } from "../table/row-slots.js";
import type { Network } from "./network.js";
import type { GraphRecord } from "./record.js";

interface CacheEntry {
  readonly nodeRows: RowSlots;
  readonly from: Column;
  readonly to: Column;
  readonly network: Network;
}

const cache = new WeakMap<RowSlots, CacheEntry>();

/** The structure of a graph, made on first use and kept through changes of attributes. */
export function networkOf(record: GraphRecord): Network {
  const known = cachedNetwork(record);
  if (known) return known;
  const { directed, nodes, edges } = record;
  const from = edges.column("from");
  const to = edges.column("to");
  const network = {
    directed,
    nodeCount: nodes.size,
    from: endPositions(from, edges.rows, nodes.rows),
    to: endPositions(to, edges.rows, nodes.rows),
  };
  cache.set(edges.rows, { nodeRows: nodes.rows, from, to, network });
  return network;
}

/** The structure, if it has been made. */
export function cachedNetwork({ directed, nodes, edges }: GraphRecord): Network | undefined {
  const last = cache.get(edges.rows);
  const isCurrent =
    last?.nodeRows === nodes.rows &&
    last.from === edges.column("from") &&
    last.to === edges.column("to") &&
    last.network.directed === directed;
  return isCurrent ? last.network : undefined;
}

function endPositions(column: Column, edgeRows: RowSlots, nodeRows: RowSlots): Int32Array {
  if (nodeRows.isRange && !edgeRows.hasGaps) {
    return column.toIntegers(edgeRows.size, nodeRows.idAt(0));
  }
  const ids = column.toNumbers(edgeRows.slotCount);
  const positions = new Int32Array(edgeRows.size);
  for (let slot = 0, edge = 0; slot < ids.length; slot++) {
    if (edgeRows.isLive(slot)) positions[edge++] = nodeRows.positionOf(nodeRows.slotOf(ids[slot])!);
  }
  return positions;
}
