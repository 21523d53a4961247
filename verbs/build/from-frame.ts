import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { within } from "../../src/support/errors.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import type { RowOf } from "../../src/table/from-values.js";
import type { Graph } from "../graph/graph.js";
import type { ColumnsOf, EdgeBase, NodeBase, Without } from "../graph/types.js";
import { GRAPH_OPTIONS, type GraphOptions, newGraph } from "./constructors.js";
import { tablesOfNamedRows } from "./named-tables.js";

export interface GraphFromDataFrameOptions<
  Vertices = TableInput,
  Hyper = boolean,
> extends GraphOptions {
  /** True unless given, or unless the graph is `bipartite`. */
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
}

type Columns<Input> = ColumnsOf<Without<RowOf<Input>, keyof NodeBase | keyof EdgeBase>>;

/**
 * Makes a graph of a table whose first two columns name the ends. The names become labels, and
 * the other columns attributes.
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
  NodeBase & Columns<Vertices> & (Hyper extends true ? Columns<Input> : {}),
  EdgeBase & Columns<Input>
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
    });
    const rules = { ...read, directed: read.directed ?? !read.bipartite };
    return newGraph(
      "graphFromDataFrame",
      tablesOfNamedRows(readTable(edges, "edges"), rules),
      read,
    );
  });
}
