import fc from "fast-check";
import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf, faultOf, takeWarnings } from "../../support.js";

const rows = (frame: Iterable<object>) => JSON.parse(JSON.stringify([...frame]));

test("a label alone adds a node, with or without options after it", () => {
  const graph = createGraph().addNode("a").addNode("b", { from: "a", type: "t" });
  expect([graph.getLabels(), graph.getEdges(), graph.getNode("b").type]).toEqual([
    ["a", "b"],
    ["1->2"],
    "t",
  ]);
  expect(faultOf(() => graph.addNode("c", { label: "d" }))).toMatch(/addNode: label .*"c"/);
  graph.addNode({ label: "c" }, { type: "t" });
  expect(takeWarnings()).toMatchObject([{ code: "noEffect" }]);
});

test("mergeNode adds a node once, and then changes only what it is given", () => {
  const first = createGraph().mergeNode("a", { type: "t", nodeData: { n: 1, m: 5 } });
  const second = first.mergeNode("a", { nodeData: { n: (node) => node.n! + 1 } }).mergeNode("b");
  expect(rows(second.mergeNode(2, { type: "u" }).getNodeDf())).toEqual([
    { id: 1, type: "t", label: "a", n: 2, m: 5 },
    { id: 2, type: "u", label: "b" },
  ]);
  expect(first.getNode("a").n).toBe(1);
});

test("mergeEdge adds new ends, a loop's once, and updates every parallel edge", () => {
  const graph = createGraph().mergeEdge("a", "a").mergeEdge("a", "b").addEdge("a", "b");
  expect(rows(graph.mergeEdge("a", "b", { rel: "r" }).mergeEdge(2, 1).getEdgeDf())).toEqual([
    { id: 1, from: 1, to: 1 },
    { id: 2, from: 1, to: 2, rel: "r" },
    { id: 3, from: 1, to: 2, rel: "r" },
    { id: 4, from: 2, to: 1 },
  ]);
});

test("a merge refuses an unknown ID, a shared label and the graph's own columns", () => {
  const graph = createGraph().addNNodes(2, { label: "twin" }).addEdge(1, 2);
  const calls = [
    () => graph.mergeEdge(1, 3),
    () => graph.mergeNode("twin"),
    () => graph.mergeEdge(1, 2, { edgeData: { to: 1 } }),
  ];
  expect(calls.map((call) => errorOf(call).code)).toEqual([
    "unknownNode",
    "ambiguousLabel",
    "invalidArgument",
  ]);
});

// Few nodes and many steps give hubs, deleted rows at every node, and indexes that are renewed.
test.each([true, false])(
  "lookups stay right through edits and branches (directed: %s)",
  (directed) => {
    const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(39), fc.nat(39), fc.nat(99))), 2500);
    const key = (a: number, b: number) => (directed || a < b ? `${a} ${b}` : `${b} ${a}`);
    let graph: Graph<object, { n: number }> = createGraph({ directed }).addNNodes(40, {
      label: true,
    });
    const counts = new Map<string, number>();
    const faults = draws.filter(([first, second, choice]) => {
      const [a, b] = [1 + (choice % 2 ? first % 2 : first), 1 + second];
      const branch = graph.addEdge(b, a);
      const count = counts.get(key(a, b)) ?? 0;
      if (count > 0 && choice < 35) {
        graph = graph.deleteEdge({ from: a, to: b });
        counts.delete(key(a, b));
      } else {
        graph = graph.mergeEdge(`${a}`, b, { edgeData: { n: (edge) => (edge.n ?? 0) + 1 } });
        counts.set(key(a, b), count + 1);
      }
      const found = graph.getEdgeAttrs("n", { from: a, to: b })[0];
      return found !== counts.get(key(a, b)) || !branch.isEdgePresent({ from: b, to: a });
    });
    expect([faults, graph.countEdges()]).toEqual([[], counts.size]);
    expect(graph.getNodeIds().map((id) => graph.getDegree(id))).toEqual(
      graph.getDegreeTotal().column("total_degree"),
    );
  },
);

test("deleting a hub's edges in one version leaves them in the others", () => {
  const star = createGraph().addStar(60).addPath(200);
  const pruned = star.deleteEdge({ id: star.getIncidentEdges(1).slice(1) });
  const degrees = () => [pruned, star, pruned.addEdge(1, 70)].map((graph) => graph.getDegree(1));
  expect([degrees(), degrees()]).toEqual([
    [1, 59, 2],
    [1, 59, 2],
  ]);
  const renamed = pruned.deleteNode(1).setNodeAttrs("label", "1", { nodes: 2 });
  expect(renamed.getNode("1").id).toBe(2);
});
