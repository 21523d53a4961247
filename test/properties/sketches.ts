// Small random graphs as plain data, for brute-force checks of the analysis verbs.
import fc from "fast-check";
import { createGraph } from "graphverbs";
import { expect } from "vitest";

export type Edge = [from: number, to: number, weight: number];

/** Nodes are positions from 0. */
export interface Sketch {
  size: number;
  directed: boolean;
  weighted: boolean;
  edges: Edge[];
}

export const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);
export const total = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** With loops, parallel edges and several components. Weights are few, so that paths tie. */
export function sketches(mostNodes: number, fixed: Partial<Sketch> = {}): fc.Arbitrary<Sketch> {
  const shapes = fc.tuple(fc.integer({ min: 1, max: mostNodes }), fc.constantFrom(1, 2, 4, 8));
  return shapes.chain(([size, density]) => {
    const node = fc.noBias(fc.nat(size - 1));
    const edge = fc.tuple(node, node, fc.constantFrom(0.5, 1, 2, 3));
    const edges = fc.array(edge, { maxLength: density * size, size: "max" });
    return fc.record({ directed: fc.boolean(), weighted: fc.boolean(), edges }).map((drawn) => {
      const sketch = { size, ...drawn, ...fixed };
      return {
        ...sketch,
        edges: sketch.edges.map(([a, b, w]): Edge => [a, b, sketch.weighted ? w : 1]),
      };
    });
  });
}

/** Node `at` has the ID `ids[at]`; `order` is that of the node table. */
export function graphOf(
  { size, directed, weighted, edges }: Sketch,
  ids = upTo(size).map((at) => at + 1),
  order = upTo(size),
) {
  return createGraph({
    directed,
    nodesDf: { id: order.map((at) => ids[at]) },
    edgesDf: {
      from: edges.map(([from]) => ids[from]),
      to: edges.map(([, to]) => ids[to]),
      ...(weighted && { weight: edges.map(([, , weight]) => weight) }),
    },
  });
}

/** Every way in which an edge can be walked, with the edge's position. */
export function arcsOf({ directed, edges }: Sketch) {
  return edges.flatMap(([from, to, weight], edge) => [
    { from, to, weight, edge },
    ...(directed ? [] : [{ from: to, to: from, weight, edge }]),
  ]);
}

export function matrixOf(sketch: Sketch): number[][] {
  const cells = upTo(sketch.size).map(() => upTo(sketch.size).fill(0));
  for (const { from, to, weight } of arcsOf(sketch)) cells[from][to] += weight;
  return cells;
}

/** Floyd and Warshall. */
export function distancesOf(sketch: Sketch): number[][] {
  const nodes = upTo(sketch.size);
  const cells = nodes.map((a) => nodes.map((b) => (a === b ? 0 : Infinity)));
  for (const { from, to, weight } of arcsOf(sketch)) {
    cells[from][to] = Math.min(cells[from][to], weight);
  }
  for (const via of nodes) {
    for (const a of nodes) {
      for (const b of nodes) cells[a][b] = Math.min(cells[a][b], cells[a][via] + cells[via][b]);
    }
  }
  return cells;
}

export function subsetsOf(size: number): number[][] {
  return upTo(2 ** size).map((bits) => upTo(size).filter((at) => (bits >> at) & 1));
}

export function induced(sketch: Sketch, nodes: number[]): Sketch {
  const renumbered = sketch.edges.map(([a, b, w]): Edge => [nodes.indexOf(a), nodes.indexOf(b), w]);
  return { ...sketch, size: nodes.length, edges: renumbered.filter(([a, b]) => a >= 0 && b >= 0) };
}

export const undirected = (sketch: Sketch): Sketch => ({ ...sketch, directed: false });

export function expectClose(actual: number[], expected: number[]): void {
  const near = (value: number) =>
    Number.isFinite(value) ? expect.closeTo(value, 7 - Math.log10(1 + Math.abs(value))) : value;
  expect(actual).toEqual(expected.map(near));
}

export const check = <T>(arbitrary: fc.Arbitrary<T>, holds: (value: T) => void, numRuns = 150) =>
  fc.assert(fc.property(arbitrary, holds), { numRuns });
