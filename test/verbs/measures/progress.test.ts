import type { Graph, Progress, ProgressOptions } from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";
import { cube, ring } from "../shapes.js";

type Run = (graph: Graph, options: ProgressOptions) => unknown;

/** Every report of a run: the clock leaps, so that none is held back. */
function reportsOf(run: Run, graph: Graph): Progress[] {
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  const reports: Progress[] = [];
  run(graph, { onProgress: (progress) => void reports.push(progress) });
  return reports;
}

// prettier-ignore
test.each<[string, string, Run]>([
  ["betweenness", "1/4 2/4 3/4 4/4", (graph, options) => graph.getBetweenness(options)],
  ["betweenness", "1/4 2/4 3/4 4/4", (graph, options) => graph.getDnslBetweenness(options)],
  ["centralization", "1/4 2/4 3/4 4/4", (graph, options) => graph.getCentralization("betweenness", options)],
  ["closeness vitality", "1/4 2/4 3/4 4/4", (graph, options) => graph.getClosenessVitality(options)],
  ["ego sizes", "1/4 2/4 3/4 4/4", (graph, options) => graph.getEgoSize(options)],
  ["connectedness", "1/4 2/4 3/4 4/4", (graph, options) => graph.getConnectedness(options)],
  ["distances", "4/4", (graph, options) => graph.getDistances(options)],
  ["distances", "3/3", (graph, options) => graph.setEdgeAttrs("weight", 2).getDiameter(options)],
  ["distances", "3/3", (graph, options) => graph.getDiameter(options)],
  ["girth", "1/4 4/4", (graph, options) => graph.getGirth(options)],
  ["cliques", "4/4", (graph, options) => graph.getMaxCliques(options)],
  ["adhesion", "2/4 3/4 4/4", (graph, options) => graph.getAdhesion(options)],
  ["automorphisms", "1/2 2/2", (graph, options) => graph.countAutomorphisms(options)],
  ["alpha centrality", "4/4", (graph, options) => graph.getAlphaCentrality({ alpha: 0.1, ...options })],
  ["power centrality", "4/4", (graph, options) => graph.getPowerCentrality({ exponent: 0.1, ...options })],
  ["communities", "1/4 2/4 3/4 4/4", (graph, options) => graph.getCmtyEdgeBtwns(options)],
  ["communities", "1/3 2/3 3/3", (graph, options) => graph.getCmtyFastGreedy(options)],
  ["communities", "1/8 2/8 3/8 4/8 5/8 6/8 7/8 8/8", (graph, options) => graph.getCmtyWalktrap(options)],
  ["communities", "1/10 2/10 3/10 10/10", (graph, options) => graph.findCommunities("leiden", { seed: 1, ...options })],
])("%s counts its steps (%#)", (task, steps, run) => {
  const reports = reportsOf(run, ring(4));
  expect(reports.map(({ done, total }) => `${done}/${total}`).join(" ")).toBe(steps);
  expect(reports[0].task).toBe(task);
});

test.each<[string, Run]>([
  ["PageRank", (graph, options) => graph.getPagerank(options)],
  ["eigenvector", (graph, options) => graph.getEigenCentrality(options)],
  ["eigenvector", (graph, options) => graph.getHubCentrality(options)],
  [
    "eigenvector",
    (graph, options) =>
      graph.transformToDirected().getEigenCentrality({ directed: true, ...options }),
  ],
  ["cohesive blocks", (graph, options) => graph.getCohesiveBlocks(options)],
  ["communities", (graph, options) => graph.getCmtyLouvain({ seed: 1, ...options })],
  ["communities", (graph, options) => graph.getCmtyLEigenvec(options)],
  ["communities", (graph, options) => graph.findCommunities("spinglass", { seed: 1, ...options })],
])("%s reports on its way, and at its end (%#)", (task, run) => {
  const reports = reportsOf(
    run,
    cube(3)
      .addNode({ from: 1 })
      .addNode({ from: [2, 9] })
      .addNode({ from: 10 }),
  );
  const shares = reports.map(({ done, total }) => done / total);
  expect(shares.some((share) => share > 0.1 && share < 0.99)).toBe(true);
  expect([reports[0].task, Math.min(...shares) >= 0, shares.at(-1)]).toEqual([task, true, 1]);
});
