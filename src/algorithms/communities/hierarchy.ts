import type { Partition } from "../../numeric/partition.js";
import { DisjointSets } from "../structure/disjoint-sets.js";

/** The steps of a hierarchy, from the bottom. Each names the two groups by any of their members. */
export type Merges = readonly (readonly [number, number])[];

/** One tree of all leaves. */
export interface Hierarchy {
  /** Each merge's two branches, the lower first: a leaf, or the leaf count plus an earlier step. */
  readonly branches: Merges;
  /** The leaves, in an order in which no branches cross. */
  readonly order: readonly number[];
  /** The partition into so many groups. */
  cut(groupCount: number): Partition;
}

/** The merges must join all leaves. */
export function hierarchyOf(merges: Merges, leafCount: number): Hierarchy {
  const branches = branchesOf(merges, leafCount);
  return {
    branches,
    order: leafOrder(branches, leafCount),
    cut: (groupCount) => cutMerges(merges, leafCount, leafCount - groupCount),
  };
}

/** The groups after the first few merges. */
export function cutMerges(merges: Merges, leafCount: number, steps: number): Partition {
  const sets = new DisjointSets(leafCount);
  for (let step = 0; step < steps; step++) sets.join(merges[step][0], merges[step][1]);
  return sets.toPartition();
}

/** The merges, then as many more as make one tree of all leaves: the small groups join first. */
export function completeMerges(merges: Merges, leafCount: number): Merges {
  const sets = new DisjointSets(leafCount);
  for (const [first, second] of merges) sets.join(first, second);
  const roots: number[] = [];
  for (let leaf = 0; leaf < leafCount; leaf++) if (sets.find(leaf) === leaf) roots.push(leaf);
  roots.sort((a, b) => sets.sizeOf(a) - sets.sizeOf(b));
  return [...merges, ...roots.slice(1).map((root) => [roots[0], root] as const)];
}

function branchesOf(merges: Merges, leafCount: number): Merges {
  const sets = new DisjointSets(leafCount);
  const tops = Array.from({ length: leafCount }, (_, leaf) => leaf);
  return merges.map(([first, second], step) => {
    const a = tops[sets.find(first)];
    const b = tops[sets.find(second)];
    sets.join(first, second);
    tops[sets.find(first)] = leafCount + step;
    return a < b ? [a, b] : [b, a];
  });
}

function leafOrder(branches: Merges, leafCount: number): number[] {
  const order: number[] = [];
  const waiting = leafCount > 0 ? [leafCount + branches.length - 1] : [];
  for (let top = waiting.pop(); top !== undefined; top = waiting.pop()) {
    if (top < leafCount) order.push(top);
    else waiting.push(branches[top - leafCount][1], branches[top - leafCount][0]);
  }
  return order;
}
