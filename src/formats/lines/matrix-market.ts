// NIST's Matrix Market. A matrix that is not square is a two-mode graph.
import { networkOf } from "../../record/network-cache.js";
import type { GraphRecord } from "../../record/record.js";
import { range } from "../../support/lists.js";
import { cellAdder, checkDeclared, GraphBuilder, type ReadSettings } from "../graphs/builder.js";
import { malformed } from "../text/file-errors.js";
import { LossReport } from "./loss-report.js";
import { countIn, joinLines, type Line, linesOf, numberIn, positionIn, wordsOf } from "./words.js";

const BANNER = new RegExp(
  [
    "^\\s*%%?MatrixMarket",
    "matrix",
    "(coordinate|array)",
    "(real|double|integer|pattern)",
    "(general|symmetric|skew-symmetric)",
  ].join("\\s+"),
  "i",
);

export function readMatrixMarket(text: string, { directed }: ReadSettings): GraphBuilder {
  const [, storage, field, symmetry] = BANNER.exec(text)?.map((word) => word.toLowerCase()) ?? [];
  const [size, ...entries] = linesOf(text, /^%/);
  if (storage === undefined || size === undefined) {
    const wayOut =
      'It must be like "%%MatrixMarket matrix coordinate real general", followed by the sizes.';
    throw malformed(1, "the header is not that of a matrix of real numbers", wayOut);
  }
  const [height, width, declared] = wordsOf(size).map((word) => countIn(word, size.number));
  const isSquare = height === width;
  if (width === undefined || (!isSquare && symmetry !== "general")) {
    throw malformed(size.number, "the sizes do not fit the header");
  }
  const graph = new GraphBuilder();
  checkDeclared(0, declared ?? 0, size.number);
  graph.addNumberedNodes(isSquare ? height : height + width, size.number);
  graph.directed = isSquare && symmetry !== "symmetric";
  if (!isSquare) graph.setModes(height);
  const addCell = cellAdder(graph, directed === false && symmetry === "general");
  const add = (row: number, column: number, weight: number | undefined): void => {
    addCell(row, isSquare ? column : height + column, weight);
    if (symmetry === "skew-symmetric") addCell(column, row, -(weight ?? 1));
  };
  const expected = storage === "coordinate" ? declared : denseCount(height, width, symmetry);
  if (entries.length !== expected) {
    const wanted = expected ?? "a third number";
    throw malformed(
      size.number,
      `the file has ${entries.length} entries, and its sizes call for ${wanted}`,
    );
  }
  if (storage === "array") {
    readDense(entries, height, symmetry, add);
  } else {
    for (const line of entries) {
      const [row, column, value] = wordsOf(line);
      const weight = field === "pattern" ? undefined : numberIn(value, line.number);
      add(positionIn(row, height, line.number), positionIn(column, width, line.number), weight);
    }
  }
  return graph;
}

function denseCount(height: number, width: number, symmetry: string): number {
  if (symmetry === "general") return height * width;
  return (height * (height + (symmetry === "symmetric" ? 1 : -1))) / 2;
}

/** Column by column; of a symmetric matrix, the lower triangle alone. */
function readDense(
  entries: readonly Line[],
  height: number,
  symmetry: string,
  add: (row: number, column: number, weight: number) => void,
): void {
  const firstRow = (column: number): number =>
    symmetry === "general" ? 0 : symmetry === "symmetric" ? column : column + 1;
  let row = firstRow(0);
  let column = 0;
  for (const { text, number } of entries) {
    const weight = numberIn(text, number);
    if (weight !== 0) add(row, column, weight);
    if (++row === height) row = firstRow(++column);
  }
}

export function writeMatrixMarket(record: GraphRecord): string {
  const { from, to, nodeCount, directed } = networkOf(record);
  const losses = new LossReport(record);
  const weights = losses.weights();
  losses.keepIfNamed(range(nodeCount, 1).map(String));
  losses.report("Matrix Market");
  const entries = Array.from(from, (tail, edge) => {
    const ends = directed || tail >= to[edge] ? [tail + 1, to[edge] + 1] : [to[edge] + 1, tail + 1];
    return [...ends, ...(weights ? [weights[edge]] : [])].join(" ");
  });
  const symmetry = directed ? "general" : "symmetric";
  return joinLines([
    `%%MatrixMarket matrix coordinate ${weights ? "real" : "pattern"} ${symmetry}`,
    `${nodeCount} ${nodeCount} ${entries.length}`,
    ...entries,
  ]);
}
