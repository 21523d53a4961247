// Builds a graph's tables from rows that name their ends.
import { EdgeList } from "../../src/algorithms/generators/edge-list.js";
import { firstParallels } from "../../src/algorithms/structure/parallel-edges.js";
import type { GraphTables } from "../../src/record/create.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList, range, repeated } from "../../src/support/lists.js";
import { counted, listed, show } from "../../src/support/messages.js";
import { asList } from "../../src/support/options.js";
import {
  type PlainTable,
  plainTable,
  stackTables,
  withColumns,
} from "../../src/table/plain-table.js";
import { isMissing, textOf } from "../../src/table/values.js";

export interface NamingRules {
  readonly directed: boolean;
  readonly vertices: PlainTable | undefined;
  readonly loops: boolean;
  readonly multiple: boolean;
  readonly bipartite: boolean;
  readonly hyper: boolean;
}

/** The first two columns of `rows` name the ends, and the first of `vertices` names the nodes. */
export function tablesOfNamedRows(rows: PlainTable, rules: NamingRules): GraphTables {
  if (rows.columns.size < 2 && rows.length > 0) {
    throw new GraphError(
      "invalidArgument",
      "the edge table has only one column. Give two, for the ends.",
    );
  }
  const [first = [], second = []] = rows.columns.values();
  const [tails, heads] = [first, second].map((ends) =>
    mapList(ends, (end, row) => namesIn(end, row, rules.hyper)),
  );
  const vertices =
    rules.vertices ?? plainTable({ name: [...new Set(tails.flat().concat(heads.flat()))] });
  const positions = positionsByName(vertices);
  const [from, to] = [tails, heads].map((ends) =>
    ends.map((names, row) => names.map((name) => positionOf(positions, name, row))),
  );
  const named = withColumns(attributesOf(vertices, 1), { label: [...positions.keys()] });
  const nodes = rules.bipartite ? withModes(named, from.flat(), to.flat()) : named;
  const attributes = attributesOf(rows, 2);
  if (rules.hyper) {
    return { directed: rules.directed, ...withHyperedges(nodes, attributes, from, to) };
  }
  const ends = { from: Int32Array.from(from.flat()), to: Int32Array.from(to.flat()) };
  checkRepeats(nodes.length, ends, rules);
  const ids = { from: ends.from.map((node) => node + 1), to: ends.to.map((node) => node + 1) };
  return { directed: rules.directed, nodes, edges: withColumns(attributes, ids) };
}

function namesIn(end: unknown, row: number, hyper: boolean): string[] {
  const names = asList(end);
  if (names.some(isMissing)) {
    throw new GraphError(
      "invalidValue",
      `edge row ${row + 1} lacks an end. Fill it in, or drop the row.`,
    );
  }
  if (names.length === 1 || hyper) return names.map(textOf);
  throw new GraphError(
    "invalidValue",
    `edge row ${row + 1} has ${show(end)} for an end. Pass hyper: true.`,
  );
}

/**
 * The columns after the naming ones. Names that the graph needs itself get the suffix `_external`.
 */
function attributesOf(table: PlainTable, skipped: number): PlainTable {
  const taken = skipped === 1 ? ["id", "label"] : ["id", "from", "to"];
  const columns = [...table.columns]
    .slice(skipped)
    .map(([name, values]) => [taken.includes(name) ? `${name}_external` : name, values] as const);
  return { length: table.length, columns: new Map(columns) };
}

function positionsByName(vertices: PlainTable): Map<string, number> {
  const [names = []] = vertices.columns.values();
  const positions = new Map<string, number>();
  for (let row = 0; row < names.length; row++) {
    if (isMissing(names[row]) || positions.has(textOf(names[row]))) {
      const fault = isMissing(names[row]) ? "has no name" : `repeats the name ${show(names[row])}`;
      throw new GraphError(
        "duplicateId",
        `row ${row + 1} of vertices ${fault}. Give each its own.`,
      );
    }
    positions.set(textOf(names[row]), row);
  }
  return positions;
}

function positionOf(positions: ReadonlyMap<string, number>, name: string, row: number): number {
  const position = positions.get(name);
  if (position !== undefined) return position;
  throw new GraphError(
    "unknownNode",
    `${show(name)} in edge row ${row + 1} is not in vertices. Add it there.`,
  );
}

function withModes(
  nodes: PlainTable,
  actors: readonly number[],
  events: readonly number[],
): PlainTable {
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

function withHyperedges(
  nodes: PlainTable,
  attributes: PlainTable,
  tails: number[][],
  heads: number[][],
): Omit<GraphTables, "directed"> {
  const edges = new EdgeList();
  for (let row = 0; row < attributes.length; row++) {
    for (const tail of tails[row]) edges.add(tail, nodes.length + row);
    for (const head of heads[row]) edges.add(nodes.length + row, head);
  }
  const hyperedges = withColumns(attributes, { type: repeated("hyperedge", attributes.length) });
  return { nodes: stackTables([nodes, hyperedges]), edges: edges.toRows() };
}

function checkRepeats(
  nodeCount: number,
  { from, to }: { from: Int32Array; to: Int32Array },
  rules: NamingRules,
): void {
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
  const firsts = firstParallels({ directed: rules.directed, nodeCount, from, to });
  refuse((row) => firsts[row] !== row, "a repeated edge", "multiple");
}
