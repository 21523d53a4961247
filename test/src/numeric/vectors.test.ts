import fc from "fast-check";
import { expect, test } from "vitest";
import { correlation } from "../../../src/numeric/correlation.js";
import { isotonic } from "../../../src/numeric/isotonic.js";
import {
  covariance,
  logMeanExp,
  meanRow,
  quantile,
  standardDeviation,
  tailShares,
} from "../../../src/numeric/moments.js";
import { countBits, dot, largest, smallest } from "../../../src/numeric/vectors.js";
import { anyVector, cellsOf, expectClose, matrix, vector } from "./support.js";

test("the dot product and the extremes are right at every length", () => {
  const property = fc.property(anyVector(0, 11), anyVector(11), (a, b) => {
    expect(dot(a, b)).toBe(a.reduce((total, value, at) => total + value * b[at], 0));
    expect([largest(a), smallest(a)]).toEqual([Math.max(0, ...a), Math.min(...a)]);
  });
  fc.assert(property);
});

test("the bits of a word are counted", () => {
  const property = fc.property(fc.integer(), (word) => {
    expect(countBits(word)).toBe((word >>> 0).toString(2).replaceAll("0", "").length);
  });
  fc.assert(property);
});

test("moments have their textbook values", () => {
  expect(standardDeviation(vector(1, 4, 7))).toBe(3);
  expect(logMeanExp(vector(-1000, -1000 + Math.log(3)))).toBeCloseTo(-1000 + Math.LN2, 9);
  expect([0, 0.25, 0.5, 1].map((share) => quantile(vector(1, 2, 10), share))).toEqual([
    1, 1.5, 2, 10,
  ]);
  expect(correlation(vector(1, 2, 3), vector(11, 13, 12))).toBe(0.5);
  expect(correlation(vector(0.1, 0.1, 0.1), vector(1, 3, 2))).toBeNaN();
});

test("a row of weight 2 counts as two rows", () => {
  const rows = matrix([0, 1], [3, 7]);
  expectClose(meanRow(rows, vector(2, 1)), [1, 3]);
  expectClose(cellsOf(covariance(rows, vector(2, 1))), [2, 4, 4, 8]);
  expectClose(cellsOf(covariance([rows[0], ...rows])), [2, 4, 4, 8]);
});

test("rounding error makes no variance, and breaks no tie", () => {
  expect(covariance(matrix([0.1 + 0.2], [0.3], [0.3]))).toEqual(matrix([0]));
  const values = vector(0.1 + 0.2, 0.3 - 1e-16, 0.301, Infinity);
  expect(tailShares(values, 0.3)).toEqual({ upper: 1, lower: 0.5 });
  expect(tailShares(values, Infinity)).toEqual({ upper: 0.25, lower: 1 });
});

test("isotonic regression follows the max-min formula", () => {
  const property = fc.property(anyVector(0, 8), (values) => {
    const places = [...values.keys()];
    const meanOf = (first: number, last: number) =>
      values.slice(first, last + 1).reduce((a, b) => a + b) / (last + 1 - first);
    const leastFrom = (first: number, at: number) =>
      Math.min(...places.slice(at).map((last) => meanOf(first, last)));
    const expected = places.map((at) =>
      Math.max(...places.slice(0, at + 1).map((first) => leastFrom(first, at))),
    );
    expectClose(isotonic(values), expected);
  });
  fc.assert(property);
});
