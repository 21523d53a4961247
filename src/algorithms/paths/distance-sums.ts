import { countBits } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { adjacencyOf, type Direction, type Network } from "../../record/network.js";
import { type Neighbors, reversed } from "../structure/neighbors.js";
import { PathSearch } from "./shortest-paths.js";

/** What each node's distances to the other nodes that it reaches come to. */
export interface DistanceSums {
  readonly counts: Float64Array;
  readonly totals: Float64Array;
  readonly inverseTotals: Float64Array;
  readonly eccentricities: Float64Array;
}

/** Hears that `node` has `count` more nodes at `distance`. */
export type DistanceListener = (node: number, distance: number, count: number) => void;

/** Sums up all distances, in memory that is linear in the graph. */
export function distanceSums(
  network: Network,
  direction: Direction,
  lengths: Float64Array | undefined,
  report?: Report,
): DistanceSums {
  const perNode = (): Float64Array => new Float64Array(network.nodeCount);
  const counts = perNode();
  const totals = perNode();
  const inverseTotals = perNode();
  const eccentricities = perNode();
  const listen: DistanceListener = (node, distance, count) => {
    counts[node] += count;
    totals[node] += count * distance;
    inverseTotals[node] += count / distance;
    if (distance > eccentricities[node]) eccentricities[node] = distance;
  };
  if (lengths) {
    const search = new PathSearch(adjacencyOf(network, direction), lengths);
    for (let node = 0; node < network.nodeCount; node++) {
      const reached = search.from(node);
      for (let at = 1; at < reached.length; at++) listen(node, search.distances[reached[at]], 1);
      report?.(node + 1, network.nodeCount);
    }
  } else {
    forEachStepCount(adjacencyOf(network, reversed(direction)), listen, report);
  }
  return { counts, totals, inverseTotals, eccentricities };
}

const SOURCES_AT_ONCE = 32;

/**
 * Tells each node how many others reach it in each number of steps. It runs 32 breadth-first
 * searches at once, one to a bit (Then et al. 2014, "The more the merrier").
 */
function forEachStepCount(rows: Neighbors, listen: DistanceListener, report?: Report): void {
  const { nodeCount } = rows;
  const perNode = (): Int32Array => new Int32Array(nodeCount);
  const frontier = { seen: perNode(), arriving: perNode(), nodes: perNode(), bits: perNode() };
  const next = perNode();
  for (let first = 0; first < nodeCount; first += SOURCES_AT_ONCE) {
    let size = Math.min(SOURCES_AT_ONCE, nodeCount - first);
    frontier.seen.fill(0);
    for (let at = 0; at < size; at++) {
      frontier.nodes[at] = first + at;
      frontier.bits[at] = frontier.seen[first + at] = 1 << at;
    }
    for (let distance = 1; size > 0; distance++) {
      size = advance(rows, frontier, size, next);
      for (let at = 0; at < size; at++) {
        listen(frontier.nodes[at], distance, countBits(frontier.bits[at]));
      }
    }
    report?.(Math.min(first + SOURCES_AT_ONCE, nodeCount), nodeCount);
  }
}

/** The searches' frontier: its `nodes`, and for each the `bits` of those that just got there. */
type Frontier = Readonly<Record<"seen" | "arriving" | "nodes" | "bits", Int32Array>>;

function advance(rows: Neighbors, frontier: Frontier, size: number, next: Int32Array): number {
  const { offsets, neighbors } = rows;
  const { seen, arriving, nodes, bits } = frontier;
  let nextSize = 0;
  for (let index = 0; index < size; index++) {
    const searches = bits[index];
    for (let at = offsets[nodes[index]], end = offsets[nodes[index] + 1]; at < end; at++) {
      const other = neighbors[at];
      const fresh = searches & ~seen[other];
      if (fresh === 0) continue;
      if (arriving[other] === 0) next[nextSize++] = other;
      arriving[other] |= fresh;
    }
  }
  for (let index = 0; index < nextSize; index++) {
    const node = next[index];
    nodes[index] = node;
    bits[index] = arriving[node];
    seen[node] |= arriving[node];
    arriving[node] = 0;
  }
  return nextSize;
}
