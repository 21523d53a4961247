import fc from "fast-check";
import { expect, test } from "vitest";
import { largestMultipleInHull } from "../../../src/numeric/convex-hull.js";
import { fitLogistic, IDENTITY, type Parameterization } from "../../../src/numeric/logistic.js";
import { maximize } from "../../../src/numeric/newton.js";
import { runToEnd } from "../../../src/platform/pacer.js";
import { anyVector, cellsOf, expectClose, matrix, vector } from "./support.js";

test("a ray leaves a cube at its longest coordinate, and an octahedron at their sum", () => {
  const cube = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
    [1, 2, 4].map((bit) => (bits & bit ? 1 : -1)),
  );
  const octahedron = [-1, 1].flatMap((sign) => matrix([sign, 0, 0], [0, sign, 0], [0, 0, sign]));
  const property = fc.property(anyVector(3), (target) => {
    const sizes = target.map(Math.abs);
    expect(1 / largestMultipleInHull(matrix(...cube), target)).toBeCloseTo(Math.max(...sizes), 9);
    expect(1 / largestMultipleInHull(octahedron, target)).toBeCloseTo(
      sizes.reduce((a, b) => a + b),
      9,
    );
  });
  fc.assert(property);
});

test("in a plane, the ray leaves the hull between the two points that reach farthest", () => {
  const cross = (a: Float64Array, b: Float64Array) => a[0] * b[1] - a[1] * b[0];
  const around = matrix([1, 0], [0, 1], [-1, -1]);
  const property = fc.property(fc.array(anyVector(2)), anyVector(2), (others, target) => {
    const points = [...around, ...others];
    const totalWeights = points
      .flatMap((a) => points.map((b) => [cross(target, b), cross(a, target), cross(a, b)]))
      .filter(([first, second, area]) => first >= 0 && second >= 0 && area > 0)
      .map(([first, second, area]) => (first + second) / area);
    expect(1 / largestMultipleInHull(points, target)).toBeCloseTo(Math.min(...totalWeights), 6);
  });
  fc.assert(property);
});

/** A function of one variable, from its value, its slope and minus its curvature. */
const curve = (at: (x: number) => number[] | undefined) => (point: Float64Array) => {
  const parts = at(point[0]);
  return parts && { value: parts[0], gradient: vector(parts[1]), information: matrix([parts[2]]) };
};

test("a Newton step is halved if it overshoots, or leaves the parameter space", () => {
  for (const height of [-1e6, 0, 1e6]) {
    const peak = curve((x) => [
      height - Math.hypot(1, x),
      -x / Math.hypot(1, x),
      Math.hypot(1, x) ** -3,
    ]);
    expectClose(runToEnd(maximize(peak, vector(3))).point, [0]);
  }
  const positive = curve((x) => (x > 0 ? [Math.log(x) - x, 1 / x - 1, x ** -2] : undefined));
  expect(runToEnd(maximize(positive, vector(9)))).toMatchObject({
    converged: true,
    likelihood: { value: expect.closeTo(-1, 12) },
  });
});

test("a last step is taken although rounding lowers the value", () => {
  for (const height of [0, -1, -1e6]) {
    const loss = 1e-13 * Math.max(1, -height);
    const rounded = curve((x) => [x === 1e-6 ? height : height - loss, -x, 1]);
    expect(runToEnd(maximize(rounded, vector(1e-6))).point).toEqual(vector(0));
  }
});

test("a search that cannot move says that it has not converged", () => {
  const walled = curve((x) => (x <= 0 ? [x, 1, 1] : undefined));
  const flat = curve((x) => [x, 1, 0]);
  for (const evaluate of [walled, flat]) {
    const maximum = runToEnd(maximize(evaluate, vector(0)));
    expect(maximum).toMatchObject({ point: vector(0), converged: false });
  }
});

/** Each row is its successes, its trials, and then its predictors. */
function fit(rows: number[][], penalized?: boolean, parameters = IDENTITY, start?: Float64Array) {
  const width = rows[0].length - 2;
  const design = {
    width,
    starts: [...rows.keys(), rows.length].map((row) => row * width),
    columns: rows.flatMap((row) => [...row.slice(2).keys()]),
    values: rows.flatMap((row) => row.slice(2)),
    successes: rows.map((row) => row[0]),
    trials: rows.map((row) => row[1]),
  };
  return runToEnd(fitLogistic(design, parameters, start ?? new Float64Array(width), penalized));
}

const twoGroups = (first: number, second: number) => [
  [first, 10, 1, 0],
  [second, 8, 1, 2],
];

test("two groups have their log odds ratio, with Woolf's variance", () => {
  const { estimates, covariance, logLikelihood, failure } = fit(twoGroups(2, 6));
  const [first, second] = [1 / 2 + 1 / 8, 1 / 6 + 1 / 2];
  expectClose(estimates, [Math.log(2 / 8), Math.log(12) / 2]);
  expectClose(cellsOf(covariance), [first, -first / 2, -first / 2, (first + second) / 4]);
  expect(logLikelihood).toBeCloseTo(Math.log(0.2 ** 2 * 0.8 ** 8 * 0.75 ** 6 * 0.25 ** 2), 9);
  expect(failure).toBeUndefined();
});

test("a group of one outcome has no estimate, until Firth's penalty adds halves", () => {
  expect(fit(twoGroups(2, 8)).failure).toEqual({ kind: "separated", members: [1] });
  expect(fit(twoGroups(0, 4)).failure).toEqual({ kind: "separated", members: [0, 1] });
  const { estimates, failure } = fit(twoGroups(2, 8), true);
  expectClose(estimates, [Math.log(2.5 / 8.5), Math.log((17 * 8.5) / 2.5) / 2], 5);
  expect(failure).toBeUndefined();
});

test("collinear predictors are named, and have no covariance", () => {
  const { failure, covariance } = fit(twoGroups(2, 6).map((row) => [...row, 3]));
  expect(failure).toEqual({ kind: "collinear", members: [0, 2] });
  expect(cellsOf(covariance)).toEqual(Array(9).fill(NaN));
});

test("a curved parameter has the variance of the delta method, and stays in its space", () => {
  const logarithm: Parameterization = {
    admits: ([odds]) => odds > 0,
    etaAt: (theta) => theta.map((odds) => Math.log(Math.abs(odds))),
    chainRuleAt: (theta) => (gradient) => gradient.map((slope) => slope / theta[0]),
  };
  const { estimates, covariance } = fit([[2, 10, 1]], false, logarithm, vector(1));
  expectClose([...estimates, ...covariance[0]], [1 / 4, (1 / 2 + 1 / 8) / 16]);
});
