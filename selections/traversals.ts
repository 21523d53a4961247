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
import { reachedFrom } from "./neighborhood.js";
import { distinct, selectionOf } from "./selection.js";

type Condition = (row: Row) => unknown;

/** One kind of move: the IDs that it reaches from the ID of a node or an edge. */
export interface Step {
  readonly from: TableKind;
  readonly to: TableKind;
  readonly targetsOf: (record: GraphRecord, id: number) => number[];
  /** Whether a value that is copied joins the one that is there, in place of replacing it. */
  readonly accumulates?: boolean;
}

export interface AttributeCopy {
  readonly from: string;
  readonly as: string;
  readonly method: Aggregate;
}

export interface Traversal {
  readonly condition?: Condition;
  readonly copy?: AttributeCopy;
  readonly addToSelection?: boolean;
}

export const toNeighbors = (direction: Direction): Step => ({
  from: "node",
  to: "node",
  targetsOf: (record, node) =>
    storedEdges(record, node, direction).map((slot) => otherEnd(record, slot, node)),
});

export const toEdges = (direction: Direction): Step => ({
  from: "node",
  to: "edge",
  targetsOf: (record, node) => record.edges.ids(storedEdges(record, node, direction)),
  accumulates: direction === "all",
});

export const toEnd = (end: "from" | "to"): Step => ({
  from: "edge",
  to: "node",
  targetsOf: (record, edge) => [endOf(record, end, record.edges.rows.slotOf(edge)!)],
});

export const toReverseEdges: Step = {
  from: "edge",
  to: "edge",
  targetsOf(record, edge) {
    const slot = record.edges.rows.slotOf(edge)!;
    const back = edgesBetween(record, endOf(record, "to", slot), endOf(record, "from", slot));
    return record.edges.ids(back.filter((other) => other !== slot));
  },
};

const meets = (table: Table, holds: Condition, id: number): unknown =>
  holds(table.row(table.rows.slotOf(id)!));

/** Moves the selection one step, and carries an attribute along if asked to. */
export function traverse(record: GraphRecord, step: Step, traversal: Traversal): Changes {
  const { condition, copy, addToSelection } = traversal;
  const starts = selectionOf(record, step.from).ids;
  const reached = starts.map((id) => step.targetsOf(record, id));
  const table = tableOf(record, step.to);
  const all = distinct(reached.length === 1 ? reached[0] : reached.flat());
  const ends = condition ? all.filter((id) => meets(table, condition, id)) : all;
  const selection = new Selection(step.to, addToSelection ? distinct(starts.concat(ends)) : ends);
  if (copy === undefined) return { selection };
  const arrivals = new Map(ends.map((id): [number, unknown[]] => [id, []]));
  const source = tableOf(record, step.from);
  source.values(copy.from, slotsOf(source, starts)).forEach((value, at) => {
    for (const id of reached[at]) arrivals.get(id)?.push(value);
  });
  return { selection, ...replacing(withArrivals(table, arrivals, copy, step.accumulates)) };
}

const slotsOf = (table: Table, ids: readonly number[]): number[] =>
  ids.map((id) => table.rows.slotOf(id)!);

function withArrivals(
  table: Table,
  arrivals: ReadonlyMap<number, unknown[]>,
  copy: AttributeCopy,
  accumulates: boolean | undefined,
): Table {
  const slots = slotsOf(table, [...arrivals.keys()]);
  const own = accumulates ? valuesIfAny(table, copy.as, slots) : [];
  const values = [...arrivals.values()].map((arrived, at) =>
    aggregated(copy.method, [own[at], ...arrived], copy.from),
  );
  return table.write(copy.as, slots, values);
}

export interface TraversalUntil {
  readonly condition: Condition;
  readonly maxSteps: number;
  readonly excludeUnmatched: boolean;
  readonly addToSelection: boolean;
}

/** Walks on from each selected node, along every branch, until a node meets the condition. */
export function traverseUntil(record: GraphRecord, step: Step, walk: TraversalUntil): Selection {
  const starts = selectionOf(record, "node").ids;
  const matched: number[] = [];
  const deadEnds: number[] = [];
  const visited = new Set<number>();
  let frontier = starts;
  for (let steps = 0; steps < walk.maxSteps && frontier.length > 0; steps++) {
    const next: number[] = [];
    for (const node of frontier) {
      const reached = step.targetsOf(record, node);
      if (reached.length === 0) deadEnds.push(node);
      for (const id of reached) {
        if (visited.has(id)) continue;
        visited.add(id);
        (meets(record.nodes, walk.condition, id) ? matched : next).push(id);
      }
    }
    frontier = next;
  }
  const unmatched = walk.addToSelection ? [...visited] : deadEnds.concat(frontier);
  const ends = walk.excludeUnmatched ? matched : matched.concat(unmatched);
  return new Selection("node", distinct(walk.addToSelection ? starts.concat(ends) : ends));
}

export interface TraversalToAll {
  readonly condition: Condition | undefined;
  readonly along: Condition | undefined;
  readonly maxSteps: number;
  readonly addToSelection: boolean;
}

/** Selects the other nodes that the selected ones lead to, and that meet the condition. */
export function traverseToAll(
  record: GraphRecord,
  direction: Direction,
  { condition, along, maxSteps, addToSelection }: TraversalToAll,
): Selection {
  const starts = selectionOf(record, "node").ids;
  const reached = reachedFrom(starts, maxSteps, (node) =>
    storedEdges(record, node, direction)
      .filter((slot) => !along || along(record.edges.row(slot)))
      .map((slot) => otherEnd(record, slot, node)),
  );
  const ends = condition ? reached.filter((id) => meets(record.nodes, condition, id)) : reached;
  return new Selection("node", addToSelection ? starts.concat(ends) : ends);
}
