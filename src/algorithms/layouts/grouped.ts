import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import type { Partition } from "../../numeric/partition.js";
import { dot, largest, sum } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import { DisjointSets } from "../structure/disjoint-sets.js";
import { atOrigin, type Positions } from "./positions.js";

/** Setting groups apart compares every two of them, so more than this are left as they lie. */
const MOST_GROUPS = 400;
/** The room around a group, in edge lengths. */
const MARGIN = 0.45;
const PULLING_ROUNDS = 150;
const SETTLING_ROUNDS = 50;
const PULL = 0.02;

/** A group's own layout, around its centre. */
interface Disc {
  readonly members: Int32Array;
  readonly shape: Positions;
  readonly radius: number;
  x: number;
  y: number;
}

/**
 * A layout in which the groups do not overlap. Each is laid out by itself, then turned and placed
 * as it lies in a layout of the whole network.
 */
export async function groupedLayout(
  network: Network,
  partition: Partition,
  layOut: (network: Network) => Promise<Positions>,
): Promise<Positions> {
  const whole = await layOut(network);
  if (partition.count < 2 || partition.count > MOST_GROUPS) return whole;
  const own = await layOut(withinGroups(network, partition.groups));
  const byGroup = groupByKey(partition.groups, partition.count);
  const discs = Array.from({ length: partition.count }, (_, group) =>
    discOf(membersOf(byGroup, group), own, whole),
  );
  setApart(discs);
  const result = atOrigin(network.nodeCount);
  for (const { members: nodes, shape, x, y } of discs) {
    nodes.forEach((node, at) => {
      result.x[node] = x + shape.x[at];
      result.y[node] = y + shape.y[at];
    });
  }
  return result;
}

/** The edges inside the groups, and as many more as keep each group in one piece. */
function withinGroups(network: Network, groups: Int32Array): Network {
  const [from, to]: number[][] = [[], []];
  const pieces = new DisjointSets(network.nodeCount);
  network.from.forEach((tail, edge) => {
    if (groups[tail] !== groups[network.to[edge]]) return;
    to[from.push(tail) - 1] = network.to[edge];
    pieces.join(tail, network.to[edge]);
  });
  const firsts: number[] = [];
  groups.forEach((group, node) => {
    if (pieces.join((firsts[group] ??= node), node)) to[from.push(node) - 1] = firsts[group];
  });
  return { ...network, from: Int32Array.from(from), to: Int32Array.from(to) };
}

function centered({ x, y }: Positions, nodes: Int32Array): Positions & { center: number[] } {
  const axes = [x, y].map((axis) => Float64Array.from(nodes, (node) => axis[node]));
  const center = axes.map((axis) => sum(axis) / nodes.length);
  const [across, up] = axes.map((axis, at) => axis.map((value) => value - center[at]));
  return { x: across, y: up, center };
}

/** Turns, and perhaps mirrors, a group's layout to fit the whole one best (Schönemann 1966). */
function discOf(members: Int32Array, own: Positions, whole: Positions): Disc {
  const [shape, target] = [centered(own, members), centered(whole, members)];
  const [plain, mirrored] = [shape.y, shape.y.map((value) => -value)].map((y) => {
    const along = dot(shape.x, target.x) + dot(y, target.y);
    const across = dot(shape.x, target.y) - dot(y, target.x);
    return { y, fit: Math.hypot(along, across), angle: Math.atan2(across, along) };
  });
  const { y, angle } = plain.fit >= mirrored.fit ? plain : mirrored;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = {
    x: shape.x.map((x, at) => cos * x - sin * y[at]),
    y: shape.x.map((x, at) => sin * x + cos * y[at]),
  };
  const radius = MARGIN + largest(shape.x.map((x, at) => Math.hypot(x, y[at])));
  return { members, shape: turned, radius, x: target.center[0], y: target.center[1] };
}

/** Pushes overlapping discs apart, while at first a light pull keeps them together. */
function setApart(discs: readonly Disc[]): void {
  for (let round = 0; round < PULLING_ROUNDS + SETTLING_ROUNDS; round++) {
    const shrink = round < PULLING_ROUNDS ? 1 - PULL : 1;
    for (const disc of discs) [disc.x, disc.y] = [disc.x * shrink, disc.y * shrink];
    for (let first = 0; first < discs.length; first++) {
      for (let second = 0; second < first; second++) push(discs[first], discs[second]);
    }
  }
}

function push(a: Disc, b: Disc): void {
  const dx = a.x - b.x || 1e-6;
  const dy = a.y - b.y;
  const distance = Math.sqrt(dx * dx + dy * dy);
  const share = ((a.radius + b.radius) / distance - 1) / (a.radius + b.radius);
  if (share <= 0) return;
  a.x += dx * share * b.radius;
  a.y += dy * share * b.radius;
  b.x -= dx * share * a.radius;
  b.y -= dy * share * a.radius;
}
