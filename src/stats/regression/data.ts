import { collinearColumns, OrthonormalBasis } from "../../numeric/least-squares.js";
import { identity } from "../../numeric/partition.js";
import { GraphError } from "../../support/errors.js";
import { counted, listed } from "../../support/messages.js";

/** A row with NaN in the response or in a predictor is missing. */
export interface RegressionData {
  readonly response: Float64Array;
  /** The predictors, of which the first is the intercept. */
  readonly columns: readonly Float64Array[];
  readonly names: readonly string[];
}

export function regressionData(
  response: Float64Array,
  predictors: readonly [string, Float64Array][],
): RegressionData {
  const names = ["(intercept)", ...predictors.map(([name]) => name)];
  const intercept = new Float64Array(response.length).fill(1);
  return { response, columns: [intercept, ...predictors.map(([, column]) => column)], names };
}

/** The rows without a missing value, or undefined if those are all of them. */
export function completeRows({ response, columns }: RegressionData): Int32Array | undefined {
  const incomplete = [response, ...columns].filter((vector) => vector.includes(NaN));
  if (incomplete.length === 0) return undefined;
  const isComplete = (row: number): boolean =>
    incomplete.every((vector) => !Number.isNaN(vector[row]));
  return identity(response.length).filter(isComplete);
}

export function completeCases(data: RegressionData): RegressionData {
  const rows = completeRows(data);
  if (!rows) return data;
  const keep = (vector: Float64Array): Float64Array =>
    new Float64Array(rows.length).map((_, at) => vector[rows[at]]);
  return { ...data, response: keep(data.response), columns: data.columns.map(keep) };
}

/** The basis of complete data, once that is known to have one estimate. */
export function checkedBasis({ response, columns, names }: RegressionData): OrthonormalBasis {
  if (response.length <= columns.length) {
    const size = counted(response.length, "observation");
    const found = `${size} cannot test ${counted(names.length, "term")}`;
    throw new GraphError("noSolution", `${found}. Use more data, or fewer predictors.`);
  }
  if (response.every((value) => value === response[0])) {
    const found = `the response is ${response[0]} everywhere, which leaves nothing to explain`;
    throw new GraphError("noSolution", `${found}. Choose a response that varies.`);
  }
  const basis = new OrthonormalBasis(columns);
  if (basis.rank === columns.length) return basis;
  const members = collinearColumns(columns).map((at) => names[at]);
  const found = members.length > 1 ? "are collinear" : "is 0 everywhere";
  throw new GraphError("noSolution", `${listed(members)} ${found}. Leave out a predictor.`);
}
