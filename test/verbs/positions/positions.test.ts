import fc from "fast-check";
import { correspondenceAnalysis, createGraph, interactionGraph, matrix, mds } from "graphverbs";
import { anyGraph, simpleGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

const star = createGraph({ directed: false }).addStar(5, { label: ["hub", "a", "b", "c", "<d>"] });
const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
const distancesOf = (points: number[][]) =>
  points.map((a) => points.map((b) => Math.hypot(...a.map((x, axis) => x - b[axis]))));
const near = (rows: number[][], digits: number) =>
  rows.map((row) => row.map((cell) => expect.closeTo(cell, digits)));

test("the leaves of a star are structurally equivalent", () => {
  expect(star.getStructuralEquivalence().toArray()[1]).toEqual([6, 0, 0, 0, 0]);
  expect(star.getStructuralEquivalence({ method: "euclidean" }).get("hub", "a")).toBeCloseTo(
    Math.sqrt(6),
  );
  expect(star.getStructuralEquivalence({ method: "correlation" }).toArray()[1]).toEqual([
    0, 1, 1, 1, 1,
  ]);
});

test("a star has a core and a periphery", () => {
  const fit = star.fitBlockmodel(2, { seed: 1 });
  expect(fit).toMatchObject({
    error: 0,
    partition: [1, 2, 2, 2, 2],
    image: [
      ["null", "complete"],
      ["complete", "null"],
    ],
  });
  expect(star.getBlockMatrix(fit.partition).toArray()).toEqual([
    [NaN, 1],
    [1, 0],
  ]);
  expect(star.getBlockMatrix(fit.partition, { summary: "sum" }).get("1", "2")).toBe(4);
  expect(String(fit)).toMatch(/hub\n.*a, b, c, <d>$/);
  expect(errorOf(() => star.fitBlockmodel(6)).message).toContain("at most the number of nodes");
});

function blockError(cells: number[][], rows: number[], columns: number[], isBinary: boolean) {
  const spread = (values: number[]) =>
    total(values.map((value) => (value - total(values) / values.length) ** 2));
  const inside = rows.flatMap((row) =>
    columns.filter((column) => column !== row).map((column) => cells[row][column]),
  );
  const across = rows.map((row) => Math.max(...columns.map((column) => cells[row][column])));
  const down = columns.map((column) => Math.max(...rows.map((row) => cells[row][column])));
  return isBinary
    ? Math.min(
        total(inside),
        inside.length - total(inside),
        rows.length * columns.length - total(across) * total(down),
      )
    : Math.min(
        spread(inside),
        Math.max(columns.length * spread(across), rows.length * spread(down)),
      );
}

test.each(["binary", "sumOfSquares"] as const)(
  "the %s search finds the best of all partitions",
  (approach) => {
    fc.assert(
      fc.property(anyGraph({ minNodes: 2, maxNodes: 6 }), (graph) => {
        const isBinary = approach === "binary";
        const cells = graph
          .getAdjMatrix()
          .toArray()
          .map((row) => row.map((cell) => (isBinary ? Math.min(1, cell) : cell)));
        const errors = Array.from({ length: 2 ** cells.length - 2 }, (_, mask) => {
          const groups = [0, 1].map((side) =>
            [...cells.keys()].filter((node) => (((mask + 1) >> node) & 1) === side),
          );
          return total(
            groups.flatMap((rows) =>
              groups.map((columns) => blockError(cells, rows, columns, isBinary)),
            ),
          );
        });
        const fit = graph.fitBlockmodel(2, {
          approach,
          blocks: ["null", "complete", "regular"],
          seed: 1,
        });
        expect(fit.error).toBeCloseTo(Math.min(...errors), 8);
      }),
    );
  },
);

test("a single search ends where no move of a node, and no exchange of two, would help", () => {
  const graphs = simpleGraph({ minNodes: 7, maxNodes: 10, maxEdges: 50 });
  fc.assert(
    fc.property(graphs, fc.nat(), (graph, seed) => {
      const cells = graph.getAdjMatrix().toArray();
      const nodes = [...cells.keys()];
      const errorOfPartition = (partition: readonly number[]) => {
        const groups = [1, 2, 3].map((group) => nodes.filter((node) => partition[node] === group));
        if (groups.some(({ length }) => length === 0)) return Infinity;
        return total(
          groups.flatMap((rows) => groups.map((columns) => blockError(cells, rows, columns, true))),
        );
      };
      const blocks = ["null", "complete", "regular"] as const;
      const { partition, error } = graph.fitBlockmodel(3, { blocks, reps: 1, seed });
      const neighbours = nodes.flatMap((i) => [
        ...[1, 2, 3].map((group) => partition.with(i, group)),
        ...nodes.slice(0, i).map((j) => partition.with(i, partition[j]).with(j, partition[i])),
      ]);
      expect(Math.min(...neighbours.map(errorOfPartition))).toBe(error);
    }),
    { numRuns: 60 },
  );
});

test("classical scaling recovers any points of the plane", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 3, maxLength: 9 }),
      (points) => {
        const distances = distancesOf(points);
        const { points: found, stress } = mds(distances);
        expect(distancesOf(found.toArray())).toEqual(near(distances, 5));
        expect(stress).toBeLessThan(1e-6);
      },
    ),
  );
});

