// The forms in which verbs take nodes, edges, conditions and values.
import { readTable } from "../../src/formats/tables/table-input.js";
import { edgesToCheck, endOf } from "../../src/record/incidence.js";
import { slotOf } from "../../src/record/lookup.js";
import { type GraphRecord, tableOf } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { counted, listed, show } from "../../src/support/messages.js";
import { asList, isLiteral, optional, predicate, type Reader } from "../../src/support/options.js";
import { warn } from "../../src/support/warnings.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import type { PlainTable } from "../../src/table/plain-table.js";
import type { Table, TableKind } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import { recordOf } from "./commit.js";
import type { Graph } from "./graph.js";
import type { Nodes } from "./types.js";

export type Condition = (row: Row) => unknown;

export const condition: Reader<Condition | undefined> = optional(predicate<Row>);

/** The condition of a verb that takes no options. An object in its place leaves every row in. */
export function soleCondition(verb: string, given: unknown): Condition | undefined {
  if (!isLiteral(given)) return condition(given, "the condition");
  const [name] = Object.keys(given);
  if (name === undefined) return undefined;
  const found = `${verb}: takes no options, so ${listed(Object.keys(given))} has no effect`;
  warn(
    "noEffect",
    `${found}. Give a condition, such as (row) => row.${name} === ${show(given[name])}.`,
  );
  return undefined;
}

/** An argument that may be given as a function of the graph. */
export function resolve(graph: Graph, given: unknown): unknown {
  return typeof given === "function" ? (given as (graph: Graph) => unknown)(graph) : given;
}

export function tableFrom(graph: Graph, given: unknown, name: string): PlainTable {
  return readTable(resolve(graph, given), name);
}

/** The slots of one node or edge, of a list of them, or of those that a function names. */
export function slotsFrom(graph: Graph, kind: TableKind, given: unknown): number[] {
  const table = tableOf(recordOf(graph), kind);
  return asList(resolve(graph, given)).map((name) => slotOf(table, name));
}

/** Like {@link slotsFrom}, as IDs. */
export function idsFrom(graph: Graph, kind: TableKind, given: unknown): number[] {
  return tableOf(recordOf(graph), kind).ids(slotsFrom(graph, kind, given));
}

/** Like {@link slotsFrom}, as positions in a `Network`. */
export function positionsFrom(graph: Graph, kind: TableKind, given: unknown): number[] {
  const { rows } = tableOf(recordOf(graph), kind);
  return slotsFrom(graph, kind, given).map((slot) => rows.positionOf(slot));
}

/** Narrows a verb to the edges with these ends. In an undirected graph they may be swapped. */
export interface EdgeEnds {
  /** Only edges that leave one of these nodes. */
  from?: Nodes;
  /** Only edges that enter one of these nodes. */
  to?: Nodes;
}

/** The slots of the edges that `from`, `to` and `edges` all allow; undefined if none is given. */
export function edgeSlotsFrom(
  graph: Graph,
  given: { from?: unknown; to?: unknown; edges?: unknown },
): number[] | undefined {
  const record = recordOf(graph);
  const [from, to] = [given.from, given.to].map((nodes) =>
    nodes === undefined ? nodes : new Set(idsFrom(graph, "node", nodes)),
  );
  const fits = (source: number, target: number): boolean =>
    (from?.has(source) ?? true) && (to?.has(target) ?? true);
  const isAllowed = (slot: number): boolean => {
    const source = endOf(record, "from", slot);
    const target = endOf(record, "to", slot);
    return fits(source, target) || (!record.directed && fits(target, source));
  };
  if (given.edges !== undefined) return slotsFrom(graph, "edge", given.edges).filter(isAllowed);
  if (!from && !to) return undefined;
  const slots = new Set(edgesToCheck(record, from && [...from], to && [...to]));
  return [...slots].filter(isAllowed).sort((a, b) => a - b);
}

/** The IDs of the rows that were added last, as far as they are still there. */
export function newestIds(table: Table): number[] {
  return table.ids(table.rows.slotsFrom(table.rows.newestSlot));
}

/** Sorts out `(conditions?, options?)`, where the options may come first. */
export function conditionAndOptions(
  first: unknown,
  second: unknown,
): [Condition | undefined, unknown] {
  const optionsFirst = typeof first === "object" && first !== null && second === undefined;
  return optionsFirst ? [undefined, first] : [condition(first, "the condition"), second];
}

/** The slots, out of some or all, whose rows meet a condition. */
export function slotsMeeting(
  table: Table,
  holds: Condition | undefined,
  slots: readonly number[] = table.rows.slots(),
): readonly number[] {
  return holds ? slots.filter((slot) => holds(table.row(slot))) : slots;
}

/** A frame of `id` and one measure, in table order. */
export type Measure<Name extends string, Value = number> = DataFrame<
  { id: number } & Record<Name, Value>
>;

export function nodeMeasure<Name extends string, Value>(
  record: GraphRecord,
  name: Name,
  values: ArrayLike<Value>,
): Measure<Name, Value> {
  return frameOf({ id: record.nodes.ids(), [name]: values }) as DataFrame<never>;
}

/** The number of edges that two lists of ends make. A list of one serves for every edge. */
export function pairedCount(fromCount: number, toCount: number): number {
  if (fromCount === 1) return toCount;
  if (toCount === 1 || toCount === fromCount) return fromCount;
  const found = `from names ${counted(fromCount, "node")}, and to names ${toCount}`;
  throw new GraphError("wrongLength", `${found}. Give as many of each, or one.`);
}
