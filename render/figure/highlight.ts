import { positionOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { asList, isList } from "../../src/support/options.js";
import type { Table } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import { rowsOfTables } from "../scales/rows.js";

/** 1 for each row that stands out. */
export interface Highlight {
  readonly nodes: Uint8Array;
  readonly edges: Uint8Array;
}

/** Reads some nodes, a path, a condition on the nodes, or "selection". */
export function readHighlight(record: GraphRecord, given: unknown): Highlight {
  if (given === "selection") return ofSelection(record);
  if (typeof given === "function") {
    const holds = rowsOfTables([record.nodes]).map(given as (row: Row) => unknown);
    return ofNodes(
      record,
      Uint8Array.from(holds, (value) => (value ? 1 : 0)),
    );
  }
  const { nodes, edges } = given as Row;
  if (!isList(nodes) || !isList(edges)) return ofNodes(record, flagsOf(record.nodes, given));
  return { nodes: flagsOf(record.nodes, nodes), edges: flagsOf(record.edges, edges) };
}

function flagsOf(table: Table, names: unknown): Uint8Array {
  const flags = new Uint8Array(table.size);
  for (const name of asList(names)) flags[positionOf(table, name)] = 1;
  return flags;
}

/** The edges among the nodes stand out with them. */
function ofNodes(record: GraphRecord, nodes: Uint8Array): Highlight {
  const { from, to } = networkOf(record);
  return { nodes, edges: Uint8Array.from(from, (tail, edge) => nodes[tail] & nodes[to[edge]]) };
}

function ofSelection(record: GraphRecord): Highlight {
  const { selection } = record;
  if (!selection) {
    const found = 'highlight is "selection", and nothing is selected';
    throw new GraphError("noSelection", `${found}. Call selectNodes or selectEdges first.`);
  }
  if (selection.kind === "node") return ofNodes(record, flagsOf(record.nodes, selection.ids));
  const { from, to, nodeCount } = networkOf(record);
  const edges = flagsOf(record.edges, selection.ids);
  const nodes = new Uint8Array(nodeCount);
  edges.forEach((isSelected, edge) => {
    if (isSelected) nodes[from[edge]] = nodes[to[edge]] = 1;
  });
  return { nodes, edges };
}
