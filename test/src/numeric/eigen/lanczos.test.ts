import { expect, test } from "vitest";
import { leadingEigenpair, type Multiply } from "../../../../src/numeric/eigen/lanczos.js";
import { expectClose, vector } from "../support.js";

const SETTINGS = { tol: 1e-12, maxIterations: 1000 };

const diagonal =
  (cells: Float64Array): Multiply =>
  (values, product) =>
    product.set(values.map((value, at) => cells[at] * value));

const path =
  (weight: number): Multiply =>
  (values, product) =>
    product.set(values.map((_, at) => weight * ((values[at - 1] ?? 0) + (values[at + 1] ?? 0))));

const ones = (length: number) => new Float64Array(length).fill(1);

/** The eigenvalues of a large matrix, of which the first stands apart by a gap. */
const spectrum = (gap: number) => ones(300).map((_, at) => (at ? Math.cos(at) : 1 + gap));

/** Half of the products make the basis a second time, and one checks the result. */
function solve(multiply: Multiply, start: Float64Array, settings: object = {}) {
  const progress: number[] = [];
  let products = 0;
  const counting: Multiply = (values, product) => {
    products++;
    multiply(values, product);
  };
  const report = (done: number, total: number) => progress.push(done / total);
  const pair = leadingEigenpair(counting, start, { ...SETTINGS, ...settings }, report);
  return { ...pair, products, progress };
}

test.each([1e-9, 1, 1e9])(
  "a path of weight %d has a sine wave, in half as many steps",
  (weight) => {
    for (const size of [2, 3, 10, 120]) {
      const angle = Math.PI / (size + 1);
      const found = solve(path(weight), ones(size));
      expect(found.value / weight).toBeCloseTo(2 * Math.cos(angle), 12);
      expectClose(
        found.vector,
        ones(size).map((_, at) => Math.sin((at + 1) * angle) * Math.sqrt(2 / (size + 1))),
      );
      expect(found.products).toBe(2 * Math.ceil(size / 2) + 1);
    }
  },
);

test("the largest eigenvalue is found, and not the one farthest from 0", () => {
  expect(leadingEigenpair(diagonal(vector(-9, 2, 1)), ones(3), SETTINGS).value).toBeCloseTo(2, 12);
  const negative = solve(diagonal(vector(-9, -2, -5)), ones(3));
  expect([negative.value, negative.products]).toEqual([expect.closeTo(-2, 12), 7]);
});

test("of a repeated eigenvalue, the vector is the one nearest to the start", () => {
  expectClose(solve(diagonal(vector(2, 2, 1)), vector(3, 4, 7)).vector, [0.6, 0.8, 0]);
  expect(solve(diagonal(vector(0, 0)), vector(3, 4))).toMatchObject({
    value: 0,
    vector: vector(0.6, 0.8),
  });
});

test.each([1e-4, 1e-8, 1e-12])("the steps to %d are those of a Chebyshev polynomial", (tol) => {
  for (const gap of [0.05, 1]) {
    const { value, vector: found, products } = solve(diagonal(spectrum(gap)), ones(300), { tol });
    const steps = Math.acosh(Math.sqrt(300) / tol) / Math.acosh(1 + gap);
    expect(products).toBeLessThan(2 * steps + 4);
    expect(Math.abs(value - 1 - gap)).toBeLessThan(tol);
    expect(Math.hypot(...found.slice(1))).toBeLessThan((3 * tol) / gap);
  }
});

test("a matrix of rounding errors needs one step, if its terms' size is known", () => {
  const noise = diagonal(spectrum(0).map((cell) => 1e-16 * cell));
  expect(solve(noise, ones(300), { minScale: 1 }).products).toBe(3);
});

test("progress is the share of the digits that are reached", () => {
  const { progress } = solve(diagonal(spectrum(1).map((cell) => 1e3 * cell)), ones(300));
  expect(progress[0]).toBeLessThan(0.05);
  expect(progress.at(-1)).toBeCloseTo(0.97, 1);
});

test("the search stops when its steps run out", () => {
  expect(solve(path(1), ones(100), { maxIterations: 50 }).products).toBe(101);
  expect(() => solve(path(1), ones(100), { maxIterations: 49 })).toThrow(
    "the eigenvector did not settle in 49 iterations. Raise maxIterations.",
  );
});

test.each([1e-6, 1e6])(
  "at the size %d, the search ends at the floor that rounding sets",
  (size) => {
    const multiply = diagonal(spectrum(0.05).map((cell) => size * cell));
    const { vector: found, products } = solve(multiply, ones(300), { tol: 1e-17 });
    expect(products).toBeLessThan(2 * (Math.acosh(Math.sqrt(300) / 1e-17) / Math.acosh(1.05)) + 10);
    expect(Math.hypot(...found.slice(1))).toBeLessThan(1e-13);
  },
);
