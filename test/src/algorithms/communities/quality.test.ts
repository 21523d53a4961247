import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { caves, graphOfPairs, path, ring } from "../../../verbs/shapes.js";

test("leiden finds the best division of a ring", () => {
  // k arcs of a ring of n nodes have the modularity 1 − k / n − 1 / k, which is highest at √n.
  const best = Math.max(
    ...[1, 2, 3, 4, 5].map((seed) => ring(16).findCommunities("leiden", { seed }).modularity),
  );
  expect(best).toBeCloseTo(0.5, 12);
});

test.each(["louvain", "leiden", "fastGreedy"] as const)(
  "%s pairs small caves past the resolution limit",
  (method) => {
    // Fortunato and Barthélemy (2007): pairs of K₅ beat single ones in a ring of more than 22.
    expect(Math.max(...caves(20).findCommunities(method, { seed: 1 }).sizes)).toBe(5);
    expect(Math.max(...caves(24).findCommunities(method, { seed: 1 }).sizes)).toBe(10);
  },
);

test("the leading eigenvector halves a path, and leaves a node without a sign with the first", () => {
  expect(path(16).findCommunities("leadingEigenvector").sizes).toEqual([4, 4, 4, 4]);
  expect(path(5).findCommunities("leadingEigenvector").groups).toEqual([
    [1, 2, 3],
    [4, 5],
  ]);
});

test("of edges that are as much between, the first goes", () => {
  expect(ring(6).findCommunities("edgeBetweenness").cutAt(2).groups).toEqual([
    [1, 5, 6],
    [2, 3, 4],
  ]);
});

test("above the components, the smallest are joined first", () => {
  // prettier-ignore
  const pieces = graphOfPairs(6, [[1, 2], [2, 3], [5, 6]]);
  expect(pieces.findCommunities("fastGreedy").cutAt(2).groups).toEqual([
    [1, 2, 3],
    [4, 5, 6],
  ]);
});

test("spinglass gives the isolates a spin that no other node has", () => {
  const graph = createGraph({ directed: false }).addFullGraph(4).addNNodes(2).addFullGraph(4);
  expect(graph.findCommunities("spinglass", { spins: 3, seed: 1 }).sizes).toEqual([4, 2, 4]);
});
