import { instance } from "@viz-js/viz";
import Graphology from "graphology";
import { parse } from "graphology-graphml";
import { createGraph, type Graph, onWarning, parseCsv, parseGraph } from "graphverbs";
import { digraph, toDot } from "ts-graphviz";
import { randomRows, report, time } from "./harness.js";

onWarning(() => undefined);

function sized(nodeCount: number, edgeCount: number): Graph {
  const { nodes, edges } = randomRows(nodeCount, edgeCount);
  return createGraph({ nodesDf: nodes, edgesDf: edges });
}

// The size of the western United States' power grid, with the attributes that Gephi gives it.
const grid = sized(4941, 6594)
  .mutateNodeAttrs({
    label: (n) => `${n.id}.0`,
    size: () => 10,
    r: () => 153,
    g: () => 153,
    b: () => 153,
  })
  .mutateNodeAttrs({ east: (n) => Math.sin(n.id), north: (n) => Math.cos(n.id) });
const graphml = grid.formatGraph("graphml");
report({
  name: "read GraphML, 4,941 nodes",
  ours: await time(() => parseGraph(graphml, "graphml")),
  peerName: "graphology-graphml",
  peer: await time(() => parse(Graphology, graphml)),
  target: 0.5,
});

const { nodes, edges } = randomRows(5000, 20_000);
const weighted = createGraph({ nodesDf: nodes, edgesDf: edges }).copyEdgeAttrs("load", "penwidth");
function throughModel() {
  const model = digraph();
  for (const { id } of nodes) model.node(String(id));
  for (const { from, to, load } of edges) {
    model.edge([String(from), String(to)], { penwidth: load });
  }
  return toDot(model, { convert: { maxASTNodes: 0 } });
}
report({
  name: "generateDot, 20,000 edges",
  ours: await time(() => weighted.generateDot(), { runs: 3 }),
  peerName: "ts-graphviz's model",
  peer: await time(throughModel, { runs: 3 }),
  target: 0.8,
});

const connected = createGraph({ directed: false }).addPaGraph(4941, { m: 1, seed: 1 });
const [viz, dot] = [await instance(), connected.generateDot()];
report({
  name: "renderGraph, 4,941 nodes",
  ours: await time(() => connected.renderGraph(), { runs: 3 }),
  peerName: "the embedded sfdp alone",
  peer: await time(() => viz.render(dot, { format: "svg" }), { runs: 3 }),
  target: 1.5,
});

async function reportGrowth<Input>(
  name: string,
  [small, large]: Input[],
  work: (input: Input) => unknown,
) {
  const ours = await time(() => work(large), { runs: 3 });
  report({
    name: `${name}, 300,000 edges`,
    ours,
    peerName: "a tenth",
    peer: await time(() => work(small)),
    target: 15,
  });
}

// A smaller input would fit in V8's nursery, where memory is far cheaper than for the large one.
const graphs = [sized(6000, 30_000), sized(60_000, 300_000)];
for (const type of [
  "graphml",
  "gexf",
  "gml",
  "pajek",
  "sif",
  "edgelist",
  "dl",
  "mtx",
  "dot",
  "graphology",
  "cytoscape",
  "json",
] as const) {
  await reportGrowth(`write ${type}`, graphs, (graph) => graph.formatGraph(type));
  await reportGrowth(
    `read ${type}`,
    graphs.map((graph) => graph.formatGraph(type)),
    (text) => parseGraph(text, type),
  );
}
const tables = [30_000, 300_000].map((count) => `from,to,load\n${"12,345,6.5\n".repeat(count)}`);
await reportGrowth("read CSV", tables, parseCsv);
