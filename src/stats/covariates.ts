import type { GraphRecord } from "../record/record.js";
import { numbersOf } from "../record/weights.js";
import { GraphError } from "../support/errors.js";
import { counted, show } from "../support/messages.js";
import { invalid } from "../support/options.js";
import { Matrix, readMatrix } from "../table/matrix.js";
import { isMissing, levelsOf, textOf } from "../table/values.js";
import type { Levels } from "./levels.js";

export function checkSameSize(
  name: string,
  rows: number,
  columns: number,
  nodeCount: number,
): void {
  if (rows === nodeCount && columns === nodeCount) return;
  const found = `${name} is ${rows} by ${columns}, and the graph has ${counted(nodeCount, "node")}`;
  throw new GraphError("wrongLength", `${found}. Give a graph or a matrix over the same nodes.`);
}

export function matrixFrom(given: unknown, name: string): Matrix {
  if (given instanceof Matrix || Array.isArray(given)) return readMatrix(given, name);
  throw invalid(name, "a graph, a Matrix, or a list of rows of numbers", given);
}

/** The diagonal is never read, so it may hold anything. */
export function checkCells(
  cells: Float64Array,
  width: number,
  name: string,
  mayBeMissing: boolean = false,
): Float64Array {
  const isValid = (cell: number): boolean =>
    Number.isFinite(cell) || (mayBeMissing && Number.isNaN(cell));
  const at = cells.findIndex((cell, place) => !isValid(cell) && place % (width + 1) !== 0);
  if (at < 0) return cells;
  const where = `row ${Math.floor(at / width) + 1}, column ${(at % width) + 1}`;
  const found = `${name} has ${cells[at]} in ${where}`;
  throw new GraphError("invalidValue", `${found}. Give every pair of nodes a finite number.`);
}

export function nodeNumbers({ nodes }: Pick<GraphRecord, "nodes">, attr: string): Float64Array {
  return numbersOf(nodes, attr, "Mend it with setNodeAttrs, or choose another attribute.");
}

export function nodeLevels({ nodes }: Pick<GraphRecord, "nodes">, attr: string): Levels {
  const values = nodes.values(attr);
  const lacking = values.findIndex(isMissing);
  if (lacking >= 0) {
    const found = `node ${nodes.ids()[lacking]} has no ${show(attr)}`;
    throw new GraphError("invalidValue", `${found}. Give it one with setNodeAttrs, or delete it.`);
  }
  const keyOf = (value: unknown): unknown => (typeof value === "number" ? value : textOf(value));
  const levels = levelsOf(values);
  const places = new Map(levels.map((level, at) => [keyOf(level), at]));
  const codes = Int32Array.from(values, (value) => places.get(keyOf(value))!);
  return { names: levels.map(textOf), codes };
}
