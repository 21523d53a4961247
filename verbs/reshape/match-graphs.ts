// Finds the nodes and edges that two graphs share: nodes by label, and edges by their ends.
import { EdgeFinder } from "../../src/algorithms/structure/parallel-edges.js";
import { slotsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Network } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import { TextNumbers } from "../../src/support/text-numbers.js";
import type { Table } from "../../src/table/table.js";
import { textOf } from "../../src/table/values.js";

export interface Matches {
  /** Each node of the second graph's position in the first, or else after the first's own nodes. */
  readonly nodes: Int32Array;
  /** Each edge of the second graph's position in the first, or -1. */
  readonly edges: Int32Array;
}

/** Something of the first graph, and the same of the second. */
type Sides<Part> = readonly [Part, Part];

export function matchGraphs(first: GraphRecord, second: GraphRecord): Matches {
  const known = new TextNumbers(first.nodes.size + second.nodes.size);
  placeLabels(first.nodes, known, "this graph");
  const nodes = placeLabels(second.nodes, known, "the other graph");
  const { from, to } = networkOf(second);
  const placed = {
    directed: first.directed,
    nodeCount: known.texts.length,
    from: renumbered(from, nodes),
    to: renumbered(to, nodes),
  };
  const rels = (): Sides<unknown[]> => [first.edges.values("rel"), second.edges.values("rel")];
  return { nodes, edges: matchEdges(networkOf(first), placed, rels) };
}

/** The slots of the first graph's edges that the second has too, in rising order. */
export function sharedEdges({ edges }: GraphRecord, matches: Matches): number[] {
  const isShared = new Uint8Array(edges.size);
  let count = 0;
  for (let other = 0; other < matches.edges.length; other++) {
    if (matches.edges[other] >= 0) count += isShared[matches.edges[other]] = 1;
  }
  const shared = new Array<number>(count);
  for (let edge = 0, at = 0; at < count; edge++) if (isShared[edge]) shared[at++] = edge;
  return edges.rows.hasGaps ? slotsAt(edges, shared) : shared;
}

/** The position of each node's label. Those that are not known are added at the end. */
function placeLabels(nodes: Table, known: TextNumbers, owner: string): Int32Array {
  const labels = nodes.values("label");
  const places = new Int32Array(nodes.size);
  const isTaken = new Uint8Array(known.texts.length + nodes.size);
  for (let node = 0; node < labels.length; node++) {
    if (labels[node] === undefined) throw ambiguous(nodes, node, owner, "no label");
    const text = textOf(labels[node]);
    // Two versions of a graph mostly keep their nodes in one order, which spares the look-up.
    const place = known.texts[node] === text ? node : known.numberOf(text);
    if (isTaken[place]) {
      throw ambiguous(nodes, node, owner, `the label ${show(labels[node])}, like an earlier one`);
    }
    isTaken[place] = 1;
    places[node] = place;
  }
  return places;
}

function ambiguous(nodes: Table, position: number, owner: string, fault: string): GraphError {
  const found = `node ${nodes.ids()[position]} of ${owner} has ${fault}`;
  return new GraphError("ambiguousLabel", `${found}. Give every node a label of its own.`);
}

function renumbered(ends: Int32Array, places: Int32Array): Int32Array {
  const placed = new Int32Array(ends.length);
  for (let edge = 0; edge < ends.length; edge++) placed[edge] = places[ends[edge]];
  return placed;
}

/** For each edge of the second network, its partner in the first, or -1. */
function matchEdges(first: Network, second: Network, readRels: () => Sides<unknown[]>): Int32Array {
  const finder = new EdgeFinder(second);
  // Edges between the same nodes form a bundle, named by its first edge in the second network.
  const bundlesOfFirst = finder.firstsOf(first);
  const sizes = new Int32Array(second.from.length);
  countMembers(bundlesOfFirst, sizes);
  countMembers(finder.firsts, sizes);
  const matches = new Int32Array(sizes.length).fill(-1);
  const crowded = matchPairs(bundlesOfFirst, sizes, matches);
  if (crowded.size === 0) return matches;
  finder.firsts.forEach((bundle, edge) => crowded.get(bundle)?.[1].push(edge));
  const rels = readRels();
  for (const edges of crowded.values()) {
    pairEdges(edges, rels).forEach((edge, at) => (matches[edges[1][at]] = edge));
  }
  return matches;
}

/** Matches the bundles of one edge a side, and gives the larger ones with the first side's edges. */
function matchPairs(
  bundles: Int32Array,
  sizes: Int32Array,
  matches: Int32Array,
): Map<number, Sides<number[]>> {
  const crowded = new Map<number, Sides<number[]>>();
  for (let edge = 0; edge < bundles.length; edge++) {
    const bundle = bundles[edge];
    if (bundle < 0) continue;
    if (sizes[bundle] === 2) matches[bundle] = edge;
    else if (!crowded.get(bundle)?.[0].push(edge)) crowded.set(bundle, [[edge], []]);
  }
  return crowded;
}

function countMembers(bundles: Int32Array, sizes: Int32Array): void {
  for (let edge = 0; edge < bundles.length; edge++) if (bundles[edge] >= 0) sizes[bundles[edge]]++;
}

/** The partner of each of `others`: first one with an equal `rel`, and then those left, in order. */
function pairEdges([own, others]: Sides<number[]>, [ownRels, rels]: Sides<unknown[]>): number[] {
  const waiting = new Map<unknown, number[]>();
  for (const edge of own.toReversed()) {
    if (!waiting.get(ownRels[edge])?.push(edge)) waiting.set(ownRels[edge], [edge]);
  }
  const equals = others.map((edge) => waiting.get(rels[edge])?.pop());
  const left = [...waiting.values()].flat().sort((a, b) => b - a);
  return equals.map((edge) => edge ?? left.pop() ?? -1);
}
