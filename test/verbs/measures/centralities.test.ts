import { createGraph, type DataFrame } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";
import { graphOfPairs, path, paw, ring, star } from "../shapes.js";

const chain = path(3, true);
// prettier-ignore
const fork = graphOfPairs(4, [[1, 3], [1, 4], [2, 4]], true);
// prettier-ignore
const looped = graphOfPairs(3, [[1, 2], [2, 2], [2, 3]], true);
/** The inverse of the golden ratio. */
const PHI = (Math.sqrt(5) - 1) / 2;

// prettier-ignore
test.each<[string, () => DataFrame<object>, number[]]>([
  ["harmonic", () => chain.getHarmonicCentrality(), [1.5, 1, 0]],
  ["harmonic", () => chain.getHarmonicCentrality({ normalized: true }), [0.75, 0.5, 0]],
  ["harmonic", () => chain.getHarmonicCentrality({ direction: "all" }), [1.5, 2, 1.5]],
  ["harmonic", () => path(1).getHarmonicCentrality({ normalized: true }), [0]],
  ["closeness", () => chain.getCloseness(), [1 / 3, 1 / 2, 1 / 3]],
  ["closeness", () => chain.getCloseness({ direction: "out", normalized: true }), [2 / 3, 1, NaN]],
  ["radiality", () => chain.getRadiality({ direction: "out" }), [3, 2.5, 1.5]],
  ["radiality", () => path(1).getRadiality(), [NaN]],
  ["closeness_vitality", () => chain.getClosenessVitality(), [6, 8, 6]],
  ["betweenness", () => ring(4, true).getBetweenness(), [3, 3, 3, 3]],
  ["betweenness", () => ring(4, true).getBetweenness({ directed: false }), [0.5, 0.5, 0.5, 0.5]],
  ["betweenness", () => chain.getBetweenness({ normalized: true }), [0, 0.5, 0]],
  ["betweenness", () => star(4).getBetweenness({ normalized: true }), [1, 0, 0, 0]],
  ["betweenness", () => path(2).getBetweenness({ normalized: true }), [0, 0]],
  ["edge_betweenness", () => chain.getEdgeBetweenness({ normalized: true }), [1 / 3, 1 / 3]],
  ["dnsl_betweenness", () => looped.getDnslBetweenness(), [0, 0.5, 0]],
  ["dnsl_betweenness", () => looped.setEdgeAttrs("weight", [2, 0.5, 3]).getDnslBetweenness(), [0, 0.5, 0]],
  ["pagerank", () => path(2, true).getPagerank({ damping: 0.5 }), [0.4, 0.6]],
  ["pagerank", () => path(2, true).getPagerank({ directed: false }), [0.5, 0.5]],
  ["eigen_centrality", () => chain.getEigenCentrality(), [Math.SQRT1_2, 1, Math.SQRT1_2]],
  ["eigen_centrality", () => ring(2, true).setEdgeAttrs("weight", [4, 1]).getEigenCentrality({ directed: true }), [0.5, 1]],
  ["hub_centrality", () => fork.getHubCentrality(), [1, PHI, 0, 0]],
  ["authority_centrality", () => fork.getAuthorityCentrality(), [0, 0, PHI, 1]],
  ["hub_centrality", () => fork.setEdgeAttrs("weight", [0, 1, 2]).getHubCentrality(), [0.5, 1, 0, 0]],
  ["alpha_centrality", () => chain.getAlphaCentrality(), [1, 2, 3]],
  ["alpha_centrality", () => chain.getAlphaCentrality({ alpha: 0.5, exo: [4, 0, 1] }), [4, 2, 2]],
  ["power", () => chain.getPowerCentrality(), [2, 1, 0].map((score) => score * Math.sqrt(3 / 5))],
  ["power", () => looped.getPowerCentrality({ rescale: true }), [2 / 3, 1 / 3, 0]],
  ["ego_size", () => chain.getEgoSize(), [2, 3, 2]],
  ["ego_size", () => chain.getEgoSize({ order: 2, direction: "out" }), [3, 2, 1]],
  ["leverage_centrality", () => chain.getLeverageCentrality(), [-1 / 3, 1 / 3, NaN]],
  ["transitivity", () => paw.getLocalTransitivity(), [1, 1, 1 / 3, NaN]],
  ["coreness", () => ring(3, true).addNode({ from: 1 }).getCoreness({ direction: "in" }), [1, 1, 1, 1]],
  ["coreness", () => ring(3, true).addNode({ from: 1 }).getCoreness({ direction: "out" }), [1, 1, 1, 0]],
])("%s has its known values (%#)", (name, measure, values) => {
  expect(measure().toColumns()).toEqual({
    id: values.map((_, at) => at + 1),
    [name]: values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9))),
  });
});

test("betweenness with loops follows the direction and the weights of the twins' edges", () => {
  const graph = ring(4, true)
    .addEdge(2, 2)
    .addEdge(1, 3)
    .setEdgeAttrs("weight", [1, 1, 1, 1, 1, 5]);
  const twinned = graph.transformToDuplicatedLoopNodes().getBetweenness().column("betweenness");
  expect(graph.getDnslBetweenness().column("dnsl_betweenness")).toEqual(twinned.slice(0, 4));
});

test("a directed star is as central as a directed graph can be", () => {
  const outward = createGraph().addStar(5);
  const mutual = star(5).transformToDirected();
  expect(outward.getCentralization("degree", { direction: "out" })).toBe(1);
  expect(outward.getCentralization("degree")).toBe(0.5);
  expect([mutual.getCentralization("degree"), mutual.getCentralization("betweenness")]).toEqual([
    1, 1,
  ]);
  expect(outward.getCentralization("betweenness", { direction: "all" })).toBe(1);
  expect(mutual.getCentralization("closeness")).toBeCloseTo((4 * (1 - 4 / 7)) / (16 / 5), 12);
  expect(mutual.getCentralization("eigen", { direction: "in" })).toBeCloseTo(0.5, 9);
  expect([path(1).getCentralization("degree"), path(2).getCentralization("degree")]).toEqual([
    NaN,
    NaN,
  ]);
  expect(path(2, true).getCentralization("degree", { direction: "out" })).toBe(1);
});

test.each<[() => unknown, string]>([
  [
    () => ring(4).getPowerCentrality({ exponent: 0.5 }),
    "with exponent 0.5 the equations are singular. Bring exponent nearer",
  ],
  [
    () => ring(4).getAlphaCentrality({ alpha: 0.5 }),
    "noSolution getAlphaCentrality: with alpha 0.5",
  ],
  [
    () => chain.getAlphaCentrality({ alpha: 1e200 }),
    "with alpha 1e+200 the scores pass 1e308. Bring alpha",
  ],
  [() => chain.getAlphaCentrality({ exo: [1, 2] }), '"exo" has 2 values'],
  [() => chain.getCentralization("size" as never), 'measure cannot be "size"'],
  [
    () => chain.getEigenCentrality({ directed: true }),
    "the graph has no cycle, so every directed score would be 0. Ignore",
  ],
])("a fault is named (%#)", (call, fault) => {
  expect(faultOf(call)).toContain(fault);
});
