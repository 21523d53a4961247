// Each verb adds its nodes beside those that are there, labelled with their IDs by default.
import {
  balancedTree,
  complete,
  cycle,
  grid,
  path,
  prism,
  star,
  treeSize,
} from "../../src/algorithms/generators/fixed-shapes.js";
import { GraphError } from "../../src/support/errors.js";
import { flag, optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { type MatrixInput, readMatrix } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type Adding, type NewRowOptions, ROW_OPTIONS, type WithAdded } from "../graph/new-rows.js";
import type { Grown } from "../graph/types.js";
import { addGenerated } from "./generated.js";

/**
 * Adds `n` nodes in a row.
 * @example createGraph().addPath(4, { label: ["a", "b", "c", "d"] })
 */
export function addPath<G extends Graph, Options extends NewRowOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, NewRowOptions>,
): WithAdded<G, Options> {
  const edges = path(wholeNumber(1)(n, "n"));
  return addGenerated(this, "addPath", n, edges, readOptions(options, ROW_OPTIONS));
}

/**
 * Adds `n` nodes in a ring; `n` is 3 or more.
 * @example createGraph().addCycle(5, { rel: "follows" })
 */
export function addCycle<G extends Graph, Options extends NewRowOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, NewRowOptions>,
): WithAdded<G, Options> {
  const edges = cycle(wholeNumber(3)(n, "n"));
  return addGenerated(this, "addCycle", n, edges, readOptions(options, ROW_OPTIONS));
}

/**
 * Adds `n` nodes, with an edge from the first to each of the others.
 * @example createGraph().addStar(6)
 */
export function addStar<G extends Graph, Options extends NewRowOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, NewRowOptions>,
): WithAdded<G, Options> {
  const edges = star(wholeNumber(1)(n, "n"));
  return addGenerated(this, "addStar", n, edges, readOptions(options, ROW_OPTIONS));
}

/**
 * Adds two rings of `n` nodes, with an edge from each node of one to its twin in the other.
 * @example createGraph().addPrism(3)
 */
export function addPrism<G extends Graph, Options extends NewRowOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, NewRowOptions>,
): WithAdded<G, Options> {
  const edges = prism(wholeNumber(3)(n, "n"));
  return addGenerated(this, "addPrism", 2 * n, edges, readOptions(options, ROW_OPTIONS));
}

/**
 * Adds a tree of height `h` in which every inner node has `k` children.
 * @example createGraph().addBalancedTree(2, 3)
 */
export function addBalancedTree<G extends Graph, Options extends NewRowOptions = {}>(
  this: G,
  k: number,
  h: number,
  options?: Adding<Options, NewRowOptions>,
): WithAdded<G, Options> {
  const size = treeSize(wholeNumber(1)(k, "k"), wholeNumber(0)(h, "h"));
  const read = readOptions(options, ROW_OPTIONS);
  return addGenerated(this, "addBalancedTree", size, balancedTree(k, size), read);
}

function addGrid<Next>(graph: Graph, verb: string, given: number[], options: unknown): Next {
  const sides = given.map((side, axis) => wholeNumber(1)(side, "xyz"[axis]));
  const size = sides.reduce((a, b) => a * b);
  return addGenerated(graph, verb, size, grid(sides), readOptions(options, ROW_OPTIONS));
}

/**
 * Adds a grid of `x` by `y` nodes.
 * @example createGraph().addGrid2d(3, 2)
 */
export function addGrid2d<G extends Graph, Options extends NewRowOptions = {}>(
  this: G,
  x: number,
  y: number,
  options?: Adding<Options, NewRowOptions>,
): WithAdded<G, Options> {
  return addGrid(this, "addGrid2d", [x, y], options);
}

/**
 * Adds a grid of `x` by `y` by `z` nodes.
 * @example createGraph().addGrid3d(2, 2, 2)
 */
export function addGrid3d<G extends Graph, Options extends NewRowOptions = {}>(
  this: G,
  x: number,
  y: number,
  z: number,
  options?: Adding<Options, NewRowOptions>,
): WithAdded<G, Options> {
  return addGrid(this, "addGrid3d", [x, y, z], options);
}

export interface AddFullGraphOptions extends NewRowOptions {
  /**
   * Gives each edge its `weight`, and the nodes their labels if its rows have names. A row is a
   * source; an undirected graph reads the lower triangle.
   */
  edgeWtMatrix?: MatrixInput;
  /** Gives each node a loop. False by default. */
  keepLoops?: boolean;
}

/**
 * Adds `n` nodes with every edge between them.
 * @example createGraph().addFullGraph(2, { edgeWtMatrix: [[0, 5], [3, 0]] })
 */
export function addFullGraph<G extends Graph, Options extends AddFullGraphOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, AddFullGraphOptions>,
): Grown<
  WithAdded<G, Options>,
  {},
  Options extends { edgeWtMatrix: unknown } ? { weight: number } : {}
> {
  const { directed } = recordOf(this);
  const {
    edgeWtMatrix: weights,
    keepLoops,
    ...read
  } = readOptions(options, {
    ...ROW_OPTIONS,
    edgeWtMatrix: optional(readMatrix),
    keepLoops: optional(flag, false),
  });
  const edges = complete(wholeNumber(0)(n, "n"), { directed, loops: keepLoops });
  if (weights === undefined) return addGenerated(this, "addFullGraph", n, edges, read);
  if (weights.rowCount !== n || weights.columnCount !== n) {
    const found = `edgeWtMatrix is ${weights.rowCount} by ${weights.columnCount}`;
    throw new GraphError("wrongLength", `${found}. Make it ${n} by ${n}.`);
  }
  const [rows, columns] = directed ? [edges.from, edges.to] : [edges.to, edges.from];
  const edgeData = {
    ...read.edgeData,
    weight: rows.map((row, at) => weights.get(row, columns[at])),
  };
  const label = (read.label ?? true) === true ? (weights.rowNames ?? true) : read.label;
  return addGenerated(this, "addFullGraph", n, edges, { ...read, label, edgeData });
}
