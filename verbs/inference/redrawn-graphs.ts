import type { TieList } from "../../src/ergm/sample-space.js";
import { NO_ROWS } from "../../src/record/create.js";
import type { GraphRecord } from "../../src/record/record.js";
import { mapList, range } from "../../src/support/lists.js";
import { plainTable } from "../../src/table/plain-table.js";
import { RowSlots } from "../../src/table/row-slots.js";
import { Table } from "../../src/table/table.js";
import { Graph } from "../graph/graph.js";
import type { EdgeBase, NodesOf, Reshaped } from "../graph/types.js";

/** A graph with the nodes of `G` and random edges. */
export type Redrawn<G extends Graph> = Reshaped<
  G,
  NodesOf<G>,
  EdgeBase,
  "nodes" | "edges" | "none"
>;

/** A graph with the same nodes and these edges. It keeps no selection, and reports no steps. */
export function withEdges<Next = Graph>(record: GraphRecord, edges: Table): Next {
  const info = { name: record.info.name };
  return new Graph({ ...record, edges, selection: undefined, actions: [], info }) as Next;
}

/** Like {@link withEdges}, for new edges between node positions. */
export function redrawn<Next = Graph>(
  record: GraphRecord,
  { from, to }: Record<"from" | "to", ArrayLike<number>>,
): Next {
  const ids = record.nodes.ids();
  const idsOf = (ends: ArrayLike<number>): number[] => mapList(ends, (node) => ids[node]);
  const ends = from.length > 0 ? plainTable({ from: idsOf(from), to: idsOf(to) }) : NO_ROWS;
  return withEdges(
    record,
    Table.of("edge", RowSlots.of(range(from.length, 1), from.length + 1), ends),
  );
}

/** A graph with these edges in the order of their ends, which a chain leaves shuffled. */
export function drawnGraph<Drawn>(record: GraphRecord, { from, to }: TieList): Drawn {
  const order = range(from.length).sort((a, b) => from[a] - from[b] || to[a] - to[b]);
  return redrawn(record, { from: order.map((at) => from[at]), to: order.map((at) => to[at]) });
}
