// Layouts that set the nodes on a circle or in rows, one unit apart.
import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { groupSizes, type Partition } from "../../numeric/partition.js";
import { largest } from "../../numeric/vectors.js";
import { adjacencyOf, type Network } from "../../record/network.js";
import { PathSearch } from "../paths/shortest-paths.js";
import { strongComponents } from "../structure/components.js";
import { rowOf } from "../structure/neighbors.js";
import { atOrigin, type Positions } from "./positions.js";

const SWEEPS = 12;

export function circleLayout({ nodeCount }: Network): Positions {
  const positions = atOrigin(nodeCount);
  const radius = nodeCount < 2 ? 0 : 1 / (2 * Math.sin(Math.PI / nodeCount));
  for (let node = 0; node < nodeCount; node++) {
    positions.x[node] = radius * Math.cos((2 * Math.PI * node) / nodeCount);
    positions.y[node] = radius * Math.sin((2 * Math.PI * node) / nodeCount);
  }
  return positions;
}

/** A breadth-first forest, with the leaves in a row and each parent above the middle of its own. */
export function treeLayout(network: Network): Positions {
  const { order, parents, depths } = spanningForest(network);
  const leaves = new Float64Array(network.nodeCount);
  for (const node of order.toReversed()) {
    leaves[node] ||= 1;
    if (parents[node] >= 0) leaves[parents[node]] += leaves[node];
  }
  const { x, y } = atOrigin(network.nodeCount);
  const nextFree = new Float64Array(network.nodeCount + 1);
  const deepest = largest(depths);
  for (const node of order) {
    const start = nextFree[parents[node] + 1];
    nextFree[parents[node] + 1] += leaves[node];
    nextFree[node + 1] = start;
    x[node] = start + (leaves[node] - 1) / 2;
    y[node] = deepest - depths[node];
  }
  const rowGap = Math.max(1, Math.round(nextFree[0] / (4 * (deepest + 1))));
  return { x, y: y.map((row) => row * rowGap) };
}

function spanningForest(network: Network): Record<"order" | "parents" | "depths", Int32Array> {
  const { nodeCount } = network;
  const rows = adjacencyOf(network, "out");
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
    for (const child of rowOf(rows, node)) {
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
  const isEntered = new Uint8Array(count);
  network.to.forEach((head, edge) => {
    if (groups[head] !== groups[network.from[edge]]) isEntered[groups[head]] = 1;
  });
  const { offsets, members } = groupByKey(groups, count);
  return [...offsets.subarray(0, count)].filter((_, at) => !isEntered[at]).map((at) => members[at]);
}

/** The middle of a long shortest path in each component, which in a tree is its centre. */
function centres(network: Network): number[] {
  const search = new PathSearch(adjacencyOf(network, "all"));
  const isSeen = new Uint8Array(network.nodeCount);
  const found: number[] = [];
  for (let node = 0; node < network.nodeCount; node++) {
    if (isSeen[node]) continue;
    const reached = search.from(search.from(node).at(-1)!);
    for (const member of reached) isSeen[member] = 1;
    const path = search.pathTo(reached.at(-1)!);
    found.push(path[(path.length - 1) >> 1]);
  }
  return found;
}

/** A row for each mode, ordered by the barycentres of Sugiyama, Tagawa and Toda 1981. */
export function modesLayout(network: Network, modes: Partition): Positions {
  const rows = adjacencyOf(network, "all");
  const { x, y } = atOrigin(network.nodeCount);
  const width = largest(groupSizes(modes));
  const grouped = groupByKey(modes.groups, modes.count);
  const barycentre = (node: number): number => {
    const others = rowOf(rows, node);
    return others.length ? others.reduce((sum, other) => sum + x[other], 0) / others.length : width;
  };
  const keys = new Float64Array(network.nodeCount);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    for (let mode = 0; mode < modes.count; mode++) {
      const row = membersOf(grouped, mode);
      for (const node of row) keys[node] = sweep === 0 ? node : barycentre(node);
      row
        .sort((a, b) => keys[a] - keys[b])
        .forEach((node, place) => {
          x[node] = ((place + 0.5) * width) / row.length;
          y[node] = (modes.count - 1 - mode) * Math.max(1, Math.round(width / 4));
        });
    }
  }
  return { x, y };
}
