// Graphs on which products with the matrix alone settle late or never.
import fc from "fast-check";
import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";

const path = (nodeCount: number, directed = false) => createGraph({ directed }).addPath(nodeCount);
const scoresOf = (graph: Graph) =>
  graph.getEigenCentrality({ directed: graph.isGraphDirected() }).column("eigen_centrality");
const largestGap = (found: readonly number[], expected: (at: number) => number) =>
  Math.max(...found.map((value, at) => Math.abs(value - expected(at))));
const arch = (nodeCount: number) => (at: number) =>
  Math.sin((Math.PI * (at + 1)) / (nodeCount + 1));

/** The limit is far below the number of rounds that products would take. */
const few = { maxIterations: 400 };

test("the eigenvector of a long path is an arch of the sine", () => {
  const graph = path(3001);
  const scores = graph.getEigenCentrality(few).column("eigen_centrality");
  expect(largestGap(scores, arch(3001))).toBeLessThan(1e-9);
  expect(graph.getLeadingEigenvalue()).toBeCloseTo(2 * Math.cos(Math.PI / 3002), 12);
});

test("equal components get equal scores, and a shorter one gets none", () => {
  const scores = scoresOf(path(1001).addPath(1001).addPath(900));
  expect(largestGap(scores, (at) => (at < 2002 ? arch(1001)(at % 1001) : 0))).toBeLessThan(1e-9);
});

test("the hubs of a long path, whose edges lead from every other node, are an arch too", () => {
  const hubs = Array.from({ length: 1001 }, (_, at) => 2 * at + 1);
  const from = hubs.flatMap((hub) => [hub, hub]).slice(1, -1);
  const to = hubs.flatMap((hub) => [hub - 1, hub + 1]).slice(1, -1);
  const graph = createGraph().addNNodes(2001).addEdgeDf({ from, to });
  const scores = graph.getHubCentrality(few).column("hub_centrality");
  expect(largestGap(scores, (at) => (at % 2 === 0 ? arch(2001)(at) : 0))).toBeLessThan(1e-9);
});

test("a long cycle with a chord satisfies its equations, whatever the weights", () => {
  const weights = fc.array(fc.integer({ min: 8, max: 12 }), { minLength: 301, maxLength: 301 });
  const holds = (weight: number[]) => {
    const graph = createGraph().addCycle(300).addEdge(1, 3).setEdgeAttrs("weight", weight);
    const scores = scoresOf(graph);
    const images = scores.map(() => 0);
    for (const edge of graph.getEdgeDf()) {
      images[edge.to - 1] += edge.weight * scores[edge.from - 1];
    }
    const value = graph.getLeadingEigenvalue({ directed: true });
    expect(largestGap(images, (at) => value * scores[at])).toBeLessThan(1e-8);
    expect(Math.max(...scores)).toBe(1);
  };
  fc.assert(fc.property(weights, holds), { numRuns: 5 });
});

test.each([
  ["1->2 2->1 2->3 3->4 4->3", [0, 0, 1, 1, 0, 0]],
  ["3->4 4->3 4->1 1->2 2->1 2->5", [1, 1, 0, 0, 1, 0]],
  ["1->1 1->2 2->3 3->3 4->4 5->6", [0, 0, 1, 0, 0, 0]],
  ["1->1 1->2 1->3 2->2 3->3", [0, 1, 1, 0, 0, 0]],
])(
  "of equally strong components, the last in the longest chain has it all: %s",
  (edges, expected) => {
    const scores = scoresOf(createGraph().addNNodes(6).addEdgesWString(edges));
    expect(largestGap(scores, (at) => expected[at])).toBeLessThan(1e-9);
  },
);

test("that holds too for components that are too dense to eliminate", () => {
  const part = createGraph().addGnmGraph(400, 6000, { seed: 1 });
  const own = scoresOf(part);
  const scores = scoresOf(part.combineGraphs(part).addEdge(1, 401));
  expect(largestGap(scores, (at) => (at < 400 ? 0 : own[at - 400]))).toBeLessThan(1e-9);
});

// The values are those that products alone come to, given a round for each node.
test.each([
  [false, 0.942368223],
  [true, 0.942368571],
])("a long path (directed: %s) is split as by products alone", (directed, modularity) => {
  const found = path(1200, directed).findCommunities("leadingEigenvector");
  expect(found.sizes).toHaveLength(36);
  expect(found.modularity).toBeCloseTo(modularity, 8);
});
