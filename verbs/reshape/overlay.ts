// Lays the tables of one graph over those of another.
import type { Tables } from "../../src/record/edit.js";
import { idsAt, slotsAt, valuesIfAny } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { mapList, range } from "../../src/support/lists.js";
import { type PlainTable, withColumns } from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import type { Matches } from "./match-graphs.js";

/** The first graph with the second's other nodes, and with its values where the first has none. */
export function overlay(first: Tables, second: Tables, matches: Matches): Tables {
  const others = range(second.nodes.size).filter((node) => matches.nodes[node] >= first.nodes.size);
  const otherNodes = second.nodes.toPlain(slotsAt(second.nodes, others));
  return {
    nodes: filled(first.nodes, second.nodes, matches.nodes).append(otherNodes),
    edges: filled(first.edges, second.edges, matches.edges),
  };
}

/** The edges that the first graph lacks, with their ends as IDs of the overlaid `nodes`. */
export function edgesOfSecondOnly(nodes: Table, second: GraphRecord, matches: Matches): PlainTable {
  const others = range(second.edges.size).filter((edge) => matches.edges[edge] < 0);
  const idsOf = (ends: Int32Array): number[] =>
    idsAt(
      nodes,
      others.map((edge) => matches.nodes[ends[edge]]),
    );
  const { from, to } = networkOf(second);
  const rows = second.edges.toPlain(slotsAt(second.edges, others));
  return withColumns(rows, { from: idsOf(from), to: idsOf(to) });
}

/** Matched rows agree in these already. */
const KEYS = { node: ["label"], edge: ["from", "to"] };

function filled(table: Table, second: Table, matches: Int32Array): Table {
  const rows = range(second.size).filter((row) => matches[row] >= 0 && matches[row] < table.size);
  const secondSlots = slotsAt(second, rows);
  const slots = slotsAt(
    table,
    rows.map((row) => matches[row]),
  );
  return second.names
    .filter((name) => !KEYS[table.kind].includes(name))
    .reduce((current, name) => {
      const own = valuesIfAny(table, name, slots);
      const values = mapList(second.values(name, secondSlots), (value, at) => own[at] ?? value);
      return current.write(name, slots, values);
    }, table);
}
