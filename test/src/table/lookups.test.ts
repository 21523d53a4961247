// Lookups remember what they have found. No version may see what another has added or deleted.
import fc from "fast-check";
import { createGraph } from "graphverbs";
import { expect, test } from "vitest";

type Edge = { id: number; from: number; to: number };

const NODES = [1, 2, 3];
const anyNode = fc.constantFrom(...NODES);

/** Three hubs, with thirty edges from each to each. */
function hubs(directed: boolean) {
  const edgesDf = Array.from({ length: 270 }, (_, at) => ({
    from: 1 + (at % 3),
    to: 1 + (Math.floor(at / 3) % 3),
  }));
  return createGraph({ directed, nodesDf: { id: NODES }, edgesDf });
}

function expectLookups(graph: ReturnType<typeof hubs>) {
  const edges = graph.getEdgeDf().toRows();
  for (const [from, to] of NODES.flatMap((one) => NODES.map((other) => [one, other]))) {
    const runs = (edge: Edge) => edge.from === from && edge.to === to;
    const returns = (edge: Edge) => edge.from === to && edge.to === from;
    const joining = edges.filter(
      (edge) => runs(edge) || (!graph.isGraphDirected() && returns(edge)),
    );
    expect(graph.selectEdges({ from, to }).getSelection()).toEqual(joining.map(({ id }) => id));
    const tails = edges.filter((edge) => edge.from === from);
    const heads = edges.filter((edge) => edge.to === from);
    expect(graph.getDegree(from)).toBe(tails.length + heads.length);
  }
}

test.each([true, false])(
  "edges between hubs are found on every branch (directed: %s)",
  (directed) => {
    const anyStep = fc.tuple(fc.nat(), fc.constantFrom("add", "thin", "turn"), anyNode, anyNode);
    const property = fc.property(fc.array(anyStep, { minLength: 8, maxLength: 12 }), (steps) => {
      const versions = [hubs(directed)];
      for (const [choice, step, from, to] of steps) {
        const graph = versions.at(-1 - (choice % Math.min(2, versions.length)))!;
        const next = {
          add: () => graph.addEdge(from, to),
          thin: () =>
            graph.selectEdges((edge) => edge.from === from && edge.id % 9 > 1).deleteEdgesWs(),
          turn: () => graph.revEdgeDir(),
        }[directed || step !== "turn" ? step : "add"]();
        expectLookups(next);
        versions.push(next);
      }
      versions.forEach(expectLookups);
    });
    fc.assert(property, { numRuns: 2 });
  },
);

test("a label that many deleted nodes had is found where it is now", () => {
  const thinned = createGraph()
    .addNNodes(100)
    .setNodeAttrs("label", ({ id }) => (id <= 40 ? "a" : `n${id}`))
    .selectNodes(({ id }) => id < 40)
    .deleteNodesWs();
  const renamed = () => thinned.setNodeAttrs("label", "b", { nodes: 40 });
  expect(thinned.getNode("a").id).toBe(40);
  expect(thinned.deleteNode("a").addNode({ label: "a" }).getNode("a").id).toBe(101);
  expect(renamed().setNodeAttrs("label", "a", { nodes: 50 }).getNode("a").id).toBe(50);
  expect([thinned.getNode("a").id, thinned.getNode("n41").id]).toEqual([40, 41]);
});
