// Verbs that read only the ties, against the same sums over the whole matrix.
import fc from "fast-check";
import { createGraph } from "graphverbs";
import { expect, test } from "vitest";

const NODE_COUNT = 5;
const node = fc.integer({ min: 1, max: NODE_COUNT });
const edge = fc.record({ from: node, to: node, weight: fc.integer({ min: -3, max: 3 }) });
const graphs = fc
  .tuple(fc.boolean(), fc.array(edge, { maxLength: 30, size: "max" }))
  .map(([directed, edges]) => createGraph({ directed }).addNNodes(NODE_COUNT).addEdgeDf(edges));

test("the correlation with a graph is that with its matrix, and so is a QAP test", () => {
  const agrees = fc.property(graphs, graphs, (first, second) => {
    const expected = first.gcor(second.getAdjMatrix());
    expect(first.gcor(second)).toEqual(Number.isNaN(expected) ? NaN : expect.closeTo(expected, 12));
    if (Number.isNaN(expected)) return;
    const [sparse, dense] = [second, second.getAdjMatrix()].map(
      (other) => first.qapTest(other, { reps: 20, seed: 1 }).pGreaterEqual,
    );
    expect(sparse).toBe(dense);
  });
  fc.assert(agrees);
});

const SUMMARIES = {
  sum: (cells: number[]) => cells.reduce((total, cell) => total + cell, 0),
  mean: (cells: number[]): number => SUMMARIES.sum(cells) / cells.length,
  max: (cells: number[]) => (cells.length > 0 ? Math.max(...cells) : NaN),
};

test.each(["sum", "mean", "max"] as const)("a block's %s is that of its cells", (summary) => {
  const groups = [0, 1, 0, 2, 1];
  const agrees = fc.property(graphs, (graph) => {
    const rows = graph.getAdjMatrix().toArray();
    const cellsOf = (a: number, b: number) =>
      rows.flatMap((row, from) =>
        row.filter((_, to) => from !== to && groups[from] === a && groups[to] === b),
      );
    const expected = [0, 1, 2].map((a) => [0, 1, 2].map((b) => SUMMARIES[summary](cellsOf(a, b))));
    expect(graph.getBlockMatrix(groups, { summary }).toArray()).toEqual(expected);
  });
  fc.assert(agrees);
});

test("neither needs room for a matrix", () => {
  const path = createGraph({ directed: false }).addPath(20_000);
  const sides = path.getNodeIds().map((id) => id % 2);
  expect(path.getBlockMatrix(sides, { summary: "sum" }).get(0, 1)).toBe(19_999);
  expect(path.gcor(path.addEdge(1, 20_000))).toBeCloseTo(Math.sqrt(19_999 / 20_000), 7);
});
