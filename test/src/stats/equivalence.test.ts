import fc from "fast-check";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
const centred = (values: number[]) => values.map((value) => value - total(values) / values.length);
const dot = (a: number[], b: number[]) => total(a.map((value, at) => value * b[at]));

const MEASURES = {
  hamming: (a: number[], b: number[]) => total(a.map((value, at) => Math.abs(value - b[at]))),
  euclidean: (a: number[], b: number[]) => Math.hypot(...a.map((value, at) => value - b[at])),
  correlation: (a: number[], b: number[]) =>
    dot(centred(a), centred(b)) / Math.hypot(...centred(a)) / Math.hypot(...centred(b)) || 0,
};

test.each(["hamming", "euclidean", "correlation"] as const)(
  "%s compares two nodes' ties with all third ones",
  (method) => {
    fc.assert(
      fc.property(anyGraph({ minNodes: 1, maxNodes: 6 }), (graph) => {
        const cells = graph.getAdjMatrix().toArray();
        const nodes = [...cells.keys()];
        const profile = (own: number, other: number) =>
          nodes
            .filter((k) => k !== own && k !== other)
            .flatMap((k) => [cells[own][k], cells[k][own]]);
        expect(graph.getStructuralEquivalence({ method }).toArray()).toEqual(
          nodes.map((i) =>
            nodes.map((j) => expect.closeTo(MEASURES[method](profile(i, j), profile(j, i)), 9)),
          ),
        );
      }),
      { numRuns: 40 },
    );
  },
);
