import { MultiDirectedGraph } from "graphology";
import { createGraph, type Graph } from "graphverbs";
import { randomRows, report, time } from "./harness.js";

type Rows = ReturnType<typeof randomRows>;
const peerName = "graphology";

function stepByStep({ nodes, edges }: Rows) {
  let graph: Graph = createGraph();
  for (const { score } of nodes) graph = graph.addNode({ nodeData: { score } });
  for (const { from, to, load } of edges) graph = graph.addEdge(from, to, { edgeData: { load } });
  return graph;
}

function inGraphology({ nodes, edges }: Rows) {
  const graph = new MultiDirectedGraph();
  for (const { id, score } of nodes) graph.addNode(id, { score });
  for (const { from, to, load } of edges) graph.addEdge(from, to, { load });
  return graph;
}

const atOnce = ({ nodes, edges }: Rows) => createGraph({ nodesDf: nodes, edgesDf: edges });

function megabytesHeldBy(build: () => unknown): number {
  const used = () => {
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const held = [build()];
  const withGraph = used();
  held.pop();
  return (withGraph - used()) / 1e6;
}

const small = randomRows(20_000, 40_000);
const oneAtATime = await time(() => stepByStep(small), { runs: 9 });
report({
  name: "20,000 addNode and 40,000 addEdge",
  peerName,
  ours: oneAtATime,
  peer: await time(() => inGraphology(small), { runs: 9 }),
  target: 2,
});

const tenfold = randomRows(200_000, 400_000);
report({
  name: "ten times the calls",
  peerName: "the calls above",
  ours: await time(() => stepByStep(tenfold), { runs: 3 }),
  peer: oneAtATime,
  target: 15,
});

const large = randomRows(100_000, 500_000);
report({
  name: "100,000 nodes and 500,000 edges from rows",
  peerName,
  ours: await time(() => atOnce(large)),
  peer: await time(() => inGraphology(large), { runs: 3 }),
  target: 0.2,
});
report({
  name: "their memory",
  peerName,
  ours: megabytesHeldBy(() => atOnce(large)),
  peer: megabytesHeldBy(() => inGraphology(large)),
  target: 0.5,
  unit: "MB",
});

const starts = Array.from({ length: 2000 }, (_, round) => 1 + ((round * 7919) % 100_000));
function markSuccessors(start: Graph) {
  let graph = start;
  for (const node of starts) {
    graph = graph.selectNodesById(node).travOut().setNodeAttrsWs("score", node).clearSelection();
  }
}
const mutable = inGraphology(large);
const inPlace = await time(() => {
  for (const node of starts) {
    mutable.forEachOutNeighbor(node, (next) => mutable.setNodeAttribute(next, "score", node));
  }
});
const loaded = atOnce(large);
report({
  name: "2,000 rounds of select, travOut, set, clear",
  peerName,
  ours: await time(() => markSuccessors(loaded)),
  peer: inPlace,
  target: 10,
});
report({
  name: "the same, with the time to index the edges",
  peerName,
  ours: await time(markSuccessors, { prepare: () => atOnce(large) }),
  peer: inPlace,
  target: 10,
});
