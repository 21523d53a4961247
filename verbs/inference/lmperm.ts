import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { withProgress } from "../../src/platform/progress.js";
import { randomOrder } from "../../src/stats/permutation/dyad-vectors.js";
import { regressionData } from "../../src/stats/regression/data.js";
import { linearRegression } from "../../src/stats/regression/linear.js";
import { replicate, type Shuffle } from "../../src/stats/regression/term-tests.js";
import { GraphError, within } from "../../src/support/errors.js";
import { checkMatrixSize } from "../../src/support/limits.js";
import { counted, show } from "../../src/support/messages.js";
import { invalid, listOf, readOptions, text } from "../../src/support/options.js";
import { Random } from "../../src/support/random.js";
import type { RowOf } from "../../src/table/from-values.js";
import { columnOf, type PlainTable } from "../../src/table/plain-table.js";
import { isMissing, levelsOf, textOf } from "../../src/table/values.js";
import { LinearFit } from "../results/linear-fit.js";
import type { LmpermCoefficient } from "../results/regression-fit.js";
import { PERMUTATION_OPTIONS, type PermutationOptions } from "./permutation-options.js";

/**
 * A linear regression on the columns of a table, for data such as centralities whose rows are not
 * independent draws. Each term is tested by permuting the residuals of the model without it
 * (Freedman and Lane 1983). True and false count as 1 and 0. Text gives a term for each of its
 * values but the first in sorted order, such as `team.red`.
 * @example lmperm({ ties: [1, 3, 2, 5, 4, 6], age: [21, 30, 28, 44, 35, 41] }, "ties", ["age"])
 */
export function lmperm<Input extends TableInput>(
  table: Input,
  response: keyof RowOf<Input> & string,
  predictors: (keyof RowOf<Input> & string) | readonly (keyof RowOf<Input> & string)[],
  options?: PermutationOptions,
): LinearFit<LmpermCoefficient> {
  return within("lmperm", () => {
    const { reps, seed, onProgress } = readOptions(options, PERMUTATION_OPTIONS);
    const rows = readTable(table, "table");
    const names = listOf(text)(predictors, "a predictor");
    if (names.length === 0) throw invalid("the predictors", "one or more column names", predictors);
    const values = numbersIn(rows, text(response, "the response"));
    const { fit, permute } = linearRegression(
      regressionData(
        values,
        names.flatMap((name) => termsOf(rows, name)),
      ),
    );
    const name = "Linear regression";
    const random = new Random(seed);
    const next = (): ArrayLike<number> =>
      permute("responseResiduals", shuffleOf(rows.length, random));
    const replicates = withProgress(name, onProgress, (report) =>
      replicate(fit.names.length, reps, next, report),
    );
    // No permutation moves a mean, so none tests the intercept.
    replicates[0].fill(NaN);
    return new LinearFit({ name, test: "Freedman-Lane", fit, replicates, showsBoth: true });
  });
}

function shuffleOf(length: number, random: Random): Shuffle {
  const order = randomOrder(length, random);
  return (vector) => vector.map((_, at) => vector[order[at]]);
}

function termsOf(table: PlainTable, name: string): [string, Float64Array][] {
  const values = Array.from(columnOf(table, name));
  if (!values.every((value) => typeof value === "string" || isMissing(value))) {
    return [[name, numbersIn(table, name)]];
  }
  const lacking = values.findIndex(isMissing);
  if (lacking >= 0) {
    throw new GraphError(
      "invalidValue",
      `row ${lacking + 1} has no ${show(name)}. Filter out the row.`,
    );
  }
  const levels = levelsOf(values).map(textOf);
  if (levels.length < 2 || levels.length >= values.length) {
    const size = `${counted(levels.length, "value")} in ${counted(values.length, "row")}`;
    const found = `${show(name)} is text with ${size}`;
    throw new GraphError("noSolution", `${found}, so no groups can be compared. Leave it out.`);
  }
  checkMatrixSize(values.length, levels.length);
  return levels
    .slice(1)
    .map((level) => [
      `${name}.${level}`,
      Float64Array.from(values, (value) => Number(value === level)),
    ]);
}

function numbersIn(table: PlainTable, name: string): Float64Array {
  return Float64Array.from(columnOf(table, name), (value, row) => {
    if (typeof value === "boolean" || Number.isFinite(value)) return Number(value);
    const found = `row ${row + 1} has ${show(value)} for ${show(name)}, not a finite number`;
    throw new GraphError(
      "invalidValue",
      `${found}. Filter out the row, or code the column as numbers.`,
    );
  });
}
