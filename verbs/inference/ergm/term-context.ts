import { type SampleSpace, sidesOf } from "../../../src/ergm/sample-space.js";
import type { Covariate, Mode, TermContext } from "../../../src/ergm/terms/entry.js";
import { slotsAt } from "../../../src/record/lookup.js";
import { networkOf } from "../../../src/record/network-cache.js";
import type { GraphRecord } from "../../../src/record/record.js";
import {
  alignedMatrix,
  type MatchBy,
  namesOfNodes,
  type NodeNames,
} from "../../../src/stats/alignment.js";
import { checkCells, matrixFrom, nodeLevels, nodeNumbers } from "../../../src/stats/covariates.js";
import { checkMatrixSize } from "../../../src/support/limits.js";
import { mapList } from "../../../src/support/lists.js";
import { optional, readOptions, text } from "../../../src/support/options.js";
import { cellsOf, Matrix } from "../../../src/table/matrix.js";
import { recordOf } from "../../graph/commit.js";
import { Graph } from "../../graph/graph.js";
import { alignedRelation, matchBy } from "../relations.js";

/** What the entry of a term may ask about a graph. */
export function termContext(record: GraphRecord, space: SampleSpace, term: string): TermContext {
  const { nodes } = record;
  const nodesIn = (mode: Mode): Pick<GraphRecord, "nodes"> => ({
    nodes: nodes.keep(slotsAt(nodes, sidesOf(space)[mode - 1])),
  });
  function spread<Values extends Int32Array | Float64Array>(
    own: Values,
    mode: Mode,
    all: Values,
  ): Values {
    sidesOf(space)[mode - 1].forEach((node, at) => (all[node] = own[at]));
    return all;
  }
  return {
    name: term,
    space,
    network: networkOf(record),
    nodeRows: () =>
      Object.freeze(mapList(nodes.rows.slots(), (slot) => Object.freeze(nodes.row(slot)))),
    numbers(attr, mode) {
      if (!mode) return nodeNumbers(record, attr);
      return spread(nodeNumbers(nodesIn(mode), attr), mode, new Float64Array(nodes.size));
    },
    levels(attr, mode) {
      if (!mode) return nodeLevels(record, attr);
      const { names, codes } = nodeLevels(nodesIn(mode), attr);
      return { names, codes: spread(codes, mode, new Int32Array(nodes.size).fill(-1)) };
    },
    covariate(given, options) {
      const usual = (given instanceof Graph && recordOf(given).info.name) || "x";
      const read = readOptions(options, { name: optional(text, usual), matchBy });
      const name = `${term}.${read.name}`;
      return {
        name,
        data: covariateFrom(record, space, given, `the covariate of ${name}`, read.matchBy),
      };
    },
  };
}

function covariateFrom(
  record: GraphRecord,
  space: SampleSpace,
  given: unknown,
  subject: string,
  by: MatchBy | undefined,
): Covariate {
  const source = given instanceof Graph ? given : matrixFrom(given, subject);
  const [rows, columns] = sidesOf(space);
  const isTwoMode =
    source instanceof Matrix &&
    space.modes &&
    source.rowCount === rows.length &&
    source.columnCount === columns.length;
  if (isTwoMode) return twoModeCells(record, space, source, subject, by);
  const relation = alignedRelation(record, source, subject, by);
  if (relation instanceof Matrix) return checkCells(cellsOf(relation), space.nodeCount, subject);
  const network = networkOf(relation);
  const isPair = (_: number, edge: number): boolean => network.from[edge] !== network.to[edge];
  return { ...network, from: network.from.filter(isPair), to: network.to.filter(isPair) };
}

/** Spreads a matrix of the first mode by the second over all pairs of nodes. */
function twoModeCells(
  { nodes }: GraphRecord,
  space: SampleSpace,
  source: Matrix,
  subject: string,
  by: MatchBy | undefined,
): Float64Array {
  const size = space.nodeCount;
  checkMatrixSize(size, size);
  const { names, areNumbers } = namesOfNodes(nodes);
  const namesOf = (side: Int32Array): NodeNames => ({
    names: mapList(side, (node) => names[node]),
    areNumbers,
  });
  const [rows, columns] = sidesOf(space);
  const cells = new Float64Array(size * size);
  cellsOf(alignedMatrix(source, namesOf(rows), namesOf(columns), by, subject)).forEach(
    (cell, at) => {
      const row = rows[Math.floor(at / columns.length)];
      const column = columns[at % columns.length];
      cells[row * size + column] = cells[column * size + row] = cell;
    },
  );
  return checkCells(cells, size, subject);
}
