// The edges are those of the first release. A change to them is a change to the method.
import { createGraph, createRandomGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../../support.js";

const empty = createGraph();
const seed = 1;

// prettier-ignore
test.each<[() => Graph, string]>([
  [() => empty.addGnpGraph(5, 0.3, { seed }),
    "1-3 2-1 2-3 2-4 2-5 5-1 5-4"],
  [() => empty.addGrowingGraph(5, { m: 2, seed }),
    "1-2 1-1 1-3 2-2 2-2 2-3 4-3 4-3"],
  [() => empty.addGrowingGraph(7, { citation: true, seed }),
    "2-1 3-2 4-1 5-1 6-1 7-6"],
  [() => empty.addIslandsGraph({ nIslands: 3, islandSize: 3, p: 0.5, edgesBetween: 1, seed }),
    "1-2 2-3 1-5 1-8 5-9 7-9 8-9"],
  [() => empty.addPaGraph(7, { m: 2, power: 2, zeroAppeal: 0.5, seed }),
    "2-1 3-1 3-2 4-2 4-1 5-1 5-2 6-1 6-2 7-1 7-2"],
  [() => empty.addPaGraph(9, { power: 0, seed }),
    "2-1 3-2 4-1 5-1 6-1 7-6 8-5 9-5"],
  [() => empty.addPaGraph(9, { useTotalDegree: true, seed }),
    "2-1 3-2 4-1 5-1 6-1 7-6 8-4 9-4"],
  [() => empty.addPaGraph(7, { outDist: [1, 2, 1], algo: "psumtree-multiple", seed }),
    "2-1 3-2 4-1 5-1 5-4 6-3 7-1 7-5"],
  [() => empty.addPaGraph(9, { algo: "bag", seed }),
    "2-1 3-2 4-2 5-2 6-2 7-2 8-5 9-6"],
  [() => empty.addSmallworldGraph({ dimension: 2, size: 3, neighborhood: 1, p: 0.5, seed }),
    "1-6 1-2 2-9 2-5 3-1 3-4 4-5 4-7 5-6 5-8 6-4 6-3 7-6 7-8 8-9 8-2 9-4 9-3"],
  [() => empty.addSmallworldGraph({ dimension: 1, size: 4, neighborhood: 2, p: 1, loops: true, multiple: true, seed }),
    "1-3 1-1 2-4 2-3 3-2 4-3"],
  [() => createRandomGraph(6, 9, { connected: true, seed }),
    "1-2 2-3 2-4 1-6 5-6 1-3 3-4 1-5 3-5"],
  [() => createRandomGraph(6, 9, { connected: true, directed: false, seed }),
    "1-2 2-3 2-4 1-6 5-6 1-3 3-4 1-5 3-5"],
])("a seed gives the same edges in every release (%#)", (make, edges) => {
  expect(make().getEdges().join(" ").replaceAll("->", "-")).toBe(edges);
});

test.each<[() => unknown, string]>([
  [
    () => empty.addGnmGraph(3, 7),
    "invalidArgument addGnmGraph: 7 edges do not fit between 3 nodes. Ask for at most 6.",
  ],
  [() => createRandomGraph(3, 7, { connected: true }), "7 edges do not fit between 3 nodes"],
  [
    () => createRandomGraph(4, 2, { connected: true }),
    "2 edges cannot connect 4 nodes. Ask for at least 3.",
  ],
  [
    () => empty.addIslandsGraph({ nIslands: 2, islandSize: 2, p: 1, edgesBetween: 5 }),
    "do not fit between two islands",
  ],
  [
    () => empty.addIslandsGraph({ nIslands: 2, islandSize: 1e4, p: 0.5, edgesBetween: 5 }),
    "at least 49,995,005 edges",
  ],
  [() => empty.addGrowingGraph(1e6, { m: 30 }), "at least 30,000,000 edges"],
  [
    () => empty.addPaGraph(5, { algo: "bag", zeroAppeal: 2 }),
    "needs power and zeroAppeal 1, not 1 and 2",
  ],
])("a graph that cannot be made is refused (%#)", (call, fault) => {
  expect(faultOf(call)).toContain(fault);
});
