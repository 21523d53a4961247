import { groupByKey } from "../../numeric/counting-sort.js";
import { largest } from "../../numeric/vectors.js";
import { neighborRows, type Network } from "../../record/network.js";
import { range } from "../../support/lists.js";
import { PathSearch } from "../paths/shortest-paths.js";
import { strongComponents } from "../structure/components.js";
import { rowOf } from "../structure/neighbors.js";
import { atOrigin, type Positions } from "./positions.js";

interface Forest {
  /** The nodes in breadth-first order. */
  readonly order: Int32Array;
  /** -1 for a root. */
  readonly parents: Int32Array;
  readonly depths: Int32Array;
}

/** A breadth-first forest, with the leaves one unit apart and each parent centred above its own. */
export function treeLayout(network: Network): Positions {
  const forest = spanningForest(network);
  const { order, parents, depths } = forest;
  const leafCounts = countLeaves(forest);
  const height = largest(depths);
  const { x, y } = atOrigin(network.nodeCount);
  // Indexed by parent + 1, so that the roots share entry 0.
  const nextLeafX = new Float64Array(network.nodeCount + 1);
  for (const node of order) {
    const left = nextLeafX[parents[node] + 1];
    nextLeafX[parents[node] + 1] += leafCounts[node];
    nextLeafX[node + 1] = left;
    x[node] = left + (leafCounts[node] - 1) / 2;
    y[node] = height - depths[node];
  }
  const width = nextLeafX[0];
  const rankSeparation = Math.max(1, Math.round(width / (4 * (height + 1))));
  return { x, y: y.map((rank) => rank * rankSeparation) };
}

/** The number of leaves in each node's subtree. */
function countLeaves({ order, parents }: Forest): Float64Array {
  const counts = new Float64Array(order.length);
  for (const node of order.toReversed()) {
    counts[node] ||= 1;
    if (parents[node] >= 0) counts[parents[node]] += counts[node];
  }
  return counts;
}

export function spanningForest(network: Network): Forest {
  const { nodeCount } = network;
  const adjacency = neighborRows(network, "out");
  const order = new Int32Array(nodeCount);
  const parents = new Int32Array(nodeCount).fill(-1);
  const depths = new Int32Array(nodeCount).fill(-1);
  let count = 0;
  for (const root of network.directed ? sources(network) : centres(network)) {
    order[count++] = root;
    depths[root] = 0;
  }
  for (let head = 0; head < count; head++) {
    const node = order[head];
    for (const child of rowOf(adjacency, node)) {
      if (depths[child] >= 0) continue;
      parents[child] = node;
      depths[child] = depths[node] + 1;
      order[count++] = child;
    }
  }
  return { order, parents, depths };
}

/** The first node of each strong component that no edge enters: together they reach every node. */
function sources(network: Network): number[] {
  const { count, groups } = strongComponents(network);
  const hasInEdge = new Uint8Array(count);
  network.to.forEach((head, edge) => {
    if (groups[head] !== groups[network.from[edge]]) hasInEdge[groups[head]] = 1;
  });
  const { offsets, members } = groupByKey(groups, count);
  return range(count)
    .filter((component) => !hasInEdge[component])
    .map((component) => members[offsets[component]]);
}

/** The middle of a long shortest path in each component, which in a tree is its centre. */
function centres(network: Network): number[] {
  const search = new PathSearch(neighborRows(network, "all"));
  const isSeen = new Uint8Array(network.nodeCount);
  const roots: number[] = [];
  for (let node = 0; node < network.nodeCount; node++) {
    if (isSeen[node]) continue;
    const farthest = search.from(node).at(-1)!;
    const reached = search.from(farthest);
    for (const member of reached) isSeen[member] = 1;
    const path = search.pathTo(reached.at(-1)!);
    roots.push(path[(path.length - 1) >> 1]);
  }
  return roots;
}
