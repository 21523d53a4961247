// The default layout beside graphology's ForceAtlas2, which runs until it keeps as many neighbours.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UndirectedGraph } from "graphology";
import forceAtlas2Module from "graphology-layout-forceatlas2";
import { createGraph } from "graphverbs";
import { neighborsKept } from "../src/algorithms/layouts/support.js";
import { report } from "./harness.js";

const forceAtlas2 = forceAtlas2Module as unknown as typeof forceAtlas2Module.default;
const ITERATIONS_PER_ROUND = 50;
/** The peer is stopped at this many times our time. */
const MAX_RATIO = 6;

function cpuTime(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  return process.cpuUsage(start).user / 1000;
}

const islands = (nIslands: number, islandSize: number, p: number) =>
  createGraph({ directed: false }).addIslandsGraph({
    nIslands,
    islandSize,
    p,
    edgesBetween: 1,
    seed: 1,
  });

const graph = islands(100, 100, 0.08);
const peer = new UndirectedGraph<{ x: number; y: number }>();
for (const id of graph.getNodeIds()) {
  peer.addNode(id, { x: 100 * Math.sin(id * id), y: 100 * Math.sin(id * id * Math.SQRT2) });
}
for (const { from, to } of graph.getEdgeDf()) peer.mergeEdge(from, to);
const settings = forceAtlas2.inferSettings(peer);
const results = (["forceAtlas2", "nicely"] as const).map((layout) => {
  let places: { x: number; y: number }[] = [];
  const ours = cpuTime(() => (places = graph.getLayout(layout).toRows()));
  return { layout, ours, kept: neighborsKept(graph, places, 25) };
});

let peerTime = 0;
let peerKept = 0;
for (const { layout, ours, kept } of results.sort((a, b) => a.kept - b.kept)) {
  while (peerKept < kept && peerTime < MAX_RATIO * ours) {
    peerTime += cpuTime(() =>
      forceAtlas2.assign(peer, { iterations: ITERATIONS_PER_ROUND, settings }),
    );
    peerKept = neighborsKept(
      graph,
      peer.mapNodes((_, place) => place),
      25,
    );
  }
  const name = `${layout}, 10,000 nodes, keeping ${kept.toFixed(2)} of neighbours`;
  const peerName = `graphology, keeping ${peerKept.toFixed(2)},`;
  report({ name, peerName, ours, peer: peerTime, target: 0.33, unit: "ms of CPU" });
}

const large = islands(500, 200, 0.0378);
const folder = mkdtempSync(join(tmpdir(), "graphverbs-"));
await large.plot({ size: large.getDegreeTotal() }).save(join(folder, "large.png"));
rmSync(folder, { recursive: true });
const name = `a PNG of ${large.countNodes()} nodes and ${large.countEdges()} edges`;
const ours = process.resourceUsage().maxRSS / 1024;
report({ name, peerName: "the limit", ours, peer: 2000, target: 1, unit: "MB" });
