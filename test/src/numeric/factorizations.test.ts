import { expect, test } from "vitest";
import { Cholesky } from "../../../src/numeric/cholesky.js";
import {
  collinearColumns,
  LeastSquares,
  OrthonormalBasis,
} from "../../../src/numeric/least-squares.js";
import { cellsOf, expectClose, matrix, vector } from "./support.js";

test("the Cholesky factor solves, inverts, and gives the determinant", () => {
  const factor = Cholesky.of(matrix([2, -1, 0], [-1, 2, -1], [0, -1, 2])) as Cholesky;
  expectClose(factor.solve(vector(0, 0, 4)), [1, 2, 3]);
  expectClose(
    cellsOf(factor.inverse()),
    [3, 2, 1, 2, 4, 2, 1, 2, 3].map((cell) => cell / 4),
  );
  expect(factor.logDeterminant()).toBeCloseTo(Math.log(4), 12);
});

test("a variable that is twice another is named with it, and no third is", () => {
  expect(Cholesky.of(matrix([4, 0, 0], [0, 1, 2], [0, 2, 4]))).toMatchObject({ members: [1, 2] });
  const columns = matrix([1, 0, 0, 0], [1, 1, 0, 1], [0, 0, 1, 0], [2, 2, 0, 2], [1, 0, 1, 0]);
  expect(new OrthonormalBasis(columns).rank).toBe(3);
  expect(collinearColumns(columns)).toEqual([1, 3]);
});

test("a line through four points has the textbook's estimates, errors and residuals", () => {
  const x = vector(0, 1, 2, 3);
  const y = vector(1, 3, 2, 6);
  const fit = new LeastSquares(y, new OrthonormalBasis([vector(1, 1, 1, 1), x]));
  expectClose(fit.estimates, [0.9, 1.4]);
  expectClose([fit.residualSquares, fit.degreesOfFreedom], [4.2, 2]);
  expectClose(fit.standardErrors, [2.1 * 0.7, 2.1 / 5].map(Math.sqrt));
  expectClose(
    fit.predictorResiduals(1),
    x.map((value) => (value - 1.5) / Math.sqrt(5)),
  );
  expectClose(fit.responseResiduals(1), [-2, 0, -1, 3]);
  expectClose(fit.statisticsWithResponse(y.slice()), fit.statistics);
  expect(fit.statisticWithPredictor(1, x.toReversed())).toBeCloseTo(-fit.statistics[1], 9);
  expect(fit.statisticWithPredictor(1, vector(2, 2, 2, 2))).toBeNaN();
});
