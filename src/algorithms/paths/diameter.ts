// The diameter without a search from every node: a few searches bound the eccentricities of the
// others (Takes and Kosters 2011, "Determining the diameter of small world networks").
import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { identity } from "../../numeric/partition.js";
import type { Report } from "../../platform/progress.js";
import type { Direction, Network } from "../../record/network.js";
import { strongComponents, weakComponents } from "../structure/components.js";
import { reversed } from "../structure/neighbors.js";
import { distanceSums } from "./distance-sums.js";
import { SOURCES_AT_ONCE } from "./multi-source-search.js";
import { PathSearch, type SearchRows, searchRows } from "./shortest-paths.js";

/** Two nodes that are as far apart as any that a path joins. */
export interface FarthestPair {
  readonly source: number;
  readonly target: number;
  readonly distance: number;
}

/** Pivots are chosen in rounds, of which each must rule out enough nodes to be worth its cost. */
const PIVOTS_PER_ROUND = 4;
const MIN_RULED_OUT = { weighted: 8, unweighted: 40 };

/** The network must have a node. */
export function farthestPair(
  network: Network,
  direction: Direction,
  lengths: Float64Array | undefined,
  report: Report,
): FarthestPair {
  const isSymmetric = !network.directed || direction === "all";
  const rows = searchRows(network, direction, lengths);
  const backward = isSymmetric ? undefined : searchRows(network, reversed(direction), lengths);
  const bounds = new EccentricityBounds(rows, backward);
  const { count, groups } = isSymmetric ? weakComponents(network) : strongComponents(network);
  const components = groupByKey(groups, count);
  for (let at = 0; at < count; at++) {
    // A component comes after those that it leads to.
    const members = membersOf(components, direction === "in" ? count - 1 - at : at);
    if (members.length === 1) bounds.boundBySuccessors(members[0]);
    else if (members.length > SOURCES_AT_ONCE) bounds.boundByPivots(members);
  }
  return bounds.searchTheRest(report);
}

class EccentricityBounds {
  private farthest: FarthestPair = { source: 0, target: 0, distance: 0 };
  private readonly rows: SearchRows;
  private readonly forward: PathSearch;
  /** Undefined where distances are the same both ways. */
  private readonly backward: PathSearch | undefined;
  private readonly lower: Float64Array;
  /** A node whose upper bound is not above the farthest distance so far needs no search. */
  private readonly upper: Float64Array;

  constructor(rows: SearchRows, backward: SearchRows | undefined) {
    this.rows = rows;
    this.forward = new PathSearch(rows);
    this.backward = backward && new PathSearch(backward);
    this.lower = new Float64Array(rows.nodeCount);
    this.upper = new Float64Array(rows.nodeCount).fill(Infinity);
  }

  /** For a node on no cycle. */
  boundBySuccessors(node: number): void {
    const { offsets, neighbors, lengths } = this.rows;
    let bound = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbors[at] === node) continue;
      bound = Math.max(bound, (lengths?.[at] ?? 1) + this.upper[neighbors[at]]);
    }
    this.upper[node] = bound;
  }

  /** Central pivots lower the bounds of a component, and remote ones raise the distance to beat. */
  boundByPivots(members: Int32Array): void {
    const minRuledOut = this.rows.lengths ? MIN_RULED_OUT.weighted : MIN_RULED_OUT.unweighted;
    let open = members;
    for (let before = Infinity; before - open.length >= minRuledOut;) {
      before = open.length;
      for (let turn = 0; turn < PIVOTS_PER_ROUND && open.length > 0; turn++) {
        const pivot = turn % 2 === 0 ? this.mostCentral(members) : greatest(open, this.lower);
        this.boundByPivot(pivot, members, open);
        open = this.stillOpen(open);
      }
    }
  }

  searchTheRest(report: Report): FarthestPair {
    let open = this.stillOpen(identity(this.rows.nodeCount));
    if (open.length > 0) this.eccentricity(greatest(open, this.upper));
    open = this.stillOpen(open);
    if (open.length === 0) return this.farthest;
    const { eccentricities } = distanceSums(this.rows, report, open);
    this.eccentricity(open[greatest(identity(open.length), eccentricities)]);
    return this.farthest;
  }

  /** Without direction, a pair that is farther apart must have both of its ends still open. */
  private boundByPivot(pivot: number, members: Int32Array, open: Int32Array): void {
    const { lower, upper, forward, backward } = this;
    const eccentricity = this.eccentricity(pivot);
    const reach = backward ? eccentricity : forward.distances[greatest(open, forward.distances)];
    backward?.from(pivot);
    const { distances } = backward ?? forward;
    for (let at = 0; at < members.length; at++) {
      const node = members[at];
      lower[node] = Math.max(lower[node], distances[node]);
      upper[node] = Math.min(upper[node], distances[node] + reach);
    }
    lower[pivot] = Infinity;
  }

  private eccentricity(source: number): number {
    const target = greatest(this.forward.from(source), this.forward.distances);
    const distance = this.forward.distances[target];
    if (distance > this.farthest.distance) this.farthest = { source, target, distance };
    this.upper[source] = distance;
    return distance;
  }

  /** The node with the least lower bound, and of several the one with the most arcs. */
  private mostCentral(members: Int32Array): number {
    const { lower } = this;
    const { offsets } = this.rows;
    let best = members[0];
    for (let at = 1; at < members.length; at++) {
      const node = members[at];
      const hasMoreArcs = offsets[node + 1] - offsets[node] > offsets[best + 1] - offsets[best];
      if (lower[node] < lower[best] || (lower[node] === lower[best] && hasMoreArcs)) best = node;
    }
    return best;
  }

  private stillOpen(nodes: Int32Array): Int32Array {
    const open = new Int32Array(nodes.length);
    let count = 0;
    for (let at = 0; at < nodes.length; at++) {
      if (this.upper[nodes[at]] > this.farthest.distance) open[count++] = nodes[at];
    }
    return open.subarray(0, count);
  }
}

/** The first of the nodes with the largest value. */
function greatest(nodes: Int32Array, values: Float64Array): number {
  let best = nodes[0];
  for (let at = 1; at < nodes.length; at++) if (values[nodes[at]] > values[best]) best = nodes[at];
  return best;
}
