import { forceLink, forceSimulation } from "d3-force";
import fc from "fast-check";
import { MultiDirectedGraph, UndirectedGraph } from "graphology";
import { createGraph, parseGraph } from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const FORMS = ["d3", "graphology", "cytoscape", "vis"] as const;
const graph = createGraph({
  nodesDf: { id: [7, 3], label: ["a", null], x: [1, null], y: [2, null] },
  edgesDf: { id: [5], from: [7], to: [3], km: [4] },
});

test("each library gets the fields that it reads", () => {
  expect(graph.toObject("d3").links).toStrictEqual([{ id: 5, source: 7, target: 3, km: 4 }]);
  expect(graph.toObject("vis").edges).toStrictEqual([
    { id: 5, from: 7, to: 3, arrows: "to", km: 4 },
  ]);
  expect(graph.toObject("cytoscape").elements).toStrictEqual({
    nodes: [{ data: { id: "7", label: "a" }, position: { x: 1, y: -2 } }, { data: { id: "3" } }],
    edges: [{ data: { id: "e5", source: "7", target: "3", km: 4 } }],
  });
});

test.each(FORMS)("any graph comes back from %s, as an object and as text", (form) => {
  const value = fc.option(fc.oneof(fc.nat(), fc.string(), fc.array(fc.nat())));
  const taken = "source target key index vx x y arrows attributes undirected id_external name data";
  const columns = Object.fromEntries(taken.split(" ").map((name) => [name, value]));
  fc.assert(
    fc.property(
      anyGraph({ maxNodes: 4, scatteredIds: true, nodeData: columns, edgeData: columns }),
      (drawn) => {
        const object = drawn.toObject(form);
        expect(parseGraph(object, form)).toEqual(drawn);
        expect(parseGraph(JSON.stringify(object))).toEqual(drawn);
      },
    ),
    { numRuns: 30 },
  );
});

test("after a simulation and a sort, D3's nodes keep their IDs and bring their places", () => {
  const data = graph.dropNodeAttrs(["x", "y"]).toObject("d3");
  const links = forceLink(data.links).id((node: { id: number }) => node.id);
  forceSimulation(data.nodes).force("link", links).stop().tick(5);
  data.nodes.reverse();
  const again = parseGraph(data);
  expect(again.getNodeDf().toRows()).toEqual(
    data.nodes.map(({ id, label, x, y }) => ({ id, label, x, y })),
  );
  expect(again.getEdgeDf()).toEqual(graph.getEdgeDf());
});

test("graphology's own graphs are read, and what is added there gets new IDs", () => {
  const peer = MultiDirectedGraph.from(graph.toObject("graphology"));
  peer.mergeEdge("3", "new");
  const again = parseGraph(peer);
  expect([again.getLabels(), again.getEdges(), again.getEdgeIds()]).toEqual([
    ["a", "3", "new"],
    ["7->3", "3->8"],
    [5, 6],
  ]);
  const foreign = new UndirectedGraph();
  foreign.mergeEdge("p", "q", { since: new Date(0) });
  const read = parseGraph(foreign.export());
  expect([read.isGraphDirected(), read.getEdge(1).since]).toEqual([false, new Date(0)]);
});

test("a fault in an object names no line", () => {
  expect(
    faultOf(() => parseGraph({ nodes: [{ id: "a" }], links: [{ source: "a", target: "b" }] })),
  ).toMatch(/^malformedFile parseGraph: an edge names the node "b"/);
  expect(faultOf(() => parseGraph({ nodes: [] }, "dot"))).toContain('cannot be "dot"');
  expect(faultOf(() => graph.toObject("d4" as "d3"))).toContain('Did you mean "d3"');
});
