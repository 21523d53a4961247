import { expect, test } from "vitest";
import {
  chiSquaredTail,
  criticalValue,
  fisherTail,
  normalP,
  studentP,
} from "../../../src/numeric/distributions.js";

test.each([0.01, 1, 3, 40, 600])("the tails beyond %d have their closed forms", (x) => {
  expect(chiSquaredTail(x, 2) / Math.exp(-x / 2)).toBeCloseTo(1, 10);
  expect(chiSquaredTail(x, 6) / Math.exp(-x / 2) / (1 + x / 2 + x ** 2 / 8)).toBeCloseTo(1, 10);
  expect(fisherTail(x, 2, 7) / (1 + (2 * x) / 7) ** -3.5).toBeCloseTo(1, 10);
  expect(studentP(-x, 1) / ((2 / Math.PI) * Math.atan(1 / x))).toBeCloseTo(1, 10);
});

test("the tails run from 1 to 0", () => {
  expect([0, Infinity, NaN].map(normalP)).toEqual([1, 0, NaN]);
  expect([0, Infinity, NaN].map((t) => studentP(t, 5))).toEqual([1, 0, NaN]);
});

test("critical values are those of the tables", () => {
  expect(criticalValue(normalP, 0.05)).toBeCloseTo(1.959963985, 8);
  expect(criticalValue((t) => studentP(t, 1), 0.01)).toBeCloseTo(Math.tan(0.495 * Math.PI), 8);
});
