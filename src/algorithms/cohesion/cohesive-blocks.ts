import { identity } from "../../numeric/partition.js";
import { largest } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Neighbors, Network } from "../../record/network.js";
import { checkLimit } from "../../support/limits.js";
import { distinctNeighbors, rowLengths, rowOf } from "../structure/neighbors.js";
import { inMinimumCuts, nodeConnectivity } from "./connectivity.js";
import { cores } from "./cores.js";

/** A set of nodes, in rising order, that is more cohesive than the block that it lies in. */
export interface Block {
  readonly nodes: Int32Array;
  readonly cohesion: number;
  readonly parent: Block | undefined;
}

/** The sets overlap, so that there can be exponentially many. This bounds their nodes together. */
const MAX_EXAMINED_NODES = 20_000_000;

/**
 * The hierarchy of Moody and White (2003), "Structural cohesion and embeddedness", with direction,
 * loops and repeats ignored. The whole graph comes first, and every block after its parent.
 */
export function cohesiveBlocks(network: Network, report: Report): Block[] {
  const induce = inducer(distinctNeighbors(network, "all"));
  const queue: Omit<Block, "cohesion">[] = [
    { nodes: identity(network.nodeCount), parent: undefined },
  ];
  const queued = new Set<string>();
  const blocks: Block[] = [];
  let done = 0;
  let total = network.nodeCount;
  for (const { nodes, parent } of network.nodeCount > 0 ? queue : []) {
    const { cohesion, parts } = examine(induce(nodes), parent?.cohesion ?? -1);
    const isBlock = cohesion > (parent?.cohesion ?? -1);
    const above = isBlock ? { nodes, cohesion, parent } : parent!;
    if (isBlock) blocks.push(above);
    for (const part of parts) {
      const members = Int32Array.from(part, (node) => nodes[node]).sort();
      const key = `${above.cohesion}:${members.join()}`;
      if (members.length <= above.cohesion + 1 || queued.has(key)) continue;
      queued.add(key);
      queue.push({ nodes: members, parent: above });
      total += members.length;
    }
    checkLimit(total, MAX_EXAMINED_NODES, "node visit", "Start from a core: see getCoreness.");
    report((done += nodes.length), total);
  }
  return withoutCovered(blocks, network.nodeCount);
}

/** The cohesion of each node's most cohesive block. */
export function maxCohesion(blocks: readonly Block[]): Int32Array {
  const cohesions = new Int32Array(blocks[0]?.nodes.length ?? 0);
  for (const { nodes, cohesion } of blocks) {
    for (const node of nodes) cohesions[node] = Math.max(cohesions[node], cohesion);
  }
  return cohesions;
}

/** A set's cohesion and the sets to go on into; none if nothing in it can be above `floor`. */
function examine(network: Network, floor: number): { cohesion: number; parts: number[][] } {
  const rows = distinctNeighbors(network, "all");
  const ceiling = largest(cores(rows, rowLengths(rows)).coreness);
  if (ceiling <= floor) return { cohesion: floor, parts: [] };
  const cohesion = nodeConnectivity(network);
  if (cohesion === ceiling) return { cohesion, parts: [] };
  return { cohesion, parts: partsAround(rows, inMinimumCuts(network, cohesion)) };
}

/** Each component of the nodes outside the cuts, with its neighbours in them; then the cuts. */
function partsAround(rows: Neighbors, isCut: Uint8Array): number[][] {
  if (!isCut.includes(0)) return [];
  const parts: number[][] = [];
  const lastPart = new Int32Array(rows.nodeCount).fill(-1);
  for (let start = 0; start < rows.nodeCount; start++) {
    if (isCut[start] || lastPart[start] >= 0) continue;
    const part = [start];
    lastPart[start] = parts.length;
    for (const node of part) {
      for (const other of isCut[node] ? [] : rowOf(rows, node)) {
        if (lastPart[other] !== parts.length) part.push(other);
        lastPart[other] = parts.length;
      }
    }
    parts.push(part);
  }
  return [...parts, [...isCut.keys()].filter((node) => isCut[node])];
}

/** Makes the networks that sets of nodes induce, each at the cost of its own rows. */
function inducer(rows: Neighbors): (nodes: Int32Array) => Network {
  const places = new Int32Array(rows.nodeCount).fill(-1);
  return (nodes) => {
    const from: number[] = [];
    const to: number[] = [];
    nodes.forEach((node, place) => {
      for (const other of rowOf(rows, node)) {
        if (places[other] < 0) continue;
        from.push(places[other]);
        to.push(place);
      }
      places[node] = place;
    });
    for (const node of nodes) places[node] = -1;
    const ends = { from: Int32Array.from(from), to: Int32Array.from(to) };
    return { directed: false, nodeCount: nodes.length, ...ends };
  };
}

/** Drops the blocks that lie in another that is as cohesive. Of equal ones, the first stays. */
function withoutCovered(blocks: readonly Block[], nodeCount: number): Block[] {
  const blocksOfNode = Array.from({ length: nodeCount }, () => new Set<number>());
  blocks.forEach(({ nodes }, index) => nodes.forEach((node) => blocksOfNode[node].add(index)));
  const isCovered = ({ nodes, cohesion }: Block, index: number): boolean => {
    const rarest = nodes.reduce((a, b) => (blocksOfNode[b].size < blocksOfNode[a].size ? b : a));
    return [...blocksOfNode[rarest]].some(
      (other) =>
        blocks[other].cohesion >= cohesion &&
        (other < index || blocks[other].nodes.length > nodes.length) &&
        nodes.every((node) => blocksOfNode[node].has(other)),
    );
  };
  const replacements = new Map<Block | undefined, Block | undefined>();
  return blocks.flatMap((block, index) => {
    const parent = replacements.get(block.parent);
    const kept = isCovered(block, index) ? [] : [{ ...block, parent }];
    replacements.set(block, kept[0] ?? parent);
    return kept;
  });
}
