import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { identity } from "../../numeric/partition.js";
import {
  type Adjacency,
  adjacencyOf,
  degrees,
  neighborRows,
  type Network,
} from "../../record/network.js";
import { checkLimit } from "../../support/limits.js";
import { biconnectedComponents } from "../cohesion/articulation-points.js";
import { strongComponents } from "../structure/components.js";
import { fromFirstNode, type Walk } from "./one-cycle.js";

/** The lengths of the cycles in a list, together. */
const MAX_LISTED_EDGES = 5_000_000;
const MAX_STEPS = 1_000_000_000;
/** Splitting a piece costs about as much as this many search steps for each of its edges. */
const STEPS_PER_SPLIT = 16;
const WAY_OUT = "Give a lower maxEdges, or get one cycle from findCycle.";

/** A part of a graph, with the positions that its nodes and edges have in the whole. */
interface Piece extends Network {
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
}

/**
 * The simple cycles of up to `maxEdges` edges, shortest first, by Johnson (1975), "Finding all the
 * elementary circuits of a directed graph". A node is removed once its cycles are listed, hubs
 * first. What is left is split again whenever the searches have cost as much as that does.
 */
export function simpleCycles(network: Network, maxEdges: number): Walk[] {
  const { nodeCount, from, to } = network;
  const found = new CycleList();
  from.forEach((tail, edge) => tail === to[edge] && found.add([tail], [edge]));
  const whole = { ...network, nodes: identity(nodeCount), edges: identity(from.length) };
  const pieces = maxEdges < 2 ? [] : cyclicPieces(whole);
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const search = new CircuitSearch(piece, maxEdges, found);
    const splitTime = found.steps + STEPS_PER_SPLIT * piece.from.length;
    for (const start of byFallingDegree(piece)) {
      search.from(start);
      if (found.steps < splitTime) continue;
      for (const part of cyclicPieces(search.remainder())) pieces.push(part);
      break;
    }
  }
  return found.sorted();
}

function byFallingDegree(network: Network): Int32Array {
  const counts = degrees(network, "all");
  return identity(network.nodeCount).sort((a, b) => counts[b] - counts[a] || a - b);
}

/** Any cycle but a loop lies within one strong component, and within one biconnected one. */
function cyclicPieces(whole: Piece): Piece[] {
  const strong = whole.directed ? strongComponents(whole).groups : undefined;
  const piece = strong ? withEdges(whole, (tail, head) => strong[tail] === strong[head]) : whole;
  const { count, groups } = biconnectedComponents(piece);
  const blocks = groupByKey(groups, count + 1);
  const places = new Int32Array(piece.nodeCount).fill(-1);
  const pieces: Piece[] = [];
  for (let block = 0; block < count; block++) {
    const edges = membersOf(blocks, block);
    if (edges.length > 1) pieces.push(spannedBy(piece, edges, places));
  }
  return pieces;
}

function withEdges(piece: Piece, isKept: (tail: number, head: number) => boolean): Piece {
  const { from, to, edges } = piece;
  const kept = identity(from.length).filter((edge) => isKept(from[edge], to[edge]));
  const pick = (values: Int32Array): Int32Array => kept.map((edge) => values[edge]);
  return { ...piece, from: pick(from), to: pick(to), edges: pick(edges) };
}

/** Some edges and their ends. `places` is scratch space, which holds -1 before and after. */
function spannedBy(piece: Piece, edges: Int32Array, places: Int32Array): Piece {
  const members: number[] = [];
  const placeOf = (node: number): number =>
    places[node] < 0 ? (places[node] = members.push(node) - 1) : places[node];
  const from = edges.map((edge) => placeOf(piece.from[edge]));
  const to = edges.map((edge) => placeOf(piece.to[edge]));
  for (const node of members) places[node] = -1;
  return {
    directed: piece.directed,
    nodeCount: members.length,
    from,
    to,
    nodes: Int32Array.from(members, (node) => piece.nodes[node]),
    edges: edges.map((edge) => piece.edges[edge]),
  };
}

/** The cycles so far, end to end, so that too many are refused before each becomes an object. */
class CycleList {
  steps: number = 0;
  private readonly nodes: number[] = [];
  private readonly edges: number[] = [];
  private readonly ends: number[] = [];

  add(nodes: readonly number[], edges: readonly number[]): void {
    checkLimit(this.edges.length + edges.length, MAX_LISTED_EDGES, "cycle edge", WAY_OUT);
    for (const node of nodes) this.nodes.push(node);
    for (const edge of edges) this.edges.push(edge);
    this.ends.push(this.edges.length);
  }

  spend(steps: number): void {
    checkLimit((this.steps += steps), MAX_STEPS, "search step", WAY_OUT);
  }

  sorted(): Walk[] {
    const cycles = this.ends.map((end, at) => {
      const start = this.ends[at - 1] ?? 0;
      const nodes = this.nodes.slice(start, end);
      return fromFirstNode({ nodes, edges: this.edges.slice(start, end) });
    });
    return cycles.sort(
      (a, b) =>
        a.nodes.length - b.nodes.length || a.nodes[0] - b.nodes[0] || a.edges[0] - b.edges[0],
    );
  }
}

