import { groupSizes, type Partition } from "../../../numeric/partition.js";
import { largest } from "../../../numeric/vectors.js";
import type { Network } from "../../../record/network.js";
import { weakComponents } from "../components.js";
import { rowOf } from "../neighbors.js";
import { automorphismGroup } from "./automorphisms.js";
import { ballProfiles } from "./ball-profiles.js";
import { EquitablePartition } from "./color-refinement.js";
import {
  adjacenciesOf,
  areSameRows,
  choicesAt,
  type ColoredGraph,
  descendToFirstLeaf,
  followsLevel,
  type Level,
  loopCounts,
} from "./search-tree.js";

/** The steps for each node and edge that a search may take before it gets more help. */
const PLAIN_EFFORT = 20;

type Pair<T> = readonly [T, T];

/**
 * Whether a one-to-one map of the nodes keeps their colours and the number of edges between each
 * two. The second graph's search tree is searched for the first one's first leaf. Where that takes
 * long, the nodes get finer colours, and then the automorphism groups prune the search.
 */
export function areIsomorphic(networks: Pair<Network>, colors: Pair<Int32Array>): boolean {
  const [{ directed, nodeCount, from }, second] = networks;
  if (directed !== second.directed || nodeCount !== second.nodeCount) return false;
  if (from.length !== second.from.length) return false;
  if (nodeCount === 0) return true;
  const plain = both(networks, (network, side) => ({
    adjacencies: adjacenciesOf(network, true),
    colors: colors[side],
  }));
  const componentSizes = both(networks, (network) => sizeOfOwnGroup(weakComponents(network)));
  const graphs = recolored(recolored(plain, both(networks, loopCounts)), componentSizes);
  const budget = PLAIN_EFFORT * (nodeCount + from.length);
  const verdict = new IsomorphismSearch(graphs).run(budget);
  if (verdict !== undefined) return verdict;
  const finer = recolored(graphs, both(networks, ballProfiles));
  return new IsomorphismSearch(finer).run(budget) ?? searchWithSymmetries(finer);
}

function searchWithSymmetries(graphs: Pair<ColoredGraph>): boolean {
  const groups = both(graphs, (graph) => automorphismGroup(graph));
  if (groups[0].order !== groups[1].order) return false;
  const byOrbit = recolored(
    graphs,
    both(groups, ({ orbits }) => sizeOfOwnGroup(orbits)),
  );
  const orbitSizes = groups[0].order === 1n ? [] : automorphismGroup(byOrbit[0]).orbitSizes;
  return new IsomorphismSearch(byOrbit, orbitSizes).run(Infinity)!;
}

function both<T, U>(pair: Pair<T>, convert: (item: T, side: number) => U): Pair<U> {
  return [convert(pair[0], 0), convert(pair[1], 1)];
}

function sizeOfOwnGroup(partition: Partition): Int32Array {
  const sizes = groupSizes(partition);
  return partition.groups.map((group) => sizes[group]);
}

/** Splits the colours by an invariant, and numbers them alike in both graphs. */
function recolored(graphs: Pair<ColoredGraph>, invariants: Pair<Int32Array>): Pair<ColoredGraph> {
  const width = 1 + largest(invariants[0], largest(invariants[1]));
  const numbers = new Map<number, number>();
  return both(graphs, ({ adjacencies, colors }, side) => ({
    adjacencies,
    colors: colors.map((color, node) => {
      const key = color * width + invariants[side][node];
      return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
    }),
  }));
}

class IsomorphismSearch {
  private readonly graphs: Pair<ColoredGraph>;
  /** At each level, how many choices are right if any is: the first graph's orbit there. */
  private readonly orbitSizes: readonly number[];
  private readonly levels: readonly Level[];
  private readonly firstLeaf: Int32Array;
  private readonly partition: EquitablePartition;
  private readonly startsAlike: boolean;

  constructor(graphs: Pair<ColoredGraph>, orbitSizes: readonly number[] = []) {
    this.graphs = graphs;
    this.orbitSizes = orbitSizes;
    const model = new EquitablePartition(graphs[0].adjacencies, graphs[0].colors);
    const root = { trailLength: model.trail.length, digest: model.digest };
    this.levels = descendToFirstLeaf(model);
    this.firstLeaf = model.order;
    this.partition = new EquitablePartition(graphs[1].adjacencies, graphs[1].colors, model);
    const { matchesTrace, trail, digest } = this.partition;
    this.startsAlike = matchesTrace && trail.length === root.trailLength && digest === root.digest;
  }

  /** Undefined if the budget of steps runs out first. */
  run(budget: number): boolean | undefined {
    const { partition, levels } = this;
    if (!this.startsAlike) return false;
    if (levels.length === 0) return this.isAtIsomorphism();
    const choices = [this.choicesWorthTrying(0)];
    while (choices.length > 0) {
      if (partition.work > budget) return undefined;
      const depth = choices.length - 1;
      partition.undo(levels[depth].trailBefore);
      const choice = choices[depth].next();
      if (choice.done) choices.pop();
      if (choice.done || !followsLevel(partition, levels[depth], choice.value)) continue;
      if (depth + 1 < levels.length) choices.push(this.choicesWorthTrying(depth + 1));
      else if (this.isAtIsomorphism()) return true;
    }
    return false;
  }

  /** Once fewer choices are left than would be right, the fault lies further up. */
  private *choicesWorthTrying(depth: number): Generator<number> {
    const level = this.levels[depth];
    let left = this.partition.sizes[level.cell];
    for (const node of choicesAt(this.partition, level)) {
      this.partition.work++;
      yield node;
      if (--left < (this.orbitSizes[depth] ?? 1)) return;
    }
  }

  private isAtIsomorphism(): boolean {
    const [first, second] = this.graphs;
    const [rows, imageRows] = both(this.graphs, ({ adjacencies }) => adjacencies[0]);
    const images = new Int32Array(rows.nodeCount);
    this.firstLeaf.forEach((node, place) => (images[node] = this.partition.order[place]));
    const mapped = { ...rows, neighbors: rows.neighbors.map((node) => images[node]) };
    const balance = new Int32Array(rows.nodeCount);
    this.partition.work += rows.nodeCount + rows.neighbors.length;
    return images.every(
      (image, node) =>
        first.colors[node] === second.colors[image] &&
        areSameRows(rowOf(mapped, node), rowOf(imageRows, image), balance),
    );
  }
}
