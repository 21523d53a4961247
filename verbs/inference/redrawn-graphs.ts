import type { TieList } from "../../src/ergm/sample-space.js";
import { identity } from "../../src/numeric/partition.js";
import { NO_ROWS } from "../../src/record/create.js";
import type { GraphRecord } from "../../src/record/record.js";
import { mapList, range } from "../../src/support/lists.js";
import { Random } from "../../src/support/random.js";
import type { PlainTable } from "../../src/table/plain-table.js";
import { RowSlots } from "../../src/table/row-slots.js";
import { Table } from "../../src/table/table.js";
import { isMissing } from "../../src/table/values.js";
import { Graph } from "../graph/graph.js";
import type { EdgeBase, NodesOf, Reshaped } from "../graph/types.js";

/** A graph with the nodes of `G` and random edges. */
export type Redrawn<G extends Graph, Edge extends EdgeBase = EdgeBase> = Reshaped<
  G,
  NodesOf<G>,
  Edge,
  "nodes" | "edges" | "none"
>;

/** A graph with the same nodes and these edges. It keeps no selection, and reports no steps. */
export function withEdges<Next = Graph>(record: GraphRecord, edges: Table): Next {
  const info = { name: record.info.name };
  return new Graph({ ...record, edges, selection: undefined, actions: [], info }) as Next;
}

/** Gives the attributes for so many new edges. */
type EdgeDealer = (count: number) => PlainTable;

/** Deals out a table's rows in random order. It shuffles them anew whenever they run out. */
export function edgeDealer(edges: Table, random: Random): EdgeDealer | undefined {
  const { length, columns } = edges.toPlain();
  const attributes = [...columns].filter(([name]) => !["id", "from", "to"].includes(name));
  if (attributes.every(([, values]) => Array.from(values).every(isMissing))) return undefined;
  const order = identity(length);
  return (count) => {
    const rows = range(count).map(
      (at) => (at % length === 0 ? random.shuffle(order) : order)[at % length],
    );
    const dealt = attributes.map(
      ([name, values]) => [name, rows.map((row) => values[row])] as const,
    );
    return { length: count, columns: new Map(dealt) };
  };
}

/** Like {@link withEdges}, for new edges between node positions. */
export function redrawn<Next = Graph>(
  record: GraphRecord,
  { from, to }: Record<"from" | "to", ArrayLike<number>>,
  deal?: EdgeDealer,
): Next {
  const { length } = from;
  const ids = record.nodes.ids();
  const idsOf = (ends: ArrayLike<number>): number[] => mapList(ends, (node) => ids[node]);
  const columns = new Map([
    ["from", idsOf(from)],
    ["to", idsOf(to)],
    ...(deal?.(length).columns ?? []),
  ]);
  const rows = RowSlots.of(range(length, 1), length + 1);
  return withEdges(record, Table.of("edge", rows, length > 0 ? { length, columns } : NO_ROWS));
}

/** A graph with these edges in the order of their ends, which a chain leaves shuffled. */
export function drawnGraph<Drawn>(record: GraphRecord, { from, to }: TieList): Drawn {
  const order = range(from.length).sort((a, b) => from[a] - from[b] || to[a] - to[b]);
  return redrawn(record, { from: order.map((at) => from[at]), to: order.map((at) => to[at]) });
}
