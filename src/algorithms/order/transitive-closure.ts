import { groupByKey } from "../../numeric/counting-sort.js";
import { groupSizes, type Partition } from "../../numeric/partition.js";
import { neighborRows, type Network } from "../../record/network.js";
import { checkLimit, MAX_EDGES } from "../../support/limits.js";
import { EdgeList } from "../generators/edge-list.js";
import { strongComponents } from "../structure/components.js";
import { distinctNeighbors, rowOf } from "../structure/neighbors.js";

/** An edge for each pair of different nodes that a path joins, and no edge does. */
export function closingEdges(network: Network): EdgeList {
  const components = strongComponents(network);
  const reached = reachedComponents(network, components);
  const members = groupByKey(components.groups, components.count);
  const rows = neighborRows(network, "out");
  const joinedTo = new Int32Array(network.nodeCount).fill(-1);
  const edges = new EdgeList();
  for (let node = 0; node < network.nodeCount; node++) {
    joinedTo[node] = node;
    for (const other of rowOf(rows, node)) joinedTo[other] = node;
    const heads: number[] = [];
    for (const component of reached[components.groups[node]]) {
      for (let at = members.offsets[component]; at < members.offsets[component + 1]; at++) {
        const other = members.members[at];
        if (joinedTo[other] !== node && (network.directed || other > node)) heads.push(other);
      }
    }
    for (const other of Int32Array.from(heads).sort()) edges.add(node, other);
  }
  return edges;
}

/**
 * What each strong component reaches, itself included. Successors are taken in topological order,
 * so that one that is reached already adds nothing (Goralčíková and Koubek 1979, "A
 * reduct-and-closure algorithm for graphs").
 */
function reachedComponents(network: Network, components: Partition): number[][] {
  const { count, groups } = components;
  const [from, to] = [network.from, network.to].map((ends) => ends.map((node) => groups[node]));
  const successors = distinctNeighbors({ directed: true, nodeCount: count, from, to }, "out");
  const sizes = groupSizes(components);
  const reachedBy = new Int32Array(count).fill(-1);
  const reached: number[][] = [];
  let pairCount = 0;
  for (let component = 0; component < count; component++) {
    const own = [component];
    for (const next of rowOf(successors, component).sort().reverse()) {
      if (reachedBy[next] === component) continue;
      for (const other of reached[next]) {
        if (reachedBy[other] !== component) own.push(other);
        reachedBy[other] = component;
      }
    }
    reached.push(own);
    const otherNodes = own.reduce((total, other) => total + sizes[other], -1);
    pairCount += (sizes[component] * otherNodes) / (network.directed ? 1 : 2);
    checkLimit(pairCount, MAX_EDGES, "edge", "Ask isReachable or getDescendants instead.");
  }
  return reached;
}
