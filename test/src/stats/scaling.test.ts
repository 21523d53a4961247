import fc from "fast-check";
import { correspondenceAnalysis, mds } from "graphverbs";
import { expect, test } from "vitest";

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
const mean = (values: number[]) => total(values) / values.length;
const dot = (a: number[], b: number[]) => total(a.map((value, at) => value * b[at]));
const belowDiagonal = (rows: number[][]) => rows.flatMap((row, at) => row.slice(0, at));
const distancesOf = (points: number[][]) =>
  points.map((a) => points.map((b) => Math.hypot(...a.map((x, axis) => x - b[axis]))));

/** The least-squares fit of each level, from its definition. */
const DISPARITIES = {
  ratio: (input: number[], distances: number[]) =>
    input.map((value) => (value * dot(input, distances)) / dot(input, input)),
  interval(input: number[], distances: number[]) {
    const centred = input.map((value) => value - mean(input));
    return DISPARITIES.ratio(centred, distances).map((value) => value + mean(distances));
  },
  // An isotonic fit is the greatest over starts of the least over ends of the mean between them.
  ordinal(input: number[], distances: number[]) {
    const order = [...input.keys()].sort(
      (a, b) => input[a] - input[b] || distances[a] - distances[b],
    );
    const sorted = order.map((pair) => distances[pair]);
    const places = [...sorted.keys()];
    const fitAt = (at: number) =>
      Math.max(
        ...places
          .slice(0, at + 1)
          .map((start) =>
            Math.min(...places.slice(at).map((end) => mean(sorted.slice(start, end + 1)))),
          ),
      );
    return input.map((_, pair) => fitAt(order.indexOf(pair)));
  },
};

function stressOf(input: number[][], points: number[][], level: keyof typeof DISPARITIES) {
  const distances = belowDiagonal(distancesOf(points));
  const disparities = DISPARITIES[level](belowDiagonal(input), distances);
  const errors = distances.map((distance, pair) => distance - disparities[pair]);
  return Math.sqrt(dot(errors, errors) / dot(distances, distances));
}

// Eight items that fit in no plane, with many ties.
const items = [0, 1, 2, 3, 4, 5, 6, 7];
const input = items.map((i) => items.map((j) => (i === j ? 0 : 3 + ((i * j + 2 * (i + j)) % 7))));

test.each(["ratio", "interval", "ordinal"] as const)(
  "%s scaling reports its stress, and no nudge of a point lowers it",
  (method) => {
    const scaling = mds(input, { method });
    const points = scaling.points.toArray();
    expect(scaling.stress).toBeCloseTo(stressOf(input, points, method), 10);
    expect(scaling.stress).toBeGreaterThan(0.02);
    for (const item of items) {
      for (const [dx, dy] of [
        [0.02, 0],
        [-0.02, 0],
        [0, 0.02],
        [0, -0.02],
      ]) {
        const nudged = points.with(item, [points[item][0] + dx, points[item][1] + dy]);
        expect(stressOf(input, nudged, method)).toBeGreaterThan(scaling.stress - 1e-6);
      }
    }
    // The map keeps about the units of the input.
    const length = (rows: number[][]) => Math.hypot(...belowDiagonal(rows));
    expect(length(distancesOf(points)) / length(input)).toBeCloseTo(
      Math.sqrt(1 - scaling.stress ** 2),
      3,
    );
  },
);

test("items that are all alike lie at one point, and equally unlike ones on a simplex", () => {
  const even = (distance: number) =>
    [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? 0 : distance)));
  for (const method of ["classical", "ratio", "interval", "ordinal"] as const) {
    expect(mds(even(0), { method }).points.toArray().flat()).toEqual([0, 0, 0, 0, 0, 0]);
    const { points, stress } = mds(even(0.1), { method });
    expect(stress).toBeLessThan(1e-6);
    expect(distancesOf(points.toArray())[0][1]).toBeCloseTo(0.1, 3);
  }
});

test("on all axes, correspondence analysis keeps the chi-squared distances between profiles", () => {
  const row = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 3, maxLength: 3 });
  const chiSquared = (table: number[][]) => {
    const masses = table[0].map(
      (_, at) => total(table.map((cells) => cells[at])) / total(table.flat()),
    );
    return distancesOf(
      table.map((cells) => cells.map((cell, at) => cell / total(cells) / Math.sqrt(masses[at]))),
    );
  };
  fc.assert(
    fc.property(fc.array(row, { minLength: 3, maxLength: 5 }), (table) => {
      const { rows, columns, eigenvalues } = correspondenceAnalysis(table);
      const transposed = table[0].map((_, at) => table.map((cells) => cells[at]));
      const near = (all: number[][]) => all.flat().map((value) => expect.closeTo(value, 8));
      expect(distancesOf(rows.toArray()).flat()).toEqual(near(chiSquared(table)));
      expect(distancesOf(columns.toArray()).flat()).toEqual(near(chiSquared(transposed)));
      expect(eigenvalues).toHaveLength(2);
    }),
    { numRuns: 30 },
  );
});
