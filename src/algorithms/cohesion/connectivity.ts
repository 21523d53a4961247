import { identity } from "../../numeric/partition.js";
import { smallest } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { degrees, type Neighbors, type Network } from "../../record/network.js";
import { Random } from "../../support/random.js";
import { components } from "../structure/components.js";
import { distinctNeighbors, rowLengths, rowOf } from "../structure/neighbors.js";
import { cutPoints } from "./articulation-points.js";
import { Flow } from "./max-flow.js";

/** Any order gives the same result, but in a random one an earlier node is soon found nearby. */
const shuffledNodes = (count: number): Int32Array => new Random(1).shuffle(identity(count));

const isConnected = (network: Network): boolean =>
  network.nodeCount > 1 && components(network, "strong").count === 1;

/** The network itself and, if it is directed, its reverse. */
const withReverse = (network: Network): Network[] =>
  network.directed ? [network, { ...network, from: network.to, to: network.from }] : [network];

/**
 * The fewest edges whose removal leaves the network not strongly connected. Some node is the first,
 * in any order, to lie beyond the least cut, so it is enough to send a flow from each node to all
 * the nodes before it (Hao and Orlin 1994).
 */
export function edgeConnectivity(network: Network, report: Report): number {
  if (!isConnected(network)) return 0;
  const order = shuffledNodes(network.nodeCount);
  const ways = withReverse(network);
  let minCut = smallest(ways.map((way) => smallest(degrees(way, "out", false))));
  ways.forEach((way, turn) => {
    const flow = new Flow(way);
    for (let at = 1; at < order.length && minCut > 1; at++) {
      flow.sinks[order[at - 1]] = 1;
      minCut = flow.from(order[at], minCut);
      report(turn * order.length + at + 1, ways.length * order.length);
    }
  });
  return minCut;
}

/** The fewest nodes whose removal leaves the network not strongly connected; n − 1 if none do. */
export function nodeConnectivity(network: Network, report?: Report): number {
  if (!isConnected(network)) return 0;
  const ways = withReverse(network).map((way) => distinctNeighbors(way, "out"));
  let minCut = smallest(ways.map((rows) => smallest(rowLengths(rows))));
  if (minCut === 1 || cutPoints(network).nodes.length > 0) return 1;
  const lowerBound = network.directed ? 1 : 2;
  ways.forEach((rows, turn) => {
    if (minCut === lowerBound) return;
    const flow = nodeSplitFlow(rows);
    for (const { source, sink, done } of separationTests(rows, flow, minCut)) {
      minCut = sink === undefined ? flow.from(source, minCut) : flow.between(source, sink, minCut);
      report?.(turn * rows.nodeCount + done, ways.length * rows.nodeCount);
      if (minCut === lowerBound) return;
    }
  });
  return minCut;
}

/** Marks the nodes that lie in some minimum node cut of an undirected network. */
export function inMinimumCuts(network: Network, connectivity: number): Uint8Array {
  const { nodeCount } = network;
  const marks = new Uint8Array(nodeCount);
  if (connectivity === nodeCount - 1) return marks.fill(1);
  if (connectivity === 1) for (const node of cutPoints(network).nodes) marks[node] = 1;
  if (connectivity <= 1) return marks;
  const rows = distinctNeighbors(network, "all");
  const flow = nodeSplitFlow(rows);
  const flowLimit = connectivity + 1;
  for (const { source, sink } of separationTests(rows, flow, flowLimit)) {
    const paths =
      sink === undefined ? flow.from(source, flowLimit) : flow.between(source, sink, flowLimit);
    if (paths === flowLimit) continue;
    const isSink = (node: number): boolean => node === sink || flow.sinks[node] === 1;
    const isCut = flow.minimumCutEdges(isSink, sink ?? flow.sinks.indexOf(1));
    for (let node = 0; node < nodeCount; node++) if (isCut(node)) marks[node] = 1;
    if (!marks.includes(0)) break;
  }
  return marks;
}

const entryOf = (node: number): number => 2 * node;
const exitOf = (node: number): number => 2 * node + 1;

/**
 * Splits each node into an entry and an exit. Edge `node` joins them, and lets one path through.
 */
function nodeSplitFlow(rows: Neighbors): Flow {
  const { nodeCount, offsets, neighbors } = rows;
  const from = new Int32Array(nodeCount + neighbors.length);
  const to = new Int32Array(from.length);
  for (let node = 0; node < nodeCount; node++) {
    from[node] = entryOf(node);
    to[node] = exitOf(node);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      from[nodeCount + at] = exitOf(node);
      to[nodeCount + at] = entryOf(neighbors[at]);
    }
  }
  const capacities = new Float64Array(from.length).fill(nodeCount).fill(1, 0, nodeCount);
  return new Flow({ directed: true, nodeCount: 2 * nodeCount, from, to }, capacities);
}

/** A flow to one sink or, without one, to the sinks that are marked. */
interface SeparationTest {
  readonly source: number;
  readonly sink?: number;
  readonly done: number;
}

/**
 * The flows that find every node cut below a size: between each two of the first `size` nodes, then
 * from each later node to all before it (Even 1975, "An algorithm for determining whether the
 * connectivity of a graph is at least k").
 */
function* separationTests(rows: Neighbors, flow: Flow, size: number): Generator<SeparationTest> {
  const order = shuffledNodes(rows.nodeCount);
  for (let at = 1; at < size; at++) {
    const adjacent = new Set(rowOf(rows, order[at]));
    for (const earlier of order.subarray(0, at)) {
      if (adjacent.has(earlier)) continue;
      yield { source: exitOf(order[at]), sink: entryOf(earlier), done: at };
    }
  }
  for (let at = 0; at < order.length; at++) {
    if (at >= size) yield { source: exitOf(order[at]), done: at + 1 };
    flow.sinks[exitOf(order[at])] = 1;
  }
}
