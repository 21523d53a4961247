import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import type { Partition } from "../../numeric/partition.js";
import { largest, sum } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import { DisjointSets } from "../structure/disjoint-sets.js";
import { atOrigin, type LayoutSteps, type Positions } from "./positions.js";
import { alignedTo } from "./procrustes.js";
import { partOfWork } from "./steps.js";

/** Removing overlaps compares every two groups, so more than this are left as they lie. */
const MAX_GROUPS = 400;
/** The room around a group, in edge lengths. */
const MARGIN = 0.45;
const ITERATIONS = 200;
const ITERATIONS_WITH_GRAVITY = 150;
const GRAVITY = 0.02;

/** A group's own layout, and the circle that bounds it. */
interface Disc {
  readonly members: Int32Array;
  /** The members' positions, relative to the centre. */
  readonly offsets: Positions;
  readonly radius: number;
  x: number;
  y: number;
}

/**
 * A layout in which the groups do not overlap. Each is laid out by itself, then rotated and placed
 * as it lies in a layout of the whole network.
 */
export function* groupedLayout(
  network: Network,
  partition: Partition,
  aspectRatio: number,
  layOut: (network: Network) => LayoutSteps,
): LayoutSteps {
  const whole = yield* partOfWork(layOut(network), 0, 0.5);
  if (partition.count < 2 || partition.count > MAX_GROUPS) return whole;
  const separate = yield* partOfWork(layOut(withinGroups(network, partition.groups)), 0.5, 0.5);
  const byGroup = groupByKey(partition.groups, partition.count);
  const discs = Array.from({ length: partition.count }, (_, group) =>
    discOf(membersOf(byGroup, group), separate, whole),
  );
  partDiscs(discs, aspectRatio);
  const positions = atOrigin(network.nodeCount);
  for (const { members, offsets, x, y } of discs) {
    members.forEach((node, at) => {
      positions.x[node] = x + offsets.x[at];
      positions.y[node] = y + offsets.y[at];
    });
  }
  return positions;
}

/** The edges inside the groups, and as many more as keep each group connected. */
function withinGroups(network: Network, groups: Int32Array): Network {
  const from: number[] = [];
  const to: number[] = [];
  const components = new DisjointSets(network.nodeCount);
  network.from.forEach((tail, edge) => {
    const head = network.to[edge];
    if (groups[tail] !== groups[head]) return;
    from.push(tail);
    to.push(head);
    components.join(tail, head);
  });
  const firstMembers: number[] = [];
  groups.forEach((group, node) => {
    firstMembers[group] ??= node;
    if (!components.join(firstMembers[group], node)) return;
    from.push(node);
    to.push(firstMembers[group]);
  });
  return { ...network, from: Int32Array.from(from), to: Int32Array.from(to) };
}

function discOf(members: Int32Array, separate: Positions, whole: Positions): Disc {
  const { offsets } = aroundCentroid(separate, members);
  const target = aroundCentroid(whole, members);
  const radius = MARGIN + largest(offsets.x.map((x, at) => Math.hypot(x, offsets.y[at])));
  return { members, offsets: alignedTo(offsets, target.offsets), radius, x: target.x, y: target.y };
}

function aroundCentroid(
  positions: Positions,
  nodes: Int32Array,
): Pick<Disc, "x" | "y" | "offsets"> {
  const xs = Float64Array.from(nodes, (node) => positions.x[node]);
  const ys = Float64Array.from(nodes, (node) => positions.y[node]);
  const x = sum(xs) / nodes.length;
  const y = sum(ys) / nodes.length;
  return { x, y, offsets: { x: xs.map((value) => value - x), y: ys.map((value) => value - y) } };
}

/** Pushes overlapping discs apart, while at first a light gravity keeps them together. */
function partDiscs(discs: readonly Disc[], aspectRatio: number): void {
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    if (iteration < ITERATIONS_WITH_GRAVITY) {
      for (const disc of discs) applyGravity(disc, aspectRatio);
    }
    for (let first = 0; first < discs.length; first++) {
      for (let second = 0; second < first; second++) pushApart(discs[first], discs[second]);
    }
  }
}

/** It is weaker along the longer side of the frame. */
function applyGravity(disc: Disc, aspectRatio: number): void {
  disc.x *= 1 - GRAVITY / aspectRatio ** 2;
  disc.y *= 1 - GRAVITY;
}

/** Moves two discs until they only touch. The smaller moves farther. */
function pushApart(a: Disc, b: Disc): void {
  // Discs with one centre still need a direction to part in.
  const dx = a.x - b.x || 1e-6;
  const dy = a.y - b.y;
  const distance = Math.sqrt(dx * dx + dy * dy);
  const touchingDistance = a.radius + b.radius;
  const step = (touchingDistance / distance - 1) / touchingDistance;
  if (step <= 0) return;
  a.x += dx * step * b.radius;
  a.y += dy * step * b.radius;
  b.x -= dx * step * a.radius;
  b.y -= dy * step * a.radius;
}
