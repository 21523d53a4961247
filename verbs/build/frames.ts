// Functions that make node and edge tables.
import { x11Colors } from "../../render/colour/x11-colors.js";
import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { within } from "../../src/support/errors.js";
import { checkGraphSize } from "../../src/support/limits.js";
import { range, repeated } from "../../src/support/lists.js";
import { asList, invalid, isList, plainObject, wholeNumber } from "../../src/support/options.js";
import { DataFrame, frameOf } from "../../src/table/data-frame.js";
import { copyToFrame, type RowOf } from "../../src/table/from-values.js";
import {
  omitColumns,
  perRow,
  type PlainTable,
  rowOf,
  stackTables,
} from "../../src/table/plain-table.js";
import { BASE_COLUMNS, storedValues, type TableKind } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import { pairedCount } from "../graph/arguments.js";
import type { NewEdgeOptions, NewNodeOptions } from "../graph/new-rows.js";
import type { CellsOf, EdgeBase, NodeBase, NodeName, Stored, Without } from "../graph/types.js";

type NodeFrame<Columns> = DataFrame<Stored<NodeBase & Without<Columns, keyof NodeBase>, "id">>;
type EdgeFrame<Columns> = DataFrame<
  Stored<EdgeBase & Without<Columns, keyof EdgeBase>, "id" | "from" | "to">
>;

/** The number of nodes, and any columns. */
export interface NodeColumns extends Pick<NewNodeOptions, "type" | "label"> {
  n: number;
}

/** The ends of the edges, and any columns. */
export interface EdgeColumns extends Pick<NewEdgeOptions, "rel"> {
  from: NodeName | readonly NodeName[];
  to: NodeName | readonly NodeName[];
}

/** With IDs from 1 and the base columns in front. */
function numberedFrame<R extends object>(kind: TableKind, table: PlainTable): DataFrame<R> {
  const columns = new Map<string, ArrayLike<unknown>>([["id", range(table.length, 1)]]);
  for (const name of BASE_COLUMNS[kind]) columns.set(name, repeated(undefined, table.length));
  for (const [name, values] of omitColumns(table, ["id"]).columns) {
    columns.set(name, storedValues(kind, name, values));
  }
  return copyToFrame({ length: table.length, columns });
}

/** As in R, a long list is cut to fit and a short one is padded. */
function recycledColumns(length: number, given: Row): PlainTable {
  if ("id" in given) throw invalid("id", "left out, since rows are numbered from 1", given.id);
  const table = { length, columns: new Map<string, ArrayLike<unknown>>() };
  for (const [name, values] of Object.entries(given)) {
    const sized =
      isList(values) && values.length !== 1 ? range(length).map((at) => values[at]) : values;
    table.columns.set(
      name,
      perRow(sized, name, length, (at) => ({ id: at + 1, ...rowOf(table, at) })),
    );
  }
  return table;
}

/**
 * Makes a table of `n` nodes. One value is recycled, and a list is cut or padded to fit.
 * @example createNodeDf({ n: 3, type: "city", label: true, size: [5, 2, 8] })
 */
export function createNodeDf<Given extends NodeColumns>(
  columns: Given,
): NodeFrame<CellsOf<Without<Given, "n">>> {
  return within("createNodeDf", () => {
    const { n, label, ...rest } = plainObject(columns, "the columns");
    const length = wholeNumber(0)(n, "n");
    checkGraphSize(length, 0);
    const labels = label === true ? range(length, 1) : label === false ? undefined : label;
    return numberedFrame("node", recycledColumns(length, { label: labels, ...rest }));
  });
}

/**
 * Makes a table of edges. In the other columns one value is recycled, and a list is cut or padded.
 * @example createEdgeDf({ from: [1, 2], to: [2, 3], rel: "road", km: [12, 40] })
 */
export function createEdgeDf<Given extends EdgeColumns>(columns: Given): EdgeFrame<CellsOf<Given>> {
  return within("createEdgeDf", () => {
    const given = plainObject(columns, "the columns");
    const [from, to] = ["from", "to"].map((end) => {
      if (given[end] === undefined) throw invalid(end, "a node or a list of nodes", undefined);
      return asList(given[end]).length;
    });
    return numberedFrame("edge", recycledColumns(pairedCount(from, to), given));
  });
}

type Stacked<Tables extends TableInput[]> = RowOf<RowOf<Tables[number]>[]>;

const stacked = (tables: TableInput[]): PlainTable =>
  stackTables(tables.map((table, at) => readTable(table, `table ${at + 1}`)));

/**
 * Stacks node tables, and numbers the rows from 1.
 * @example combineNdfs(createNodeDf({ n: 2, type: "a" }), createNodeDf({ n: 1, size: 3 }))
 */
export function combineNdfs<Tables extends TableInput[]>(
  ...ndfs: Tables
): NodeFrame<Stacked<Tables>> {
  return within("combineNdfs", () => numberedFrame("node", stacked(ndfs)));
}

/**
 * Stacks edge tables, and numbers the rows from 1.
 * @example combineEdfs(createEdgeDf({ from: 1, to: 2 }), createEdgeDf({ from: 2, to: 3 }))
 */
export function combineEdfs<Tables extends TableInput[]>(
  ...edfs: Tables
): EdgeFrame<Stacked<Tables>> {
  return within("combineEdfs", () => numberedFrame("edge", stacked(edfs)));
}

/**
 * The X11 colour names, with their hexadecimal codes.
 * @example x11Hex().filter((color) => color.x11_name.startsWith("tomato"))
 */
export function x11Hex(): DataFrame<{ x11_name: string; hex: string }> {
  const colors = x11Colors();
  return frameOf({ x11_name: [...colors.keys()], hex: [...colors.values()] });
}
