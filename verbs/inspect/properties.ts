import { topologicalOrder } from "../../src/algorithms/paths/topological-order.js";
import { type ComponentMode, components } from "../../src/algorithms/structure/components.js";
import { firstParallels } from "../../src/algorithms/structure/parallel-edges.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import type { Table } from "../../src/table/table.js";

export function isConnected(record: GraphRecord, mode: ComponentMode = "weak"): boolean {
  return components(networkOf(record), mode).count === 1;
}

export function isDag(record: GraphRecord): boolean {
  return record.directed && topologicalOrder(networkOf(record)) !== undefined;
}

export function isSimple(record: GraphRecord): boolean {
  const network = networkOf(record);
  return firstParallels(network).every(
    (first, edge) => first === edge && network.from[edge] !== network.to[edge],
  );
}

function isFilled(table: Table, name: string, holds: (value: unknown) => boolean): boolean {
  return table.has(name) && table.values(name).every(holds);
}

export function isWeighted({ edges }: GraphRecord): boolean {
  return edges.size > 0 && isFilled(edges, "weight", Number.isFinite);
}

export function isProperty({ nodes, edges }: GraphRecord): boolean {
  return nodes.size > 0 && isFilled(nodes, "type", Boolean) && isFilled(edges, "rel", Boolean);
}