const FREE = 0;
const ON_PATH = 1;
const BLOCKED = 2;
const REMOVED = 3;

/**
 * Johnson's search. A node from which the start cannot be reached stays blocked until one of its
 * successors is freed. A branch that the bound cuts off proves nothing, and so blocks nothing.
 */
class CircuitSearch {
  private readonly piece: Piece;
  private readonly maxEdges: number;
  private readonly found: CycleList;
  private readonly rows: Adjacency;
  private readonly states: Uint8Array;
  /** Johnson's lists B: the blocked nodes that wait for each node. */
  private readonly waiting = new Map<number, Set<number>>();
  private readonly nextArc: Int32Array;
  /** The fewest steps back to the start, as far as half the bound, or else 0. */
  private readonly stepsBack: Int32Array;

  constructor(piece: Piece, maxEdges: number, found: CycleList) {
    this.piece = piece;
    this.maxEdges = maxEdges < piece.nodeCount ? maxEdges : Infinity;
    this.found = found;
    this.rows = adjacencyOf(piece, "out");
    this.states = new Uint8Array(piece.nodeCount);
    this.nextArc = new Int32Array(piece.nodeCount);
    this.stepsBack = new Int32Array(piece.nodeCount);
  }

  /** Lists the cycles through a node, and removes it. */
  from(start: number): void {
    const radius = this.maxEdges === Infinity ? 0 : Math.floor(this.maxEdges / 2);
    const near = this.measureStepsBack(start, radius);
    this.explore(start, radius + 1);
    for (const node of near) this.stepsBack[node] = 0;
    for (const node of this.waiting.keys()) this.unblock(node);
    this.states[start] = REMOVED;
  }

  remainder(): Piece {
    const { states } = this;
    return withEdges(this.piece, (a, b) => states[a] !== REMOVED && states[b] !== REMOVED);
  }

  private measureStepsBack(start: number, radius: number): number[] {
    if (radius === 0) return [];
    const { offsets, neighbors } = neighborRows(this.piece, "in");
    const { stepsBack, states } = this;
    const queue = [start];
    for (const node of queue) {
      if (stepsBack[node] === radius) break;
      this.found.spend(offsets[node + 1] - offsets[node]);
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const other = neighbors[at];
        if (other === start || stepsBack[other] > 0 || states[other] === REMOVED) continue;
        stepsBack[other] = stepsBack[node] + 1;
        queue.push(other);
      }
    }
    return queue;
  }

  /** `farSteps` is the least that the way back takes from a node that was not measured. */
  private explore(start: number, farSteps: number): void {
    const { offsets, neighbors } = this.rows;
    const { states, nextArc, stepsBack, maxEdges } = this;
    const path = [this.enter(start)];
    // So many nodes at the head of the path are freed when the search leaves them.
    let openCount = 1;
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (nextArc[node] === offsets[node + 1]) {
        if (path.length <= openCount) this.unblock(node);
        else this.block(node);
        path.pop();
        openCount = Math.min(openCount, path.length);
        continue;
      }
      const other = neighbors[nextArc[node]++];
      if (other === start) {
        this.close(path);
        openCount = path.length;
      } else if (states[other] === FREE) {
        if (path.length + (stepsBack[other] || farSteps) > maxEdges) openCount = path.length;
        else path.push(this.enter(other));
      }
    }
  }

  private enter(node: number): number {
    const { offsets } = this.rows;
    this.found.spend(1 + offsets[node + 1] - offsets[node]);
    this.states[node] = ON_PATH;
    this.nextArc[node] = offsets[node];
    return node;
  }

  /** Without direction, a cycle is met both ways round, and a lone edge there and back. */
  private close(path: readonly number[]): void {
    const { piece } = this;
    const edgeFrom = (node: number): number => piece.edges[this.rows.edges[this.nextArc[node] - 1]];
    if (!piece.directed && edgeFrom(path[0]) >= edgeFrom(path[path.length - 1])) return;
    this.found.add(
      path.map((node) => piece.nodes[node]),
      path.map(edgeFrom),
    );
  }

  private block(node: number): void {
    const { offsets, neighbors } = this.rows;
    this.states[node] = BLOCKED;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const others = this.waiting.get(neighbors[at]);
      if (others) others.add(node);
      else this.waiting.set(neighbors[at], new Set([node]));
    }
  }

  private unblock(first: number): void {
    const { states, waiting } = this;
    if (states[first] !== REMOVED) states[first] = FREE;
    if (!waiting.has(first)) return;
    const freed = [first];
    for (const node of freed) {
      for (const other of waiting.get(node) ?? []) {
        if (states[other] !== BLOCKED) continue;
        states[other] = FREE;
        freed.push(other);
      }
      waiting.delete(node);
    }
  }
}
