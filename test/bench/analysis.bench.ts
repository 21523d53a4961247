// Races the measures against whichever of igraph, graph-tool and NetworKit are installed, and some
// against graphology. Each of our runs gets a new graph, so that it includes building the index.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import Graphology from "graphology";
import louvain from "graphology-communities-louvain";
import { connectedComponents } from "graphology-components";
import betweenness from "graphology-metrics/centrality/betweenness.js";
import pagerank from "graphology-metrics/centrality/pagerank.js";
import { Communities, type Graph } from "graphverbs";
import { isWanted, PYTHON, report, time } from "./harness.js";
import { graphOf, grouped, hubs, type Input, random, twoSided } from "./inputs.js";

const PEER_RUNS = 3;
const W = { weightsAttr: "w" };
const LARGE = [100_000, 500_000] as const;
const MIDDLE = [4000, 16_000] as const;
const PAIRS = Array.from({ length: 50 }, (_, at) => [at * 1999, 99_999 - at * 1013]);

/** The target is the most that our time may be over the fastest peer's. */
type Race = [name: string, target: number, input: () => Input, ours: Work];
type Work = (graph: Graph, half: Graph) => unknown;

const communities =
  (method: "louvain" | "leiden" | "infomap" | "labelPropagation"): Work =>
  (graph) =>
    graph.findCommunities(method, { seed: 1 });

const RACES: Race[] = [
  ["betweenness", 0.6, () => hubs(...MIDDLE), (g) => g.getBetweenness()],
  ["weighted betweenness", 0.8, () => hubs(...MIDDLE), (g) => g.getBetweenness(W)],
  [
    "sampled betweenness",
    2,
    () => hubs(...LARGE),
    (g) => g.getBetweenness({ samples: 100, seed: 1 }),
  ],
  ["closeness", 0.3, () => hubs(...MIDDLE), (g) => g.getCloseness()],
  ["weighted closeness", 0.7, () => hubs(...MIDDLE), (g) => g.getCloseness(W)],
  ["diameter", 0.8, () => hubs(10_000, 30_000), (g) => g.getDiameter()],
  [
    "routes",
    1.5,
    () => hubs(...LARGE),
    (g) => PAIRS.map(([a, b]) => g.getShortestPath(a + 1, b + 1, W)),
  ],
  [
    "distances to one",
    1,
    () => grouped(5000, 25_000, true),
    (g) => g.getDistances({ to: 1, ...W }),
  ],
  ["pagerank", 0.8, () => grouped(...LARGE, true), (g) => g.getPagerank()],
  [
    "personalised pagerank",
    2,
    () => grouped(...LARGE, true),
    (g) => g.getPagerank({ personalized: [1] }),
  ],
  ["components", 1, () => random(...LARGE), (g) => g.getWConnectedCmpts()],
  ["coreness", 1.5, () => grouped(...LARGE), (g) => g.getCoreness()],
  ["transitivity", 0.8, () => hubs(...LARGE), (g) => g.getLocalTransitivity()],
  ["constraint", 2, () => grouped(...LARGE), (g) => g.getConstraint()],
  [
    "max flow",
    2,
    () => grouped(...LARGE, true),
    (g) => g.getMaxFlow(1, LARGE[0], { capacityAttr: "w" }),
  ],
  ["matching", 2, () => twoSided(...LARGE), (g) => g.getBipartiteMatching()],
  ["rewiring", 2, () => grouped(20_000, 100_000), (g) => g.transformToRewired({ seed: 1 })],
  ["subtract", 1, () => grouped(...LARGE, true), (g, half) => g.subtractGraphs(half)],
  ["cliques", 3, () => grouped(...LARGE), (g) => g.getMaxCliques()],
  ["cliques", 3, () => random(300, 20_000), (g) => g.getMaxCliques()],
  ["triads", 3, () => random(...LARGE, true), (g) => g.getTriadCensus()],
  ["louvain", 0.8, () => grouped(...LARGE), communities("louvain")],
  ["leiden", 0.7, () => grouped(...LARGE), communities("leiden")],
  ["infomap", 2, () => grouped(10_000, 50_000), communities("infomap")],
  ["labelPropagation", 2, () => grouped(...LARGE), communities("labelPropagation")],
  ["walktrap", 3, () => grouped(3000, 15_000), (g) => g.findCommunities("walktrap")],
  ["fastGreedy", 3, () => grouped(3000, 15_000), (g) => g.findCommunities("fastGreedy")],
];

const IN_GRAPHOLOGY: Record<string, [target: number, work: (graph: Graphology) => unknown]> = {
  betweenness: [0.5, (graph) => betweenness(graph, { getEdgeWeight: null })],
  // graphology multiplies its tolerance by the number of nodes, so it stops far sooner than we do.
  pagerank: [0.25, (graph) => pagerank(graph, { tolerance: 1e-8, getEdgeWeight: null })],
  components: [0.1, connectedComponents],
  louvain: [0.4, (graph) => louvain(graph)],
};

function inGraphology({ nodeCount, edges, directed }: Input): Graphology {
  const graph = new Graphology({ type: directed ? "directed" : "undirected" });
  for (let node = 0; node < nodeCount; node++) graph.addNode(node);
  for (const [from, to] of edges) graph.addEdge(from, to);
  return graph;
}

type PeerResult = [peerName: string, time: number, modularity: number | null];

/** The fastest first. */
function racePeers(name: string, input: Input): PeerResult[] {
  const script = fileURLToPath(new URL("peers.py", import.meta.url));
  const job = JSON.stringify({ ...input, name, pairs: PAIRS, runs: PEER_RUNS });
  const { stdout, stderr, status, error } = spawnSync(PYTHON, [script], {
    input: job,
    encoding: "utf8",
  });
  if (error) return [];
  if (status !== 0) throw new Error(stderr);
  return (JSON.parse(stdout) as PeerResult[]).sort((a, b) => a[1] - b[1]);
}

function reportModularity({ modularity }: Communities, peers: PeerResult[]): void {
  const theirs = peers.map(([peerName, , value]) => `${peerName} ${value?.toFixed(4)}`);
  console.log(`  modularity ${modularity.toFixed(4)}, ${theirs.join(", ")}`);
}

for (const [job, target, makeInput, work] of RACES.filter(([name]) => isWanted(name))) {
  const input = makeInput();
  const name = `${job}, ${input.shape} ${input.nodeCount}/${input.edges.length}`;
  const isEven = (_: unknown, at: number) => at % 2 === 0;
  const half = graphOf({
    ...input,
    edges: input.edges.filter(isEven),
    weights: input.weights.filter(isEven),
  });
  let answer: unknown;
  const ours = await time((graph) => (answer = work(graph, half)), {
    prepare: () => graphOf(input),
  });
  const peers = racePeers(job, input);
  if (peers.length === 0) console.log(`${name}: ${ours.toFixed(0)} ms, and ${PYTHON} has no peer`);
  else report({ name, peerName: peers[0][0], ours, peer: peers[0][1], target });
  if (answer instanceof Communities) reportModularity(answer, peers);
  if (!Object.hasOwn(IN_GRAPHOLOGY, job)) continue;
  const graph = inGraphology(input);
  const peer = await time(() => IN_GRAPHOLOGY[job][1](graph), { runs: PEER_RUNS });
  report({ name, peerName: "graphology", ours, peer, target: IN_GRAPHOLOGY[job][0] });
}
