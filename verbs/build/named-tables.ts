// Builds a graph's tables from rows that name their ends.
import { firstParallels } from "../../src/algorithms/structure/parallel-edges.js";
import { oneColumn } from "../../src/formats/edges/choose-ends.js";
import { inWrittenOrder, type SplitTable } from "../../src/formats/edges/edge-input.js";
import { isReadTable } from "../../src/formats/edges/edge-table.js";
import {
  checkEnds,
  columnOrder,
  missingEnd,
  type NamedEdges,
  type NamedEnds,
  numberNames,
  renumbered,
} from "../../src/formats/edges/named-edges.js";
import { modeColumns } from "../../src/formats/edges/to-record.js";
import type { GraphTables } from "../../src/record/create.js";
import { idsOfNames, rowsByName } from "../../src/record/names.js";
import type { Network } from "../../src/record/network.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList, range, repeated } from "../../src/support/lists.js";
import { counted, listed, show } from "../../src/support/messages.js";
import { asList } from "../../src/support/options.js";
import {
  columnOf,
  omitColumns,
  type PlainTable,
  plainTable,
  stackTables,
  withColumns,
  withExternalNames,
} from "../../src/table/plain-table.js";
import { isUnnamed } from "../../src/table/unnamed-columns.js";
import { isMissing } from "../../src/table/values.js";

export interface NamingRules {
  readonly directed: boolean | undefined;
  readonly vertices: PlainTable | undefined;
  readonly loops: boolean;
  readonly multiple: boolean;
  readonly bipartite: boolean;
  readonly idsFromNames: boolean;
}

export function tablesOfNamedEdges(edges: NamedEdges, rules: NamingRules): GraphTables {
  checkEnds(edges);
  if (edges.from.length === 0 && edges.names.length > 0 && !edges.matrix) throw oneColumn();
  const directed = rules.directed ?? (!rules.bipartite && (edges.directed ?? true));
  const { nodes, ids, ...ends } = placeNodes(edges, rules, (edge) => edge);
  checkRepeats({ directed, nodeCount: nodes.length, ...ends }, rules);
  const attributes = withExternalNames(edges.attributes, ["id", "from", "to"]);
  return {
    directed,
    nodes,
    edges: withColumns({ ...attributes, length: ends.from.length }, ends),
    endNames: ids,
  };
}

/** Each row becomes a node, with edges from its tails and to its heads. */
export function tablesOfHyperedges(table: SplitTable, rules: NamingRules): GraphTables {
  const [tails, heads] = table.ends.map(membersOf);
  const rowCount = table.ends[0].length;
  const { names, from: places } = numberNames([...tails.names, ...heads.names], []);
  const split = tails.names.length;
  const ends = { names, from: places.subarray(0, split), to: places.subarray(split) };
  const rowOf = (member: number, end: number): number => [tails, heads][end].rows[member];
  const { nodes, ids, from, to } = placeNodes(ends, rules, rowOf);
  const links = [
    ...tails.rows.map((row, member) => [row, from[member], nodes.length + row]),
    ...heads.rows.map((row, member) => [row, nodes.length + row, to[member]]),
  ].sort(([a], [b]) => a - b);
  const firstId = ids.reduce((a, b) => Math.max(a, b), 0) + 1;
  const hyperedges = withColumns(
    withExternalNames({ ...table.attributes, length: rowCount }, ["id", "from", "to"]),
    {
      type: repeated("hyperedge", rowCount),
      id: range(rowCount, firstId),
    },
  );
  return {
    directed: rules.directed ?? !rules.bipartite,
    nodes: stackTables([withColumns(nodes, { id: ids }), hyperedges]),
    edges: plainTable({ from: links.map((link) => link[1]), to: links.map((link) => link[2]) }),
    endNames: ids.concat(range(rowCount, firstId)),
  };
}

/** The names in a column of lists, each with its row. */
function membersOf(column: ArrayLike<unknown>): { names: unknown[]; rows: number[] } {
  const lists = mapList(column, asList);
  const faulty = lists.findIndex((names) => names.some(isMissing));
  if (faulty >= 0) throw missingEnd(faulty);
  return { names: lists.flat(), rows: lists.flatMap((names, row) => names.map(() => row)) };
}

/** The node table, with the IDs of its rows, and the positions of the ends in it. */
interface PlacedNodes {
  readonly nodes: PlainTable;
  readonly ids: number[];
  readonly from: Int32Array;
  readonly to: Int32Array;
}

