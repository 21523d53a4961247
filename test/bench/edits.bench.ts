// A verb should cost only what it changes. Each line sets an edit in a hard place beside the same
// edit in an easy one.
import { createGraph, type Graph } from "graphverbs";
import { randomRows, report, time } from "./harness.js";

const NODE_COUNT = 100_000;
const ids = Array.from({ length: 1000 }, (_, at) => 2 + 97 * at);

async function compare(name: string, hard: () => unknown, peerName: string, easy: () => unknown) {
  // Whichever came first would pay for compiling the verb.
  for (const work of [hard, easy]) await time(work);
  report({ name, peerName, ours: await time(hard), peer: await time(easy), target: 2 });
}

const chained = (start: Graph, edit: (graph: Graph, id: number) => Graph) => () =>
  ids.reduce(edit, start);

const outward = createGraph().addStar(NODE_COUNT);
const inward = outward.revEdgeDir();
await compare(
  "1,000 deleteEdge from a hub",
  chained(outward, (graph, to) => graph.deleteEdge({ from: 1, to })),
  "to a hub",
  chained(inward, (graph, from) => graph.deleteEdge({ from, to: 1 })),
);

const { nodes, edges } = randomRows(NODE_COUNT, 3 * NODE_COUNT);
const large = createGraph({ nodesDf: nodes, edgesDf: edges });
const deleteNode = (graph: Graph, id: number) => graph.deleteNode(id);
await compare(
  "1,000 deleteNode with all nodes selected",
  chained(large.selectNodes(), deleteNode),
  "with none",
  chained(large, deleteNode),
);
await compare(
  "1,000 deleteNode, each from one graph",
  () => ids.map((id) => large.deleteNode(id)),
  "one after another",
  chained(large, deleteNode),
);
