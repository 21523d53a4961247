// Traversals follow an edge from its `from` to its `to`, in an undirected graph too, as in R.
import { edgesBetween, endOf, otherEnd, storedEdges } from "../src/record/incidence.js";
import { valuesIfAny } from "../src/record/lookup.js";
import type { Direction } from "../src/record/network.js";
import {
  type Changes,
  type GraphRecord,
  replacing,
  Selection,
  tableOf,
} from "../src/record/record.js";
import { type Aggregate, aggregated } from "../src/table/aggregate.js";
import type { Table, TableKind } from "../src/table/table.js";
import type { Row } from "../src/table/values.js";
import { distinct, selectionOf } from "./selection.js";

type Condition = (row: Row) => unknown;

/** One kind of move: the IDs that it reaches from the ID of a node or an edge. */
export interface Step {
  readonly from: TableKind;
  readonly to: TableKind;
  readonly reach: (record: GraphRecord, id: number) => number[];
  /** Whether a value that is copied joins the one that is there, in place of replacing it. */
  readonly accumulates?: boolean;
}

export interface Copying {
  readonly from: string;
  readonly as: string;
  readonly method: Aggregate;
}

export interface Traversal {
  readonly condition?: Condition;
  readonly copying?: Copying;
  readonly addToSelection?: boolean;
}

export const toNeighbors = (direction: Direction): Step => ({
  from: "node",
  to: "node",
  reach: (record, node) =>
    storedEdges(record, node, direction).map((slot) => otherEnd(record, slot, node)),
});

export const toEdges = (direction: Direction): Step => ({
  from: "node",
  to: "edge",
  reach: (record, node) => record.edges.ids(storedEdges(record, node, direction)),
  accumulates: direction === "all",
});

export const toEnd = (end: "from" | "to"): Step => ({
  from: "edge",
  to: "node",
  reach: (record, edge) => [endOf(record, end, record.edges.rows.slotOf(edge)!)],
});

export const toReverseEdges: Step = {
  from: "edge",
  to: "edge",
  reach(record, edge) {
    const slot = record.edges.rows.slotOf(edge)!;
    const back = edgesBetween(record, endOf(record, "to", slot), endOf(record, "from", slot));
    return record.edges.ids(back.filter((other) => other !== slot));
  },
};

const meets = (table: Table, holds: Condition, id: number): unknown =>
  holds(table.row(table.rows.slotOf(id)!));

/** Moves the selection one step, and carries an attribute along if asked to. */
export function traverse(record: GraphRecord, step: Step, traversal: Traversal): Changes {
  const { condition, copying, addToSelection } = traversal;
  const starts = selectionOf(record, step.from).ids;
  const reached = starts.map((id) => step.reach(record, id));
  const table = tableOf(record, step.to);
  const all = distinct(reached.length === 1 ? reached[0] : reached.flat());
  const ends = condition ? all.filter((id) => meets(table, condition, id)) : all;
  const selection = new Selection(step.to, addToSelection ? distinct(starts.concat(ends)) : ends);
  if (copying === undefined) return { selection };
  const arrivals = new Map(ends.map((id): [number, unknown[]] => [id, []]));
  const source = tableOf(record, step.from);
  source.values(copying.from, slotsOf(source, starts)).forEach((value, at) => {
    for (const id of reached[at]) arrivals.get(id)?.push(value);
  });
  return { selection, ...replacing(withArrivals(table, arrivals, copying, step.accumulates)) };
}

const slotsOf = (table: Table, ids: readonly number[]): number[] =>
  ids.map((id) => table.rows.slotOf(id)!);

function withArrivals(
  table: Table,
  arrivals: ReadonlyMap<number, unknown[]>,
  copying: Copying,
  accumulates: boolean | undefined,
): Table {
  const slots = slotsOf(table, [...arrivals.keys()]);
  const own = accumulates ? valuesIfAny(table, copying.as, slots) : [];
  const values = [...arrivals.values()].map((arrived, at) =>
    aggregated(copying.method, [own[at], ...arrived], copying.from),
  );
  return table.write(copying.as, slots, values);
}

export interface Walk {
  readonly condition: Condition;
  readonly maxSteps: number;
  readonly excludeUnmatched: boolean;
  readonly addToSelection: boolean;
}

/** Walks on from each selected node, along every branch, until a node meets the condition. */
export function walkUntil(record: GraphRecord, step: Step, walk: Walk): Selection {
  const starts = selectionOf(record, "node").ids;
  const matched: number[] = [];
  const deadEnds: number[] = [];
  const passed = new Set<number>();
  let frontier = starts;
  for (let steps = 0; steps < walk.maxSteps && frontier.length > 0; steps++) {
    const next: number[] = [];
    for (const node of frontier) {
      const reached = step.reach(record, node);
      if (reached.length === 0) deadEnds.push(node);
      for (const id of reached) {
        if (passed.has(id)) continue;
        passed.add(id);
        (meets(record.nodes, walk.condition, id) ? matched : next).push(id);
      }
    }
    frontier = next;
  }
  const unmatched = walk.addToSelection ? [...passed] : deadEnds.concat(frontier);
  const ends = walk.excludeUnmatched ? matched : matched.concat(unmatched);
  return new Selection("node", distinct(walk.addToSelection ? starts.concat(ends) : ends));
}
