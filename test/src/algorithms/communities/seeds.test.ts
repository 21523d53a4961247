// A change to one of these values is a change to the method, which the changelog must mention.
import { createGraph } from "graphverbs";
import { expect, test } from "vitest";

/** A graph without clear groups, on which each random choice shows in the result. */
function noisy(nodeCount: number, directed: boolean) {
  const graph = createGraph({ directed }).addGnmGraph(nodeCount, 3 * nodeCount, {
    loops: true,
    seed: 1,
  });
  return directed ? graph.mutateEdgeAttrs({ weight: (edge) => (edge.id % 5) * 10 }) : graph;
}

test.each<["louvain" | "leiden" | "spinglass", number, boolean, number[]]>([
  ["louvain", 300, false, [0.406337, 0.3988463]],
  ["louvain", 300, true, [0.5497787, 0.5495765]],
  ["leiden", 60, false, [0.3746142, 0.3910648, 0.3910648, 0.3894599, 0.3887809]],
  ["leiden", 300, false, [0.4160747, 0.4096475, 0.4177562]],
  ["leiden", 300, true, [0.5588475, 0.5538531, 0.5558056]],
  ["spinglass", 40, false, [0.3762847, 0.3810764]],
  ["spinglass", 40, true, [0.4357813, 0.4357813]],
])("%s on %i nodes (directed: %s) follows its seeds", (method, nodeCount, directed, expected) => {
  const graph = noisy(nodeCount, directed);
  const found = expected.map((_, seed) => graph.findCommunities(method, { seed }).modularity);
  expect(found).toEqual(expected.map((value) => expect.closeTo(value, 6)));
});
