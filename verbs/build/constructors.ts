import { type AttrTheme, attrTheme } from "../../render/dot/themes.js";
import { connectedGnm, gnm } from "../../src/algorithms/generators/uniform.js";
import { type EdgeRows, readWholeEdges } from "../../src/formats/edges/edge-table.js";
import { columnOrder } from "../../src/formats/edges/named-edges.js";
import { writeBackups } from "../../src/formats/saved/backups.js";
import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { createRecord, type GraphTables } from "../../src/record/create.js";
import { within } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import {
  flag,
  optional,
  type OptionsOf,
  readOptions,
  text,
  wholeNumber,
} from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import type { EdgeRowOf, RowOf } from "../../src/table/from-values.js";
import { columnOf, type PlainTable, plainTable } from "../../src/table/plain-table.js";
import { graphOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { ColumnsOf, EdgeBase, NodeBase, Without } from "../graph/types.js";

/** What every constructor of a graph takes. */
export interface GraphOptions {
  graphName?: string;
  /** The global attributes to start with: `"default"` unless given. */
  attrTheme?: AttrTheme;
  /** Reports every step on the console. */
  displayMsgs?: boolean;
  /** Saves every step to this folder, or with `true` to a new one in the working folder. */
  writeBackups?: boolean | string;
  /** Keeps only this many of the last steps in the log. By default it keeps all. */
  maxLogSteps?: number;
}

export const GRAPH_OPTIONS = {
  graphName: optional(text),
  attrTheme,
  displayMsgs: optional(flag, false),
  writeBackups,
  maxLogSteps: optional(wholeNumber(1)),
};

/** A new graph of some tables, with the options that every constructor takes. */
export function newGraph<Next = Graph>(
  verb: string,
  tables: GraphTables,
  options: OptionsOf<typeof GRAPH_OPTIONS> = readOptions({}, GRAPH_OPTIONS),
): Next {
  const info = {
    name: options.graphName,
    displayMsgs: options.displayMsgs,
    backupFolder: options.writeBackups,
    maxLogSteps: options.maxLogSteps,
  };
  return graphOf({ ...createRecord(verb, tables), globalAttrs: options.attrTheme, info });
}

export interface CreateGraphOptions<NodeTable, EdgeTable> extends GraphOptions {
  /** The nodes. Their `id` column is kept; without one they count from 1. */
  nodesDf?: NodeTable;
  /** The edges, whose `from` and `to` are node IDs or labels. A row may be `[from, to, weight]`. */
  edgesDf?: EdgeTable;
  /** True unless given. */
  directed?: boolean;
}

/** Without a table, the columns are those that the result is declared to have, if it is. */
type ColumnsIn<R, Base, Declared> = [keyof R] extends [never]
  ? Base & Declared
  : Base & ColumnsOf<Without<R, keyof Base>>;

/**
 * Makes a graph: an empty one, or one of a node table and an edge table. With edges alone, the
 * nodes are those that the edges name.
 * @example createGraph({ edgesDf: [{ from: "Ada", to: "Bo" }], directed: false })
 */
export function createGraph<
  NodeTable extends TableInput = {},
  EdgeTable extends TableInput = {},
  N = unknown,
  E = unknown,
>(
  options?: CreateGraphOptions<NodeTable, EdgeTable>,
): Graph<ColumnsIn<RowOf<NodeTable>, NodeBase, N>, ColumnsIn<EdgeRowOf<EdgeTable>, EdgeBase, E>> {
  return within("createGraph", () => {
    const { nodesDf, edgesDf, directed, ...rest } = readOptions(options, {
      nodesDf: optional(readTable),
      edgesDf: (value, name) => readWholeEdges(value ?? [], name),
      directed: optional(flag),
      ...GRAPH_OPTIONS,
    });
    const tables = {
      directed: directed ?? edgesDf.directed ?? true,
      nodes: nodesDf ?? nodesNamedBy(edgesDf),
      edges: edgesDf.table,
      endNames: edgesDf.names,
    };
    return newGraph("createGraph", tables, rest);
  });
}

/** IDs come first, in rising order; labels follow in order of appearance, and get the next IDs. */
function nodesNamedBy({ table, names: known }: EdgeRows): PlainTable {
  const [from, to] = ["from", "to"].map((end) => columnOf(table, end));
  const names = known
    ? columnOrder(known.length, from as Int32Array, to as Int32Array).map((place) => known[place])
    : [...new Set(Array.from(from).concat(Array.from(to)))];
  const ids = names.filter((name) => typeof name === "number").sort((a, b) => a - b);
  const labels = names.filter((name) => typeof name === "string");
  const lastId = ids.at(-1) ?? 0;
  return plainTable({
    id: [...ids, ...labels.map((_, at) => lastId + at + 1)],
    label: [...ids.map(() => undefined), ...labels],
  });
}

export interface CreateRandomGraphOptions extends GraphOptions {
  /** False unless given. */
  directed?: boolean;
  /** Starts from a random tree, so that the graph is in one piece. False by default. */
  connected?: boolean;
  /** One seed gives one graph, on every machine. */
  seed?: number;
}

/**
 * Makes a random simple graph of `n` nodes, labelled with their IDs, and `m` edges.
 * @example createRandomGraph(15, 28, { connected: true, seed: 1 })
 */
export function createRandomGraph(
  n: number,
  m: number,
  options?: CreateRandomGraphOptions,
): Graph<NodeBase, EdgeBase> {
  return within("createRandomGraph", () => {
    const read = readOptions(options, {
      ...GRAPH_OPTIONS,
      directed: optional(flag, false),
      connected: optional(flag, false),
      seed,
    });
    const nodeCount = wholeNumber(0)(n, "n");
    const edgeCount = wholeNumber(0)(m, "m");
    const { directed } = read;
    const generate = read.connected ? connectedGnm : gnm;
    const edges = generate(
      nodeCount,
      edgeCount,
      { directed, loops: false },
      new Random(read.seed),
    ).toRows();
    const nodes = plainTable({ label: range(nodeCount, 1) });
    return newGraph("createRandomGraph", { directed, nodes, edges }, read);
  });
}
