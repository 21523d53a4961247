import { slotOf } from "../../src/record/lookup.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList, range } from "../../src/support/lists.js";
import { counted, listed, show } from "../../src/support/messages.js";
import { warn } from "../../src/support/warnings.js";
import {
  columnOf,
  pickRows,
  type PlainTable,
  plainTable,
  withColumns,
} from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import { isMissing, textOf } from "../../src/table/values.js";

/** What becomes of an edge row whose end matches no node. */
export type OnUnmatched = "warn" | "error" | "ignore" | "add";

type Finder = (end: unknown) => number | undefined;

/** The nodes to add, and the edge rows with node IDs for their ends. */
export function matchEdgeRows(
  nodes: Table,
  rows: PlainTable,
  attr: string | undefined,
  onUnmatched: OnUnmatched,
): { nodes: PlainTable | undefined; edges: PlainTable } {
  const findOld = attr === undefined ? byName(nodes) : byAttribute(nodes, attr);
  const added = new Map<string, { id: number; end: unknown }>();
  const find: Finder = (end) => {
    const id = isMissing(end) ? undefined : (findOld(end) ?? added.get(textOf(end))?.id);
    if (id !== undefined || isMissing(end) || onUnmatched !== "add") return id;
    added.set(textOf(end), { id: nodes.rows.nextId + added.size, end });
    return nodes.rows.nextId + added.size - 1;
  };
  const [from, to] = ["from", "to"].map((name) => mapList(columnOf(rows, name), find));
  const isMatched = (row: number): boolean => from[row] !== undefined && to[row] !== undefined;
  const unmatched = range(rows.length).filter((row) => !isMatched(row));
  const edges = withColumns(rows, { from, to });
  if (unmatched.length > 0 && onUnmatched !== "ignore") {
    const endIn = (row: number): unknown => columnOf(rows, from[row] ? "to" : "from")[row];
    const examples = listed(unmatched, (row) => `${show(endIn(row))} in row ${row + 1}`);
    reportUnmatched(`${counted(unmatched.length, "row")} (${examples})`, attr, onUnmatched);
  }
  const ends = [...added.values()].map(({ end }) => end);
  const key = attr === undefined || attr === "id" ? "label" : attr;
  return {
    nodes: added.size > 0 ? plainTable({ label: ends, [key]: ends }) : undefined,
    edges: unmatched.length > 0 ? pickRows(edges, range(rows.length).filter(isMatched)) : edges,
  };
}

function reportUnmatched(rows: string, attr: string | undefined, onUnmatched: OnUnmatched): void {
  const fault = `an end matches no node's ${attr ?? "ID or label"} in ${rows}`;
  if (onUnmatched === "error") {
    throw new GraphError("unknownNode", `${fault}. Add the nodes, or pass onUnmatched: "add".`);
  }
  warn("unmatchedRows", `addEdgesFromTable: ${fault}. They are left out: see onUnmatched.`);
}

function byName(nodes: Table): Finder {
  return (end) => {
    if (typeof end === "number") return nodes.rows.slotOf(end) === undefined ? undefined : end;
    const isKnown = nodes.slotsWhere("label", textOf(end)).length > 0;
    return isKnown ? nodes.rows.idAt(slotOf(nodes, textOf(end))) : undefined;
  };
}

/** Values match by their text, since one file may read 7 where a mixed column reads "7". */
function byAttribute(nodes: Table, attr: string): Finder {
  const ids = nodes.ids();
  const owners = new Map<string, number>();
  const shared = new Set<string>();
  nodes.values(attr).forEach((value, at) => {
    if (isMissing(value)) return;
    if (owners.has(textOf(value))) shared.add(textOf(value));
    owners.set(textOf(value), ids[at]);
  });
  return (end) => {
    if (!shared.has(textOf(end))) return owners.get(textOf(end));
    const fault = `several nodes have ${show(end)} for ${show(attr)}`;
    throw new GraphError("ambiguousLabel", `${fault}. Match by an attribute that is unique.`);
  };
}
