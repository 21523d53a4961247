// A call that cannot do what it says tells the user.
import {
  createGraph,
  createGraphSeries,
  dataFrame,
  graphFromDataFrame,
  parseGraph,
} from "graphverbs";
import { expect, test } from "vitest";
import { errorOf, takeWarnings } from "../../support.js";

// oxlint-disable-next-line typescript/no-explicit-any -- these are the calls of a script without types
const graph: any = createGraph().addPath(3, { label: ["a", "b", "c"] });

test.each([
  [() => graph.countNodes({ type: "a" }), /countNodes: .*"type".*row.type === "a"/],
  [() => graph.getEdgeIds({ rel: "a" }), /getEdgeIds: .*"rel"/],
  [() => graph.countLoopEdges({ directed: false }), /countLoopEdges: .*"directed"/],
  [() => graph.deleteNode("a", { keepEdges: true }), /deleteNode: .*"keepEdges"/],
  [() => graph.setEdgeAttrs("w", 5, { from: "b", to: "a" }), /no edge runs from "b" to "a"/],
])("%s has no effect", (call, message) => {
  call();
  expect(takeWarnings()).toEqual([{ code: "noEffect", message: expect.stringMatching(message) }]);
});

test("nothing to do is no fault", () => {
  expect(graph.countNodes({})).toBe(3);
  expect(graph.countLoopEdges({})).toBe(0);
  expect(graph.setEdgeAttrs("w", 5, { from: [], to: "a" }).countEdges()).toBe(2);
  expect(graph.setEdgeAttrs("w", 5, { from: "c" }).countEdges()).toBe(2);
  expect(graph.getLayout("circle", {}).length).toBe(3);
});

test.each([
  (holds: unknown) => graph.selectNodes(holds),
  (holds: unknown) => graph.countEdges(holds),
  (holds: unknown) => graph.selectNodesByDegree(holds),
  (holds: unknown) => graph.selectNodesById(1).travOut(holds),
  (holds: unknown) => graph.selectNodesById(1).travOutUntil(holds),
  (holds: unknown) => dataFrame({ a: [1] }).filter(holds as never),
])("a condition that returns a promise is an error: %s", (call) => {
  expect(errorOf(() => call(() => Promise.reject(new Error()))).message).toContain(
    "returned a promise",
  );
});

test.each([
  [() => graph.addNode({ node_aes: {} }), 'Did you mean "nodeAes"?'],
  [() => graph.getPagerank({ weights: "w" }), 'Did you mean "weightsAttr"?'],
  [() => graph.getCloseness({ mode: "in" }), 'Did you mean "direction"?'],
  [() => graph.addGnmGraph(3, 2, { set_seed: 1 }), 'Did you mean "seed"?'],
  [() => graph.getNodeAttrs("label", { "na.rm": true }), 'Did you mean "skipMissing"?'],
  [() => graph.addNode({ fillcolor: "red" }), "Put it in nodeAes"],
  [() => graph.addPath(2, { color: "red" }), "Put it in nodeAes or edgeAes"],
  [() => graph.getSuccessors("1"), "For the ID, write 1 without quotes"],
  [() => parseGraph("34 35").getSuccessors(34), 'For the label, write "34" in quotes'],
])("%s gives our spelling", (call, words) => {
  expect(errorOf(call).message).toContain(words);
});

test("parallel edges are paired by their relation first", () => {
  const of = (rel: string[]) => graphFromDataFrame({ from: "p", to: "q", rel });
  const mine = of(["knows", "pays", "likes"]);
  expect(mine.subtractGraphs(of(["pays"])).getEdgeAttrs("rel")).toEqual(["knows", "likes"]);
  expect(mine.intersectGraphs(of(["hates", "knows"])).getEdgeAttrs("rel")).toEqual([
    "knows",
    "pays",
  ]);
});

test("twins get labels of their own", () => {
  const twins = graphFromDataFrame({
    from: ["a", "a'"],
    to: ["a", "a'"],
  }).transformToDuplicatedLoopNodes();
  expect(twins.getNodeAttrs("label")).toEqual(["a", "a'", "a''", "a'''"]);
});

test("times are shown in the graph's own zone", () => {
  const timed = createGraph().setGraphTime("2021-05-10 01:30", { tz: "Asia/Tokyo" });
  expect(String(timed.getGraphInfo())).toContain("2021-05-10 01:30:00  Asia/Tokyo");
  expect(String(createGraphSeries({ graph: timed }))).toContain("2021-05-10 01:30:00");
  expect(timed.getGraphInfo().column("time")).toEqual([new Date("2021-05-09T16:30Z")]);
});
