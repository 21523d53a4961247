import { readNamedEdges, splitTable } from "../../src/formats/edges/edge-input.js";
import { readEdgeTable } from "../../src/formats/edges/edge-table.js";
import {
  CSV_OPTIONS,
  EDGE_FILE_OPTIONS,
  type EdgeFileOptions,
} from "../../src/formats/tables/options.js";
import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { within } from "../../src/support/errors.js";
import {
  flag,
  isPath,
  optional,
  readOptions,
  warnOfUnusedOptions,
} from "../../src/support/options.js";
import type { EdgeRowOf, RowOf } from "../../src/table/from-values.js";
import type { Graph } from "../graph/graph.js";
import type { ColumnsOf, EdgeBase, NodeBase, Without } from "../graph/types.js";
import { GRAPH_OPTIONS, type GraphOptions, newGraph } from "./constructors.js";
import { tablesOfHyperedges, tablesOfNamedEdges } from "./named-tables.js";

export interface GraphFromDataFrameOptions<Vertices = TableInput, Hyper = boolean>
  extends GraphOptions, EdgeFileOptions {
  /** True unless given, unless the graph is `bipartite`, or unless a file says otherwise. */
  directed?: boolean;
  /** The nodes: their names in the first column, and then their attributes. */
  vertices?: Vertices;
  /** If false, a row that is a loop is an error. */
  loops?: boolean;
  /** If false, a row that repeats an edge is an error. */
  multiple?: boolean;
  /** Gives the first column's nodes the type `actor`, and the second's `event`. */
  bipartite?: boolean;
  /** Makes each row a node of type `hyperedge`, whose ends may be lists. */
  hyper?: Hyper;
  /** Makes names that are positive integers the IDs, so that `34` and `"34"` are one node. */
  idsFromNames?: boolean;
}

const FILE_ONLY = [...Object.keys(CSV_OPTIONS), "comments"];

type Columns<R> = ColumnsOf<Without<R, keyof NodeBase | keyof EdgeBase>>;

/**
 * Makes a graph of a table whose first two columns name the ends, unless `from` and `to` say which
 * do. The names become labels, and the other columns attributes. A row may be `[from, to, weight]`.
 * @example graphFromDataFrame({ boss: ["Ada", "Ada"], worker: ["Bo", "Cy"], years: [3, 1] })
 */
export function graphFromDataFrame<
  Input extends TableInput,
  Vertices extends TableInput = {},
  Hyper extends boolean = false,
>(
  edges: Input,
  options?: GraphFromDataFrameOptions<Vertices, Hyper>,
): Graph<
  NodeBase & Columns<RowOf<Vertices>> & (Hyper extends true ? Columns<RowOf<Input>> : {}),
  EdgeBase & Columns<EdgeRowOf<Input>>
> {
  return within("graphFromDataFrame", () => {
    const read = readOptions(options, {
      ...GRAPH_OPTIONS,
      directed: optional(flag),
      vertices: optional(readTable),
      loops: optional(flag, true),
      multiple: optional(flag, true),
      bipartite: optional(flag, false),
      hyper: optional(flag, false),
      idsFromNames: optional(flag, false),
      ...EDGE_FILE_OPTIONS,
    });
    if (!isPath(edges) || read.hyper) {
      warnOfUnusedOptions(
        options,
        FILE_ONLY,
        "graphFromDataFrame: a table that is not read as a file of edges",
      );
    }
    const settings = { ...read, trusts: "order" } as const;
    const tables = read.hyper
      ? tablesOfHyperedges(splitTable(readEdgeTable(edges, "edges"), settings), read)
      : tablesOfNamedEdges(readNamedEdges(edges, "edges", settings), read);
    return newGraph("graphFromDataFrame", tables, read);
  });
}
