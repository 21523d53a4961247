// Each of our runs gets a new graph, so that its time includes building the index.
// ONLY=louvain,cliques runs some of the lines.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import Graphology from "graphology";
import louvain from "graphology-communities-louvain";
import { connectedComponents } from "graphology-components";
import betweenness from "graphology-metrics/centrality/betweenness.js";
import pagerank from "graphology-metrics/centrality/pagerank.js";
import { createGraph, type Graph } from "graphverbs";
import { PYTHON, randomRows, report, time } from "./harness.js";

interface Input {
  name: string;
  nodeCount: number;
  /** Positions from 0, without loops and repeats. */
  edges: number[][];
  directed: boolean;
}

function simple(name: string, nodeCount: number, pairs: number[][], directed: boolean): Input {
  const key = ([a, b]: number[]) => (directed || a < b ? a * nodeCount + b : b * nodeCount + a);
  const edges = [...new Map(pairs.map((pair) => [key(pair), pair])).values()];
  const size = [nodeCount, pairs.length].map((count) => count.toLocaleString("en-US")).join("/");
  return { name: `${name} ${size}`, nodeCount, directed, edges: edges.filter(([a, b]) => a !== b) };
}

function random(nodeCount: number, edgeCount: number, directed = false): Input {
  const pairs = randomRows(nodeCount, edgeCount).edges.map(({ from, to }) => [from - 1, to - 1]);
  return simple("random", nodeCount, pairs, directed);
}

/** Four edges in five stay within a group of 100 nodes. */
function grouped(nodeCount: number, edgeCount: number): Input {
  const pairs = randomRows(nodeCount, edgeCount).edges.map(({ from, to, load }) => [
    from - 1,
    load < 80 ? 100 * Math.floor((from - 1) / 100) + (to % 100) : to - 1,
  ]);
  return simple("grouped", nodeCount, pairs, false);
}

const ourGraph = ({ nodeCount, edges, directed }: Input) =>
  createGraph({
    directed,
    nodesDf: { id: Array.from({ length: nodeCount }, (_, at) => at + 1) },
    edgesDf: { from: edges.map(([from]) => from + 1), to: edges.map(([, to]) => to + 1) },
  });

function theirGraph({ nodeCount, edges, directed }: Input) {
  const graph = new Graphology({ type: directed ? "directed" : "undirected" });
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (const [from, to] of edges) graph.addEdge(from, to);
  return graph;
}

const PEER_RUNS = 3;
const hasIgraph = spawnSync(PYTHON, ["-c", "import igraph"]).status === 0;
if (!hasIgraph) console.log(`${PYTHON} has no igraph: its lines are left out.`);

function igraphTime(call: string, input: Input, runs: number): number {
  const script = fileURLToPath(new URL("igraph-peer.py", import.meta.url));
  const job = JSON.stringify({ ...input, call, runs });
  const { stdout, stderr, status } = spawnSync(PYTHON, [script], { input: job, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return Number(stdout);
}

const isWanted = (call: string) => process.env.ONLY?.split(",").includes(call) ?? true;

interface Race {
  ours: (graph: Graph) => unknown;
  graphology?: [work: (graph: Graphology) => unknown, target: number];
  igraphTarget?: number;
}

async function race(call: string, makeInput: () => Input, entry: Race): Promise<void> {
  if (!isWanted(call)) return;
  const { graphology, igraphTarget } = entry;
  const input = makeInput();
  const name = `${call}, ${input.name}`;
  const ours = await time(entry.ours, { prepare: () => ourGraph(input) });
  if (graphology) {
    const graph = theirGraph(input);
    const peer = await time(() => graphology[0](graph), { runs: PEER_RUNS });
    report({ name, peerName: "graphology", ours, peer, target: graphology[1] });
  }
  if (!hasIgraph || igraphTarget === undefined) return;
  const peer = igraphTime(call, input, PEER_RUNS);
  report({ name, peerName: "igraph", ours, peer, target: igraphTarget });
}

await race("pagerank", () => random(100_000, 500_000, true), {
  ours: (graph) => graph.getPagerank({ tol: 1e-8 }),
  // graphology multiplies its tolerance by the number of nodes, so it stops far sooner than we do.
  graphology: [(graph) => pagerank(graph, { tolerance: 1e-8, getEdgeWeight: null }), 0.25],
  igraphTarget: 1,
});
await race("components", () => random(100_000, 500_000), {
  ours: (graph) => graph.getWConnectedCmpts(),
  graphology: [connectedComponents, 0.1],
  igraphTarget: 1,
});
for (const make of [grouped, random]) {
  const found = { ours: 0, theirs: 0 };
  await race("louvain", () => make(100_000, 500_000), {
    ours: (graph) => (found.ours = graph.findCommunities("louvain", { seed: 1 }).modularity),
    graphology: [(graph) => (found.theirs = louvain.detailed(graph).modularity), 0.4],
    // igraph takes over a minute on the graph without groups.
    igraphTarget: make === grouped ? 1 : undefined,
  });
  if (!isWanted("louvain")) continue;
  const verdict = found.ours < found.theirs ? ": MISSED" : "";
  console.log(
    `  modularity ${found.ours.toFixed(4)}, graphology ${found.theirs.toFixed(4)}${verdict}`,
  );
}
await race("betweenness", () => random(3000, 15_000), {
  ours: (graph) => graph.getBetweenness(),
  graphology: [(graph) => betweenness(graph, { getEdgeWeight: null }), 0.5],
  igraphTarget: 1,
});
for (const make of [() => grouped(100_000, 500_000), () => random(300, 20_000)]) {
  await race("cliques", make, { ours: (graph) => graph.getMaxCliques(), igraphTarget: 3 });
}
await race("coreness", () => random(100_000, 500_000), {
  ours: (graph) => graph.getCoreness(),
  igraphTarget: 3,
});
await race("triads", () => random(100_000, 500_000, true), {
  ours: (graph) => graph.getTriadCensus(),
  igraphTarget: 3,
});
for (const method of ["walktrap", "fastGreedy"] as const) {
  for (const make of [grouped, random]) {
    await race(method, () => make(3000, 15_000), {
      ours: (graph) => graph.findCommunities(method),
      igraphTarget: 3,
    });
  }
}
