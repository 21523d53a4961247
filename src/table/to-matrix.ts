import { GraphError } from "../support/errors.js";
import { checkMatrixSize } from "../support/limits.js";
import { mapList, range } from "../support/lists.js";
import { listed, show } from "../support/messages.js";
import { cellsOf, Matrix } from "./matrix.js";
import { asSpelled } from "./origins.js";
import { columnOf, omitColumns, type PlainTable } from "./plain-table.js";
import { isUnnamed } from "./unnamed-columns.js";
import { isMissing, textOf } from "./values.js";

/**
 * A table's numbers. `rowNames` is the column that names the rows: by default one that seems to.
 */
export function toMatrix(table: PlainTable, rowNames: string | false | undefined): Matrix {
  const key = rowNames ?? findNameColumn(table);
  const columns = [...omitColumns(table, key === false ? [] : [key]).columns];
  checkMatrixSize(table.length, columns.length);
  const cells = new Float64Array(table.length * columns.length);
  columns.forEach(([name, values], column) => {
    for (let row = 0; row < table.length; row++) {
      const value = values[row];
      cells[row * columns.length + column] =
        typeof value === "number" ? value : cellOf(value, row, name);
    }
  });
  const names = columns.map(([name]) => name);
  return new Matrix(cells, table.length, columns.length, {
    rowNames: key === false ? undefined : mapList(asSpelled(columnOf(table, key)), textOf),
    columnNames: names.every(isUnnamed) ? undefined : names,
  });
}

/** People tick a cell with an x, and strike one out with a dash. */
const TICK = /^x$/i;
const DASH = /^[-–—.]$/;

function cellOf(value: unknown, row: number, column: string): number {
  if (typeof value === "boolean") return Number(value);
  if (isMissing(value) || DASH.test(textOf(value))) return NaN;
  if (TICK.test(textOf(value))) return 1;
  if (typeof value === "string" && /^-?\d+(?:\.\d+)?$/.test(value)) return Number(value);
  const found = `row ${row + 1} of the column ${show(column)} has ${show(value)}, which is no number`;
  throw new GraphError("invalidValue", `${found}. Mend it, or leave the column out.`);
}

/**
 * The first column of words; or the very first, if it has no name or repeats those of the others.
 */
function findNameColumn({ columns }: PlainTable): string | false {
  const isName = (value: unknown): boolean =>
    typeof value === "string" && !TICK.test(value) && !DASH.test(value);
  const entries = [...columns].map(([name, values]) => [name, Array.from(values)] as const);
  const [first, ...others] = columns.keys();
  if (first === undefined) return false;
  const isIndex =
    entries[0][1].every((value) => others.includes(textOf(value))) &&
    others.length === entries[0][1].length;
  if (isIndex || (isUnnamed(first) && !others.some(isUnnamed))) return first;
  return entries.find(([, values]) => values.some(isName))?.[0] ?? false;
}

/**
 * A square matrix with its columns in the order of its rows, by name. It is undefined if the rows
 * and the columns name different things.
 */
export function withColumnsAsRows(source: Matrix): Matrix | undefined {
  const { rowCount: size, rowNames, columnNames } = source;
  if (source.columnCount !== size) return undefined;
  if (!rowNames || !columnNames) return source;
  const isInOrder = rowNames.every((name, at) => plainName(name) === plainName(columnNames[at]));
  const places = new Map(columnNames.map((name, at) => [name, at]));
  const byName = rowNames.map((name) => places.get(name));
  const isPermuted = !byName.includes(undefined) && new Set(byName).size === size;
  if (!isPermuted && !isInOrder) return undefined;
  const order = isPermuted ? (byName as number[]) : range(size);
  const old = cellsOf(source);
  const cells = order.every((from, to) => from === to)
    ? old
    : old.map((_, at) => old[at - (at % size) + order[at % size]]);
  return new Matrix(cells, size, size, { rowNames, columnNames: rowNames });
}

/** R turns the column names `Ann Lee` and `12` into `Ann.Lee` and `X12`. */
function plainName(name: string): string {
  return name
    .normalize()
    .replace(/^X(?=\d)/, "")
    .replace(/[^\p{L}\d]/gu, ".");
}

/** Says which names only the rows have, or only the columns. */
export function unmatchedNames(
  rowNames: readonly string[],
  columnNames: readonly string[],
): string {
  const lacking = (names: readonly string[], others: readonly string[], noun: string): string[] => {
    const known = new Set(others);
    const own = names.filter((name) => !known.has(name));
    return own.length > 0 ? [`no ${noun} is named ${listed(own)}`] : [];
  };
  const faults = [
    ...lacking(rowNames, columnNames, "column"),
    ...lacking(columnNames, rowNames, "row"),
  ];
  return faults.join(", and ") || "a name is there twice";
}
