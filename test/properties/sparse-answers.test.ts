// Verbs that read only the ties, against the same sums over the whole matrix.
import fc from "fast-check";
import { createGraph, type Matrix } from "graphverbs";
import { expect, test } from "vitest";

const NODE_COUNT = 5;
const node = fc.integer({ min: 1, max: NODE_COUNT });
const edge = fc.record({ from: node, to: node, weight: fc.integer({ min: -3, max: 3 }) });
const graphs = fc
  .tuple(fc.boolean(), fc.array(edge, { maxLength: 30, size: "max" }))
  .map(([directed, edges]) => createGraph({ directed }).addNNodes(NODE_COUNT).addEdgeDf(edges));

/** Pearson's, of the cells off the diagonal. */
function correlationOf(...matrices: Matrix[]): number {
  const [a, b] = matrices.map((matrix) => {
    const cells = matrix.toArray().flatMap((row, at) => row.toSpliced(at, 1));
    return cells.map((cell) => cells.length * cell - SUMMARIES.sum(cells));
  });
  const dot = (x: number[], y: number[]) => SUMMARIES.sum(x.map((value, at) => value * y[at]));
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

test("the correlation with a graph, or with its matrix, is that of all cells", () => {
  const agrees = fc.property(graphs, graphs, (first, second) => {
    const expected = correlationOf(first.getAdjMatrix(), second.getAdjMatrix());
    expect(first.gcor(second)).toEqual(Number.isNaN(expected) ? NaN : expect.closeTo(expected, 12));
    expect(first.gcor(second.getAdjMatrix())).toBe(first.gcor(second));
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
