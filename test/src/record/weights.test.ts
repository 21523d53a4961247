import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const weighted = (...weight: unknown[]) => createGraph().addPath(4).setEdgeAttrs("weight", weight);

/** The length of the whole path. */
const lengthOf = (graph: ReturnType<typeof weighted>, options: object = {}) =>
  graph.getDistances(options).toArray()[0].findLast(Number.isFinite);

test("weights come from an attribute, from a function, or from nowhere", () => {
  const graph = weighted(1, 2, 4);
  const sources = [undefined, "weight", "id", false, ({ to }: { to: number }) => 10 * to];
  expect(sources.map((weightsAttr) => lengthOf(graph, { weightsAttr }))).toEqual([7, 7, 6, 3, 90]);
});

test("each version has the weights of its own edges", () => {
  const graph = weighted(1, 2, -4);
  expect(() => graph.getPagerank()).toThrow("edge 3 has -4");
  expect(graph.deleteEdge({ id: 3 }).getPagerank().length).toBe(4);
  expect([lengthOf(graph), lengthOf(graph.deleteEdge({ id: 3 }))]).toEqual([-1, 3]);
  expect(lengthOf(weighted(undefined, undefined, 5).deleteEdge({ id: 3 }))).toBe(2);
});

test.each([
  [() => NaN, /^invalidValue .*gives NaN for edge 1, where it must give a finite number\. Mend/],
  [5, /weightsAttr must be the name of an edge attribute, a function of the edge, or false/],
])("the weights %s are refused", (weightsAttr, message) => {
  expect(faultOf(() => lengthOf(weighted(1, 2, 4), { weightsAttr }))).toMatch(message);
});

test("a node's degree counts a loop twice, and in an undirected graph every edge", () => {
  const degreesOf = (directed: boolean) => {
    const graph = createGraph({ directed, edgesDf: { from: [1, 1, 1, 2], to: [1, 2, 2, 1] } });
    return (["in", "out", "all"] as const).map((direction) => graph.getDegree(1, { direction }));
  };
  expect([degreesOf(true), degreesOf(false)]).toEqual([
    [2, 3, 5],
    [5, 5, 5],
  ]);
});

test.each([Infinity, "2", undefined])("a function may not give %j for a weight", (value) => {
  const graph = createGraph().addPath(2);
  expect(() => graph.getStrength({ weightsAttr: () => value as number })).toThrow(
    "where it must give a finite number",
  );
});

test("a function may give a weight of 0", () => {
  expect(
    createGraph()
      .addPath(2)
      .findPath(1, 2, { weightsAttr: () => 0 })?.length,
  ).toBe(0);
});
