import { identity } from "../../../numeric/partition.js";
import type { Positions } from "../positions.js";

const LEAF_SIZE = 12;

/**
 * Bodies in the order of a k-d tree's leaves, and its cells in preorder. It holds nothing but typed
 * arrays, so that threads can share it.
 */
export interface KdTree {
  /** The node that each body is. */
  readonly nodes: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly masses: Float64Array;
  /** Four numbers a cell: the x and y of its centre of mass, its mass, and its squared diagonal. */
  readonly cells: Float64Array;
  /** Three numbers a cell: the start and the end of its bodies, and the cell after its subtree. */
  readonly links: Int32Array;
}

/** Room for a tree of so many nodes, which {@link rebuildTree} fills. */
export function emptyTree(nodeCount: number): KdTree {
  return {
    nodes: new Int32Array(nodeCount),
    x: new Float64Array(nodeCount),
    y: new Float64Array(nodeCount),
    masses: new Float64Array(nodeCount),
    cells: new Float64Array(4 * 2 * nodeCount),
    links: new Int32Array(3 * 2 * nodeCount),
  };
}

export function rebuildTree(tree: KdTree, { x, y }: Positions, masses: Float64Array): void {
  tree.nodes.set(identity(x.length));
  tree.x.set(x);
  tree.y.set(y);
  tree.masses.set(masses);
  addCell(tree, 0, 0, x.length);
}

/** Splits a cell at its centre of mass, across its longer side. Returns the next free cell. */
function addCell(tree: KdTree, cell: number, start: number, end: number): number {
  const isWide = measureCell(tree, cell, start, end);
  const cut = isWide
    ? partition(tree, tree.x, start, end, tree.cells[4 * cell])
    : partition(tree, tree.y, start, end, tree.cells[4 * cell + 1]);
  const isLeaf = end - start <= LEAF_SIZE || cut === start || cut === end;
  const next = isLeaf ? cell + 1 : addCell(tree, addCell(tree, cell + 1, cut, end), start, cut);
  tree.links[3 * cell] = start;
  tree.links[3 * cell + 1] = end;
  tree.links[3 * cell + 2] = next;
  return next;
}

/** Fills in a cell's four numbers, and says whether it is wider than it is high. */
function measureCell(tree: KdTree, cell: number, start: number, end: number): boolean {
  const { x, y, masses, cells } = tree;
  let mass = 0;
  let momentX = 0;
  let momentY = 0;
  let left = Infinity;
  let right = -Infinity;
  let bottom = Infinity;
  let top = -Infinity;
  for (let body = start; body < end; body++) {
    mass += masses[body];
    momentX += masses[body] * x[body];
    momentY += masses[body] * y[body];
    if (x[body] < left) left = x[body];
    if (x[body] > right) right = x[body];
    if (y[body] < bottom) bottom = y[body];
    if (y[body] > top) top = y[body];
  }
  const width = right - left;
  const height = top - bottom;
  cells[4 * cell] = momentX / mass;
  cells[4 * cell + 1] = momentY / mass;
  cells[4 * cell + 2] = mass;
  cells[4 * cell + 3] = width * width + height * height;
  return width > height;
}

/** Moves the bodies whose key is below a bound to the front, and gives the place after them. */
function partition(
  tree: KdTree,
  keys: Float64Array,
  start: number,
  end: number,
  bound: number,
): number {
  let cut = start;
  for (let body = start; body < end; body++) {
    if (keys[body] < bound) swapBodies(tree, body, cut++);
  }
  return cut;
}

function swapBodies({ nodes, x, y, masses }: KdTree, a: number, b: number): void {
  const node = nodes[a];
  nodes[a] = nodes[b];
  nodes[b] = node;
  swap(x, a, b);
  swap(y, a, b);
  swap(masses, a, b);
}

function swap(values: Float64Array, a: number, b: number): void {
  const value = values[a];
  values[a] = values[b];
  values[b] = value;
}
