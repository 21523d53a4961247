import fc from "fast-check";
import { createGraph, type Graph } from "graphverbs";
import { anyGraph } from "graphverbs/testing";
import { expect, test } from "vitest";
import { type Model, STEPS_ON_ANY_GRAPH, STEPS_ON_NODES } from "./reference-model.js";

const STEPS = { ...STEPS_ON_ANY_GRAPH, ...STEPS_ON_NODES };
const choice = fc.nat(1000);
const chains = fc.array(
  fc.record({
    name: fc.constantFrom(...Object.keys(STEPS)),
    a: choice,
    b: choice,
    back: fc.constantFrom(0, 0, 0, 1, 2, 5),
  }),
  { maxLength: 30, size: "max" },
);

function modelOf(graph: Graph): Model {
  const [nodes, edges] = [graph.getNodeDf().toRows(), graph.getEdgeDf().toRows()];
  return { nodes, edges, nextNode: nodes.length + 1, nextEdge: edges.length + 1, selected: [] };
}

function expectAgreement(graph: Graph, model: Model, probe: number) {
  const text = (rows: Iterable<object>) =>
    JSON.stringify([...rows], ["id", "from", "to", "label", "value"]);
  expect([text(graph.getNodeDf()), text(graph.getEdgeDf()), graph.getSelection()]).toEqual([
    text(model.nodes),
    text(model.edges),
    model.selected,
  ]);
  const label = `n${probe % 20}`;
  expect(graph.isNodePresent(label)).toBe(model.nodes.some((node) => node.label === label));
  if (model.nodes.length === 0) return;
  const { id } = model.nodes[probe % model.nodes.length];
  const entering = model.edges.filter((edge) => edge.to === id);
  expect(graph.selectEdges({ to: id }).getSelection()).toEqual(entering.map((edge) => edge.id));
  expect(graph.getDegreeIn().column("indegree")[probe % model.nodes.length]).toBe(entering.length);
}

test("branching chains of verbs agree with a plain model, and no earlier graph changes", () => {
  fc.assert(
    fc.property(anyGraph({ directed: true }), chains, (start, chain) => {
      const versions: [Graph, Model][] = [[start.selectNodesById([]), modelOf(start)]];
      for (const { name, a, b, back } of chain) {
        const [graph, old] = versions[Math.max(0, versions.length - 1 - back)];
        if (name in STEPS_ON_NODES && old.nodes.length === 0) continue;
        const model = structuredClone(old);
        versions.push([STEPS[name](graph, model, a, b), model]);
        // Asking builds the indexes, so they are tried both before and after they exist.
        if (b % 2 === 0) expectAgreement(...versions.at(-1)!, a);
      }
      versions.forEach(([graph, model], at) => expectAgreement(graph, model, at));
    }),
  );
});

test("columns stay right as they grow deep, sparse and branched", () => {
  let graph: Graph = createGraph();
  const kept: Graph[] = [];
  for (let id = 1; id <= 9000; id++) {
    graph = graph.addNode({ label: `n${id}`, nodeData: id % 4100 === 0 ? { rare: id } : {} });
    if (id > 1) graph = graph.addEdge(`n${id - 1}`, id);
    if (id % 1000 === 0) kept.push(graph.addNode({ label: "side", from: id }));
  }
  expect(graph.getNodeAttrs("rare", { skipMissing: true })).toEqual([4100, 8200]);
  expect(graph.isNodePresent("side")).toBe(false);
  kept.forEach((branch, at) => expect(branch.getPredecessors("side")).toEqual([1000 * (at + 1)]));
  for (let id = 1; id < 8990; id++) graph = graph.deleteNode(`n${id}`);
  expect([graph.countEdges(), graph.getSuccessors("n8990")]).toEqual([10, [8991]]);
});