function placeNodes(
  edges: NamedEnds & Pick<NamedEdges, "matrix">,
  rules: NamingRules,
  rowOf: (at: number, end: number) => number,
): PlacedNodes {
  const { table, labels, positions } = rules.vertices
    ? listedNodes(edges, rules.vertices, rowOf)
    : namedNodes(edges);
  const ends = renumbered(edges, positions);
  const ids = rules.idsFromNames ? idsOfNames(labels) : range(labels.length, 1);
  const nodes = withColumns(table, { label: labels, ...(rules.idsFromNames && { id: ids }) });
  return { nodes: rules.bipartite ? withModes(nodes, ends.from, ends.to) : nodes, ids, ...ends };
}

/** The nodes' attributes and labels, and the position among them of each name at an end. */
interface NodeList {
  readonly table: PlainTable;
  readonly labels: readonly string[];
  readonly positions: Int32Array;
}

function namedNodes(edges: NamedEnds & Pick<NamedEdges, "matrix">): NodeList {
  const { names, from, to, matrix } = edges;
  const order = matrix ? range(names.length) : columnOrder(names.length, from, to);
  const positions = new Int32Array(names.length);
  order.forEach((place, position) => (positions[place] = position));
  const table = { ...plainTable(modeColumns(edges)), length: names.length };
  return { table, labels: order.map((place) => names[place]), positions };
}

function listedNodes(
  { names, from, to }: NamedEnds,
  vertices: PlainTable,
  rowOf: (at: number, end: number) => number,
): NodeList {
  const key = keyOf(vertices);
  const rows = rowsByName(key === undefined ? [] : columnOf(vertices, key), "vertices");
  const positions = Int32Array.from(names, (name) => rows.get(name) ?? -1);
  const unknown = positions.indexOf(-1);
  if (unknown >= 0) {
    const end = from.includes(unknown) ? 0 : 1;
    const at = [from, to][end].indexOf(unknown);
    const where = at < 0 ? "" : ` in edge row ${rowOf(at, end) + 1}`;
    throw new GraphError(
      "unknownNode",
      `${show(names[unknown])}${where} is not in vertices. Add it there.`,
    );
  }
  const table = withExternalNames(omitColumns(vertices, [key]), ["id", "label"]);
  return { table, labels: [...rows.keys()], positions };
}

/** The first column, as it was written, and after the row numbers that R and pandas add. */
function keyOf(vertices: PlainTable): string | undefined {
  const names = [...vertices.columns.keys()];
  if (!isReadTable(vertices)) return inWrittenOrder(names)[0];
  const isIndex = isUnnamed(names[0]) && typeof columnOf(vertices, names[0])[0] === "number";
  return isIndex && /^(?:id|name|label)$/i.test(names[1] ?? "") ? names[1] : names[0];
}

function withModes(nodes: PlainTable, actors: Int32Array, events: Int32Array): PlainTable {
  const modes = repeated<unknown>(undefined, nodes.length);
  const nameOf = (node: number): string => show(nodes.columns.get("label")![node]);
  for (const node of actors) modes[node] = "actor";
  for (const node of events) {
    if (modes[node] === "actor") {
      throw new GraphError(
        "invalidValue",
        `${nameOf(node)} is in both columns, so it has no one mode. Rename one.`,
      );
    }
    modes[node] = "event";
  }
  const type = modes.map((mode, node) => {
    const stated = nodes.columns.get("is_actor")?.[node] ?? nodes.columns.get("type")?.[node];
    const known = mode ?? (typeof stated === "boolean" ? (stated ? "actor" : "event") : stated);
    if (known === "actor" || known === "event") return known;
    const wayOut = 'Give it is_actor, or the type "actor" or "event", in vertices.';
    throw new GraphError("invalidValue", `${nameOf(node)} has no edge to tell its mode. ${wayOut}`);
  });
  const own = nodes.columns.get("type");
  const isLost = own && type.some((mode, node) => !isMissing(own[node]) && own[node] !== mode);
  return withColumns(nodes, { type, ...(isLost && { type_external: own }) });
}

function checkRepeats(network: Network, rules: NamingRules): void {
  const { from, to } = network;
  const refuse = (isBad: (row: number) => boolean, fault: string, option: string): void => {
    const rows = range(from.length).filter(isBad);
    if (rows.length === 0) return;
    const numbers = listed(rows, (row) => `row ${row + 1}`);
    const found = `${counted(rows.length, "row")} with ${fault}: ${numbers}`;
    throw new GraphError(
      "invalidValue",
      `the edge table has ${found}. Drop them, or pass ${option}: true.`,
    );
  };
  if (!rules.loops) refuse((row) => from[row] === to[row], "a loop", "loops");
  if (rules.multiple) return;
  const firsts = firstParallels(network);
  refuse((row) => firsts[row] !== row, "a repeated edge", "multiple");
}
