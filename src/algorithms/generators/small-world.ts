import { checkGraphSize } from "../../support/limits.js";
import type { Random } from "../../support/random.js";
import { EdgeList } from "./edge-list.js";

export interface SmallWorld {
  readonly dimension: number;
  readonly size: number;
  readonly neighborhood: number;
  readonly p: number;
  readonly loops: boolean;
  readonly multiple: boolean;
}

/** A lattice that wraps round, with each edge rewired by chance (Watts and Strogatz 1998). */
export function smallWorld(model: SmallWorld, random: Random): EdgeList {
  const nodeCount = model.size ** model.dimension;
  checkGraphSize(nodeCount, 0);
  const edges = lattice(model, nodeCount);
  const joined = Array.from({ length: nodeCount }, (): number[] => []);
  edges.from.forEach((from, edge) => {
    joined[from].push(edges.to[edge]);
    joined[edges.to[edge]].push(from);
  });
  edges.from.forEach((from, edge) => {
    if (random.float() >= model.p) return;
    const old = edges.to[edge];
    joined[from].splice(joined[from].indexOf(old), 1);
    joined[old].splice(joined[old].indexOf(from), 1);
    const isAllowed = (to: number): boolean =>
      (model.loops || to !== from) && (model.multiple || !joined[from].includes(to));
    // The old end is free again, so some end is always allowed.
    let to = random.integer(nodeCount);
    while (!isAllowed(to)) to = random.integer(nodeCount);
    edges.to[edge] = to;
    joined[from].push(to);
    joined[to].push(from);
  });
  return edges;
}

function lattice(model: SmallWorld, nodeCount: number): EdgeList {
  const offsets = offsetsWithin(model);
  const edges = new EdgeList();
  for (let node = 0; node < nodeCount; node++) {
    for (const offset of offsets) {
      const other = shifted(node, offset, model.size);
      // Of an offset and its opposite, the smaller makes the edge; one may be its own opposite.
      const opposite = shifted(0, offset, model.size, -1);
      if (offset < opposite || (offset === opposite && node < other)) edges.add(node, other);
    }
  }
  return edges;
}

/** The nodes within `neighborhood` steps of node 0. */
function offsetsWithin({ dimension, size, neighborhood }: SmallWorld): number[] {
  const depths = new Map([[0, 0]]);
  for (const [node, depth] of depths) {
    if (depth === neighborhood || size === 1) break;
    for (let axis = 0; axis < dimension; axis++) {
      for (const sign of [1, -1]) {
        const next = shifted(node, size ** axis, size, sign);
        if (!depths.has(next)) depths.set(next, depth + 1);
      }
    }
    checkGraphSize(0, (size ** dimension * (depths.size - 1)) / 2);
  }
  return [...depths.keys()].slice(1);
}

/** Adds or subtracts the coordinates of two nodes, which are their digits in base `size`. */
function shifted(node: number, offset: number, size: number, sign: number = 1): number {
  let result = node;
  for (let stride = 1; stride <= offset; stride *= size) {
    const digit = Math.floor(node / stride) % size;
    const moved = (digit + size + sign * (Math.floor(offset / stride) % size)) % size;
    result += (moved - digit) * stride;
  }
  return result;
}
