import { GraphError } from "../support/errors.js";
import { checkGraphSize } from "../support/limits.js";
import { show } from "../support/messages.js";
import { type PlainTable, plainTable } from "../table/plain-table.js";
import { RowSlots } from "../table/row-slots.js";
import { Table } from "../table/table.js";
import { incidentEdges } from "./incidence.js";
import { idsAt, slotsAt } from "./lookup.js";
import { networkOf } from "./network-cache.js";
import type { GraphRecord } from "./record.js";

export interface Tables {
  readonly nodes: Table;
  readonly edges: Table;
}

/** With more nodes and edges. The new edges' ends must be IDs of old or new nodes. */
export function appendRows(tables: Tables, nodes?: PlainTable, edges?: PlainTable): Tables {
  checkGraphSize(
    tables.nodes.size + (nodes?.length ?? 0),
    tables.edges.size + (edges?.length ?? 0),
  );
  return {
    nodes: nodes ? tables.nodes.append(nodes) : tables.nodes,
    edges: edges ? tables.edges.append(edges) : tables.edges,
  };
}

/** The slots of the edges that touch any of these nodes, each once. */
export function edgesTouching(record: GraphRecord, nodeIds: readonly number[]): number[] {
  return [...new Set(nodeIds.flatMap((node) => incidentEdges(record, node, "all")))];
}

/** Without the nodes in these distinct slots, and without their edges. */
export function removeNodes(record: GraphRecord, slots: readonly number[]): Tables {
  const edges = record.edges.delete(edgesTouching(record, record.nodes.ids(slots)));
  return { nodes: record.nodes.delete(slots), edges };
}

/** The nodes at these positions and the edges between them, in table order and with their IDs. */
export function inducedSubgraph(record: GraphRecord, positions: Iterable<number>): Tables {
  const { nodeCount, from, to } = networkOf(record);
  const isKept = new Uint8Array(nodeCount);
  for (const position of positions) isKept[position] = 1;
  const edges = record.edges.rows
    .slots()
    .filter((_, edge) => isKept[from[edge]] && isKept[to[edge]]);
  const nodes = record.nodes.rows.slots().filter((_, node) => isKept[node]);
  return { nodes: record.nodes.keep(nodes), edges: record.edges.keep(edges) };
}

/** Only the rows at these distinct positions, in table order and with their IDs. */
export function keepPositions(table: Table, positions: ArrayLike<number>): Table {
  return table.keep(slotsAt(table, positions).sort((a, b) => a - b));
}

/** Passes the name of a column that users may write to. IDs and edge ends are the graph's own. */
export function checkWritable(table: Table, name: string): string {
  if (name !== "id" && (table.kind === "node" || (name !== "from" && name !== "to"))) return name;
  const fault = `${show(name)} is part of the graph's structure, and cannot be set`;
  throw new GraphError("invalidArgument", `${fault}. Choose another name.`);
}

/** With other edges, between node positions, in place of all the old ones and their columns. */
export function withEdgesReplaced(
  { nodes, edges }: Tables,
  ends: { from: ArrayLike<number>; to: ArrayLike<number> },
  attributes: Record<string, ArrayLike<unknown>> = {},
): Tables {
  const none = Table.of("edge", RowSlots.of([], edges.rows.nextId), plainTable({}));
  const added = plainTable({
    from: idsAt(nodes, ends.from),
    to: idsAt(nodes, ends.to),
    ...attributes,
  });
  return appendRows({ nodes, edges: none }, undefined, added);
}
