import fc from "fast-check";
import { createGraph, type Graph } from "graphverbs";
import { expect, expectTypeOf, test } from "vitest";
import { check, graphOf, sketches, subsetsOf, total, upTo } from "../../properties/sketches.js";
import { faultOf } from "../../support.js";
import { caves, paw, ring } from "../shapes.js";

const undirected = createGraph({ directed: false });
const degreesOf = (graph: Graph) =>
  graph.isGraphDirected()
    ? [graph.getDegreeOut().column("outdegree"), graph.getDegreeIn().column("indegree")]
    : [graph.getDegreeTotal().column("total_degree")];
const keyOf = (graph: Graph) => String(graph.getAdjMatrix().toArray());

/** Every simple graph on so many nodes, by its degrees. */
function graphsByDegrees(size: number, directed: boolean) {
  const pairs = upTo(size).flatMap((a) =>
    upTo(size).flatMap((b) => ((directed ? a !== b : a < b) ? [[a, b]] : [])),
  );
  const counts = new Map<string, number>();
  for (const chosen of subsetsOf(pairs.length)) {
    const [out, into] = [0, 1].map((end) =>
      upTo(size).map((node) => chosen.filter((at) => pairs[at][end] === node).length),
    );
    const key = String(directed ? [out, into] : out.map((degree, at) => degree + into[at]));
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

test.each([
  [5, false],
  [4, true],
])("degrees on %i nodes are met exactly when some simple graph has them", (size, directed) => {
  const possible = graphsByDegrees(size, directed);
  const list = fc.array(fc.nat(size - 1), { minLength: size, maxLength: size });
  const shuffled = list.chain((degrees) =>
    fc.tuple(fc.constant(degrees), fc.shuffledSubarray(degrees, { minLength: size })),
  );
  check(shuffled, ([degrees, inDegrees]) => {
    const wanted = directed ? [degrees, inDegrees] : [degrees];
    const make = () =>
      createGraph({ directed }).addDegreeSequenceGraph(degrees, { inDegrees: wanted[1], seed: 1 });
    const outcome = possible.has(String(wanted))
      ? [degreesOf(make()), make().isGraphSimple()]
      : faultOf(make).split(" ")[0];
    expect(outcome).toEqual(possible.has(String(wanted)) ? [wanted, true] : "invalidArgument");
  });
});

test.each([
  [[3, 2, 2, 2, 1], undefined],
  [
    [1, 1, 1],
    [1, 1, 1],
  ],
  [
    [2, 1, 1, 1],
    [1, 1, 2, 1],
  ],
])("every graph with the degrees %j is as likely", (degrees, inDegrees) => {
  const directed = inDegrees !== undefined;
  const count = graphsByDegrees(degrees.length, directed).get(
    String(directed ? [degrees, inDegrees] : degrees),
  )!;
  const tally = new Map<string, number>();
  const start = createGraph({ directed }).addDegreeSequenceGraph(degrees, { inDegrees, seed: 1 });
  const note = (graph: Graph) => tally.set(keyOf(graph), (tally.get(keyOf(graph)) ?? 0) + 1).size;
  start.cugTest(note, { condition: "degrees", reps: 100 * count - 1, seed: 1 });
  expect(tally.size).toBe(count);
  expect(total([...tally.values()].map((seen) => (seen - 100) ** 2 / 100))).toBeLessThan(
    3 * count + 5,
  );
});

test("rewiring keeps the degrees and the edges' rows, and makes no loop or parallel edge", () => {
  check(fc.tuple(sketches(10, { weighted: true }), fc.nat()), ([sketch, seed]) => {
    const graph = graphOf(sketch);
    const rewired = graph.transformToRewired({ seed });
    expect(degreesOf(rewired)).toEqual(degreesOf(graph));
    expect(rewired.getEdgeIds()).toEqual(graph.getEdgeIds());
    expect(rewired.transformToSimpleGraph().countEdges()).toBeGreaterThanOrEqual(
      graph.transformToSimpleGraph().countEdges(),
    );
  });
  expect(caves(20).transformToRewired({ seed: 1 }).getTransitivity()).toBeLessThan(0.1);
  expect(paw.transformToRewired({ swaps: 0 }).equals(paw)).toBe(true);
  expect(
    ring(9)
      .transformToRewired({ seed: 2 })
      .equals(ring(9).transformToRewired({ seed: 2 })),
  ).toBe(true);
});

test("a block model's densities are its probabilities", () => {
  const chances = [
    [0.5, 0.1],
    [0, 0.2],
  ];
  const graph = createGraph().addBlockModelGraph([60, 90], chances, { seed: 1 });
  expectTypeOf(graph.getNodeAttrs("block")).toEqualTypeOf<(number | undefined)[]>();
  expect(graph.getBlockMatrix("block").toArray().flat()).toEqual(
    chances.flat().map((chance) => expect.closeTo(chance, 1.3)),
  );
  const full = undirected.addBlockModelGraph(
    [2, 0, 3],
    [
      [1, 1, 1],
      [1, 1, 1],
      [1, 1, 0],
    ],
    { loops: true },
  );
  expect([full.countEdges(), full.getNodeAttrs("block")]).toEqual([9, [1, 1, 3, 3, 3]]);
});

test.each([
  [() => undirected.addDegreeSequenceGraph([1, 1, 1]), /add up to 3.*Make the sum even/],
  [() => undirected.addDegreeSequenceGraph([1, 1], { inDegrees: [1, 1] }), /needs a directed/],
  [() => createGraph().addDegreeSequenceGraph([1, 1], { inDegrees: [2] }), /^wrongLength/],
  [() => createGraph().addDegreeSequenceGraph([1, 1], { inDegrees: [1, 0] }), /sums equal/],
  [
    () =>
      undirected.addBlockModelGraph(
        [2, 2],
        [
          [0, 1],
          [0, 0],
        ],
      ),
    /Make it symmetric/,
  ],
  [() => undirected.addBlockModelGraph([2, 2], [[1]]), /^wrongLength.* 1 by 1, for 2 blocks/],
  [() => undirected.addBlockModelGraph([2], [[2]]), /each probability must be .* not 2/],
  [() => undirected.addBlockModelGraph([1e5], [[0.5]]), /^tooLarge/],
])("bad input %# is refused", (call, message) => {
  expect(faultOf(call)).toMatch(message);
});