test("each freer kind of scaling fits its own distortion", () => {
  const distances = distancesOf([
    [0, 0],
    [4, 1],
    [1, 3],
    [5, 5],
    [2, 7],
    [8, 2],
    [7, 9],
  ]);
  const stress = (
    bend: (distance: number) => number,
    method: "classical" | "ratio" | "interval" | "ordinal",
  ) =>
    mds(
      distances.map((row) => row.map((distance) => distance && bend(distance))),
      { method },
    ).stress;
  const [shifted, cubed] = [
    (distance: number) => distance + 9,
    (distance: number) => distance ** 3,
  ];
  expect(stress(shifted, "ratio")).toBeLessThan(stress(shifted, "classical"));
  expect(stress(shifted, "interval")).toBeLessThan(0.001);
  expect(stress(cubed, "interval")).toBeGreaterThan(0.02);
  expect(stress(cubed, "ordinal")).toBeLessThan(0.001);
});

test("the inertia of a table is its chi-squared over its total", () => {
  const map = correspondenceAnalysis([
    [30, 10],
    [10, 30],
  ]);
  expect(map.eigenvalues).toEqual([expect.closeTo(20 / 80)]);
  expect(map.rows.get(0, 0) * map.columns.get(0, 0)).toBeCloseTo(0.25);
  expect(
    errorOf(() =>
      correspondenceAnalysis([
        [1, 0],
        [2, 0],
      ]),
    ).message,
  ).toContain("column 2 is all zeros");
});

test("parity is pure synergy, and a copy is pure redundancy", () => {
  const graph = interactionGraph(
    {
      a: [0, 0, 1, 1],
      b: [0, 1, 0, 1],
      copy: [0, 1, 1, 0],
      twin: ["n", "y", "y", "n"],
      odd: [0, 1, 1, 0],
    },
    "odd",
    { intNo: 2 },
  );
  expect(graph.getNodeAttrs("gain")).toEqual([0, 0, 100, 100]);
  expect(graph.getEdgeDf().select("interaction_gain", "color").toColumns()).toEqual({
    interaction_gain: [100, -100],
    color: ["#1A9641", "#D7191C"],
  });
});

test("pictures carry their labels as text", async () => {
  const table = matrix(
    [
      [9, 1, 2],
      [2, 8, 3],
      [1, 2, 7],
    ],
    { rowNames: ["a", "b", "<d>"] },
  );
  const pictures = [
    star.plotMatrix(),
    star.fitBlockmodel(2).plot(),
    mds(star.getDistances()).plot(),
    correspondenceAnalysis(table).plot(),
  ];
  for (const { svg } of await Promise.all(pictures)) expect(svg).toContain("&#60;d&#62;");
});
