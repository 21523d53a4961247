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
  const { directed, nodes, edges } = record;
  const from = edges.column("from");
  const to = edges.column("to");
  const last = cache.get(edges.rows);
  const isCurrent = last?.nodeRows === nodes.rows && last.from === from && last.to === to;
  if (isCurrent && last.network.directed === directed) return last.network;
  const network = {
    directed,
    nodeCount: nodes.size,
    from: endPositions(from, edges.rows, nodes.rows),
    to: endPositions(to, edges.rows, nodes.rows),
  };
  cache.set(edges.rows, { nodeRows: nodes.rows, from, to, network });
  return network;
}

function endPositions(column: Column, edgeRows: RowSlots, nodeRows: RowSlots): Int32Array {
  const ids = column.copyInto(new Float64Array(edgeRows.slotCount));
  const positions = new Int32Array(edgeRows.size);
  if (edgeRows.size === edgeRows.slotCount && nodeRows.isRange) {
    const firstId = nodeRows.idAt(0);
    for (let edge = 0; edge < ids.length; edge++) positions[edge] = ids[edge] - firstId;
    return positions;
  }
  for (let slot = 0, edge = 0; slot < ids.length; slot++) {
    if (edgeRows.isLive(slot)) positions[edge++] = nodeRows.positionOf(nodeRows.slotOf(ids[slot])!);
  }
  return positions;
}
