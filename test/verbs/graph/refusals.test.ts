// An error or a warning names the argument at fault, and the way out.
import { createGraph, dataFrame, fromAdjMatrix, readXlsx } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf, takeWarnings } from "../../support.js";

const graph = createGraph().addPath(3);
const wrong = true as never;

test.each([
  [() => graph.addNNodes(-1), "addNNodes: n must be"],
  [() => graph.addPaGraph(-1), "addPaGraph: n must be"],
  [() => graph.addPaGraph(4, { m: 1, outDist: [1] }), "m must be left out beside outDist"],
  [() => graph.addNodesFromDfCols(wrong, "a"), "addNodesFromDfCols: df must be"],
  [() => graph.addNodesFromDfCols({ a: [1] }, wrong), "columns must be"],
  [() => graph.isNodePresent(wrong), "a node must be an ID or a label"],
  [() => graph.isEdgePresent({ edge: "1" as never }), "edge must be an ID"],
  [() => fromAdjMatrix([[0, 1]]), "wrongLength fromAdjMatrix: the matrix is 1 by 2, not square"],
])("%s is refused", (call, words) => {
  expect(faultOf(call)).toContain(words);
});

test.each([
  [() => readXlsx(wrong), "readXlsx: file must be"],
  [() => graph.annealErgm((t) => t.edges(), NaN), "targetStats must be"],
  [() => graph.annealErgm((t) => t.edges(), [1, 2]), "annealErgm: targetStats has 2 numbers"],
])("%s is rejected", async (call, words) => {
  await expect(call()).rejects.toMatchObject({ message: expect.stringContaining(words) });
});

test("a distance of 0 is refused on any edge but a loop", () => {
  const weighted = (...weight: number[]) => graph.addEdge(1, 1).setEdgeAttrs("weight", weight);
  expect(faultOf(() => weighted(0, 1, 1).getBetweenness())).toContain("edge 1 has the weight 0");
  expect(weighted(1, 1, 0).getBetweenness().column("betweenness")).toEqual([0, 1, 0]);
});

test("a square matrix whose rows and columns have other names is a guess", () => {
  fromAdjMatrix(dataFrame({ name: ["a", "b"], a: [0, 1], c: [1, 0] }));
  expect(takeWarnings()).toMatchObject([{ code: "guessed" }]);
});
