// Finds the nodes and edges that two graphs share: nodes by label, and edges by their ends.
import { firstParallels } from "../../src/algorithms/structure/parallel-edges.js";
import { groupSizes } from "../../src/numeric/partition.js";
import { slotsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Network } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import type { Table } from "../../src/table/table.js";
import { textOf } from "../../src/table/values.js";

export interface Matches {
  /** Each node of the second graph's position in the first, or else after the first's own nodes. */
  readonly nodes: Int32Array;
  /** Each edge of the second graph's position in the first, or -1. */
  readonly edges: Int32Array;
}

export function matchGraphs(first: GraphRecord, second: GraphRecord): Matches {
  const positions = new Map<string, number>();
  placeLabels(first.nodes, positions, "this graph");
  const nodes = placeLabels(second.nodes, positions, "the other graph");
  const both = superposed(networkOf(first), networkOf(second), nodes, positions.size);
  const rels = (): unknown[] => first.edges.values("rel").concat(second.edges.values("rel"));
  return { nodes, edges: matchEdges(both, first.edges.size, rels) };
}

/** The slots of the first graph's edges that the second has too, in rising order. */
export function sharedEdges({ edges }: GraphRecord, matches: Matches): number[] {
  const isShared = new Uint8Array(edges.size);
  for (const edge of matches.edges) if (edge >= 0) isShared[edge] = 1;
  const shared: number[] = [];
  for (let edge = 0; edge < edges.size; edge++) if (isShared[edge]) shared.push(edge);
  return slotsAt(edges, shared);
}

/** The position of each node's label. Those that `positions` lacks are added at its end. */
function placeLabels(nodes: Table, positions: Map<string, number>, owner: string): Int32Array {
  const places = new Int32Array(nodes.size);
  const isTaken = new Uint8Array(positions.size + nodes.size);
  nodes.values("label").forEach((label, node) => {
    if (label === undefined) throw ambiguous(nodes, node, owner, "no label");
    const text = textOf(label);
    const place = positions.get(text) ?? positions.set(text, positions.size).size - 1;
    if (isTaken[place]) {
      throw ambiguous(nodes, node, owner, `the label ${show(label)}, like an earlier one`);
    }
    isTaken[place] = 1;
    places[node] = place;
  });
  return places;
}

function ambiguous(nodes: Table, position: number, owner: string, fault: string): GraphError {
  const found = `node ${nodes.ids()[position]} of ${owner} has ${fault}`;
  return new GraphError("ambiguousLabel", `${found}. Give every node a label of its own.`);
}

/** The edges of the first network, and then those of the second between the places of its nodes. */
function superposed(first: Network, second: Network, places: Int32Array, count: number): Network {
  const [from, to] = (["from", "to"] as const).map((end) => {
    const [own, other] = [first[end], second[end]];
    const ends = new Int32Array(own.length + other.length);
    ends.set(own);
    for (let edge = 0; edge < other.length; edge++) ends[own.length + edge] = places[other[edge]];
    return ends;
  });
  return { directed: first.directed, nodeCount: count, from, to };
}

/** For each edge after the first `ownCount`, its partner among those, or -1. */
function matchEdges(both: Network, ownCount: number, readRels: () => unknown[]): Int32Array {
  const firsts = firstParallels(both);
  const sizes = groupSizes({ count: firsts.length, groups: firsts });
  const matches = new Int32Array(firsts.length - ownCount).fill(-1);
  const bundles = new Map<number, number[]>();
  for (let edge = 0; edge < firsts.length; edge++) {
    const first = firsts[edge];
    if (first >= ownCount) continue;
    if (sizes[first] <= 2 && edge >= ownCount) matches[edge - ownCount] = first;
    if (sizes[first] > 2 && !bundles.get(first)?.push(edge)) bundles.set(first, [edge]);
  }
  const rels = bundles.size > 0 ? readRels() : [];
  for (const bundle of bundles.values()) {
    const own = bundle.filter((edge) => edge < ownCount);
    const others = bundle.slice(own.length);
    pairEdges(own, others, rels).forEach((edge, at) => (matches[others[at] - ownCount] = edge));
  }
  return matches;
}

/** The partner of each of `others`: first one with an equal `rel`, and then those left, in order. */
function pairEdges(own: number[], others: number[], rels: readonly unknown[]): number[] {
  const waiting = new Map<unknown, number[]>();
  for (const edge of own.toReversed()) {
    if (!waiting.get(rels[edge])?.push(edge)) waiting.set(rels[edge], [edge]);
  }
  const equals = others.map((edge) => waiting.get(rels[edge])?.pop());
  const left = [...waiting.values()].flat().sort((a, b) => b - a);
  return equals.map((edge) => edge ?? left.pop() ?? -1);
}
