import { nodeNames, slotsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type Direction, neighborRows, storedDirections } from "../../src/record/network.js";
import { hasType } from "../../src/record/node-types.js";
import type { GraphRecord } from "../../src/record/record.js";
import { hasValues } from "../../src/record/weights.js";
import { mapList } from "../../src/support/lists.js";
import { oneOf } from "../../src/support/options.js";
import { DataFrame } from "../../src/table/data-frame.js";
import type { Table } from "../../src/table/table.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { StoredEdge, StoredNode, Without } from "../graph/types.js";

/** The frames of `asDataFrame`. */
export interface NamedFrames<G extends Graph> {
  edges: DataFrame<{ from: string; to: string } & Without<StoredEdge<G>, "id" | "from" | "to">>;
  vertices: DataFrame<{ name: string } & Without<StoredNode<G>, "id" | "label" | "name">>;
  hyperedges: DataFrame<
    { from: string[]; to: string[] } & Without<StoredNode<G>, "id" | "type" | "label">
  >;
  both: Omit<NamedFrames<G>, "both" | "hyperedges">;
}

function namedFrame(table: Table, names: Record<string, string[]>): DataFrame {
  const columns = new Map<string, ArrayLike<unknown>>(Object.entries(names));
  const replaced = table.kind === "node" ? ["label"] : ["from", "to"];
  for (const name of table.names) {
    const isUnused = (name === "type" || name === "rel") && !hasValues(table, name);
    if (replaced.includes(name) || isUnused) continue;
    columns.set(columns.has(name) ? `${name}_external` : name, table.values(name));
  }
  return new DataFrame({ length: table.size, columns });
}

/** Columns that only the other nodes have values in are left out. */
function hyperedgeFrame(record: GraphRecord, names: readonly string[]): DataFrame {
  const { nodes } = record;
  const slots = slotsAt(
    nodes,
    hasType(record, "hyperedge").flatMap((isHyper, node) => (isHyper ? [node] : [])),
  );
  const network = storedDirections(networkOf(record));
  const members = (direction: Direction): string[][] => {
    const { offsets, neighbors } = neighborRows(network, direction);
    return slots
      .map((slot) => nodes.rows.positionOf(slot))
      .map((node) =>
        mapList(neighbors.subarray(offsets[node], offsets[node + 1]), (end) => names[end]),
      );
  };
  const columns = new Map<string, unknown[]>([
    ["from", members("in")],
    ["to", members("out")],
  ]);
  for (const name of nodes.names.filter((own) => own !== "type")) {
    const values = nodes.values(name, slots);
    if (values.every((value) => value === undefined)) continue;
    columns.set(columns.has(name) ? `${name}_external` : name, values);
  }
  return new DataFrame({ length: slots.length, columns });
}

/**
 * The inverse of `graphFromDataFrame`: the `"edges"` (the default) with labels for ends, the
 * `"vertices"` with their label as `name`, or `"both"`. `"hyperedges"` has a row for each node of
 * that type, with lists for ends. A node without a label goes by its ID.
 * @example graph.asDataFrame("edges")
 */
export function asDataFrame<G extends Graph, What extends keyof NamedFrames<G> = "edges">(
  this: G,
  what?: What,
): NamedFrames<G>[What] {
  const record = recordOf(this);
  const wanted = oneOf(["edges", "vertices", "hyperedges", "both"])(what ?? "edges", "what");
  const name = nodeNames(record.nodes);
  const vertices = (): DataFrame => namedFrame(record.nodes, { name });
  const edges = (): DataFrame => {
    const network = networkOf(record);
    const [from, to] = [network.from, network.to].map((ends) =>
      mapList(ends, (node) => name[node]),
    );
    return namedFrame(record.edges, { from, to });
  };
  const both = (): object => ({ edges: edges(), vertices: vertices() });
  const hyperedges = (): DataFrame => hyperedgeFrame(record, name);
  return { edges, vertices, hyperedges, both }[wanted]() as NamedFrames<G>[What];
}
