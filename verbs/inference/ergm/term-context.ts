import { type SampleSpace, sidesOf } from "../../../src/ergm/sample-space.js";
import type { Covariate, TermContext } from "../../../src/ergm/terms/entry.js";
import { networkOf } from "../../../src/record/network-cache.js";
import type { GraphRecord } from "../../../src/record/record.js";
import {
  checkCells,
  checkSameSize,
  matrixFrom,
  nodeLevels,
  nodeNumbers,
} from "../../../src/stats/covariates.js";
import { checkMatrixSize } from "../../../src/support/limits.js";
import { mapList } from "../../../src/support/lists.js";
import { optional, readOptions, text } from "../../../src/support/options.js";
import { cellsOf } from "../../../src/table/matrix.js";
import { recordOf } from "../../graph/commit.js";
import { Graph } from "../../graph/graph.js";
import { cellsFrom } from "../relations.js";

/** What the entry of a term may ask about a graph. */
export function termContext(record: GraphRecord, space: SampleSpace, term: string): TermContext {
  const { nodes } = record;
  return {
    name: term,
    space,
    network: networkOf(record),
    nodeRows: () =>
      Object.freeze(mapList(nodes.rows.slots(), (slot) => Object.freeze(nodes.row(slot)))),
    numbers: (attr) => nodeNumbers(record, attr),
    levels: (attr) => nodeLevels(record, attr),
    covariate(given, options) {
      const usual = (given instanceof Graph && recordOf(given).info.name) || "x";
      const name = `${term}.${readOptions(options, { name: optional(text, usual) }).name}`;
      return { name, data: covariateFrom(given, `the covariate of ${name}`, space) };
    },
  };
}

function covariateFrom(given: unknown, name: string, space: SampleSpace): Covariate {
  const size = space.nodeCount;
  if (given instanceof Graph) {
    const network = networkOf(recordOf(given));
    checkSameSize(name, network.nodeCount, network.nodeCount, size);
    const isPair = (_: number, edge: number): boolean => network.from[edge] !== network.to[edge];
    return { ...network, from: network.from.filter(isPair), to: network.to.filter(isPair) };
  }
  const source = matrixFrom(given, name);
  const [rows, columns] = sidesOf(space);
  const isTwoMode =
    space.modes && source.rowCount === rows.length && source.columnCount === columns.length;
  if (!isTwoMode) return cellsFrom(source, name, size);
  checkMatrixSize(size, size);
  const cells = new Float64Array(size * size);
  cellsOf(source).forEach((cell, at) => {
    const row = rows[Math.floor(at / columns.length)];
    const column = columns[at % columns.length];
    cells[row * size + column] = cells[column * size + row] = cell;
  });
  return checkCells(cells, size, name);
}
