import { nodeMatrix } from "../../src/record/adjacency-matrix.js";
import type { GraphRecord } from "../../src/record/record.js";
import { nodeLevels, nodeNumbers } from "../../src/stats/covariates.js";
import { levelCode } from "../../src/stats/levels.js";
import { GraphError } from "../../src/support/errors.js";
import { checkMatrixSize } from "../../src/support/limits.js";
import { listed, show } from "../../src/support/messages.js";
import { anything, oneOf, readOptions, text } from "../../src/support/options.js";
import { Matrix } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { NodeAttr } from "../graph/types.js";

const COVARIATES = {
  match: (row: number, column: number): number => Number(row === column),
  absdiff: (row: number, column: number): number => Math.abs(row - column),
  diff: (row: number, column: number): number => row - column,
  sum: (row: number, column: number): number => row + column,
  product: (row: number, column: number): number => row * column,
  sender: (row: number): number => row,
  receiver: (_: number, column: number): number => column,
};

/** How the values of two nodes make one value for their pair. */
export type DyadicCovariate = keyof typeof COVARIATES;

export interface DyadicCovariateOptions {
  /** Counts a node as 1 if it has this value, and as 0 otherwise. */
  level?: string | number | boolean;
}

/**
 * A node attribute as a node-by-node matrix, for `netlm`, `qapTest` or an ERGM. The row is the
 * sender, `diff` is row minus column, and `match` is 1 or 0. True and false count as 1 and 0. Text
 * needs a `level`, but for `match`; of just two values, `sender` and `receiver` mark the later one.
 * @example friends.getDyadicCovariate("age", "absdiff")
 */
export function getDyadicCovariate<G extends Graph>(
  this: G,
  attr: NodeAttr<G>,
  kind: DyadicCovariate,
  options?: DyadicCovariateOptions,
): Matrix {
  const record = recordOf(this);
  const name = text(attr, "the attribute");
  const combine = COVARIATES[oneOf(Object.keys(COVARIATES) as DyadicCovariate[])(kind, "the kind")];
  const { level } = readOptions(options, { level: anything });
  const values = nodeValues(record, name, kind, level ?? undefined);
  const size = values.length;
  checkMatrixSize(size, size);
  const cells = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      cells[row * size + column] = combine(values[row], values[column]);
    }
  }
  return nodeMatrix(record, cells);
}

function nodeValues(
  record: GraphRecord,
  attr: string,
  kind: DyadicCovariate,
  level: unknown,
): ArrayLike<number> {
  if (level !== undefined) {
    const levels = nodeLevels(record, attr);
    const marked = levelCode(levels.names, level, attr);
    return levels.codes.map((code) => Number(code === marked));
  }
  if (kind === "match") return nodeLevels(record, attr).codes;
  const values = record.nodes.values(attr);
  if (values.every((value) => typeof value === "boolean")) return values.map(Number);
  if (!values.every((value) => typeof value === "string")) return nodeNumbers(record, attr);
  const { names, codes } = nodeLevels(record, attr);
  if (names.length === 2 && (kind === "sender" || kind === "receiver")) return codes;
  const found = `${show(attr)} is text, with the values ${listed(names)}`;
  throw new GraphError("invalidValue", `${found}. Pass the one that counts as 1 as level.`);
}
