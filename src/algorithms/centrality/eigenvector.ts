// Products with the matrix settle in a few rounds on most graphs. Where they do not, the graph is
// mostly long and thin, and an elimination is cheap. Failing that, the products go on.
import { perronVector } from "../../numeric/eigen/inverse-iteration.js";
import { type Multiply, notConverged, settledEigenpair } from "../../numeric/eigen/lanczos.js";
import { powerIteration } from "../../numeric/eigen/power-iteration.js";
import {
  plusTranspose,
  productOf,
  type SparseEntries,
  withoutZeros,
} from "../../numeric/sparse-entries.js";
import { divide, largest, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { adjacencyOf, type Direction, type Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { topologicalOrder } from "../paths/topological-order.js";
import { arcsOf, entriesOf, sparseMatrix } from "../structure/sparse-matrix.js";
import { arcWeights } from "../structure/strength.js";
import { dominantComponents } from "./dominant-components.js";

export const MAX_EIGEN_ITERATIONS = 100_000;
/** An elimination costs about as much as so many products. */
const QUICK_ITERATIONS = 300;
const TOLERANCE = 1e-13;
/** A smaller score, beside a largest of 1, is what the iteration left of a true 0. */
const ZERO_TOLERANCE = 1e-11;

export interface EigenSettings {
  readonly weights?: Float64Array;
  readonly maxIterations: number;
}

/** Gives undefined if it does not settle. */
type Iteration = (maxIterations: number) => Float64Array | undefined;

interface AdjacencyMatrix {
  readonly multiply: Multiply;
  readonly entries: () => SparseEntries;
}

/** The weights are scaled to a largest of 1, so that their unit cannot overflow anything. */
function adjacencyMatrix(
  network: Network,
  way: Direction,
  weights?: Float64Array,
): AdjacencyMatrix {
  const rows = adjacencyOf(network, way);
  const byArc = arcWeights(rows, weights);
  divide(byArc, largest(byArc) || 1);
  return {
    multiply: sparseMatrix(rows, byArc),
    entries: () => withoutZeros(entriesOf(rows, byArc)),
  };
}

const ones = (size: number): Float64Array => new Float64Array(size).fill(1);

function scaleToUnitMax(vector: Float64Array): Float64Array {
  const top = largest(vector.map(Math.abs));
  return vector.map((value) =>
    Math.abs(value) > ZERO_TOLERANCE * top ? Math.abs(value) / top : 0,
  );
}

/** A few rounds of `iterate`, then the `shortcut`, and then all rounds. */
function firstToSettle(
  iterate: Iteration,
  shortcut: () => Float64Array | undefined,
  maxIterations: number,
): Float64Array {
  const quick = (): Float64Array | undefined => iterate(QUICK_ITERATIONS) ?? shortcut();
  const vector = (maxIterations > QUICK_ITERATIONS && quick()) || iterate(maxIterations);
  if (!vector) throw notConverged(maxIterations);
  return vector;
}

function lanczos(multiply: Multiply, size: number, report: Report): Iteration {
  return (maxIterations) =>
    size === 0
      ? ones(0)
      : settledEigenpair(multiply, ones(size), { tol: TOLERANCE, maxIterations }, report)?.vector;
}

/** Bonacich (1972), with a largest score of 1. With `"in"` a node draws on its predecessors. */
export function eigenvectorCentrality(
  network: Network,
  direction: Direction,
  { weights, maxIterations }: EigenSettings,
  report: Report,
): Float64Array {
  const { nodeCount } = network;
  const { multiply, entries } = adjacencyMatrix(network, direction, weights);
  if (direction === "all" || !network.directed || network.from.length === 0) {
    const shortcut = (): Float64Array | undefined => perronVector(entries(), ones(nodeCount));
    const iterate = lanczos(multiply, nodeCount, report);
    return scaleToUnitMax(firstToSettle(iterate, shortcut, maxIterations));
  }
  const matrix = entries();
  if (topologicalOrder(arcsOf(matrix))) {
    const found = "the graph has no cycle, so every directed score would be 0";
    throw new GraphError("unsuitableGraph", `${found}. Ignore direction, or use getPagerank.`);
  }
  let start = ones(nodeCount);
  const iterate: Iteration = (rounds) =>
    powerIteration(multiply, start, { tol: TOLERANCE, maxIterations: rounds }, report);
  const shortcut = (): Float64Array | undefined => {
    start = dominantComponents(matrix, (component) => spectralRadius(component, maxIterations));
    return perronVector(matrix, start);
  };
  return scaleToUnitMax(firstToSettle(iterate, shortcut, maxIterations));
}

/** Of the matrix of a strong component. */
function spectralRadius(matrix: SparseEntries, maxIterations: number): number {
  const multiply = productOf(matrix);
  const start = ones(matrix.size);
  const vector = firstToSettle(
    (rounds) => powerIteration(multiply, start, { tol: TOLERANCE, maxIterations: rounds }),
    () => perronVector(matrix, start),
    maxIterations,
  );
  const image = new Float64Array(matrix.size);
  multiply(vector, image);
  return sum(image) / sum(vector);
}

/** Kleinberg's (1999) authorities (`"in"`) or hubs (`"out"`), with a largest score of 1. */
export function hitsScores(
  network: Network,
  direction: "in" | "out",
  { weights, maxIterations }: EigenSettings,
  report: Report,
): Float64Array {
  const { nodeCount } = network;
  const transposed = adjacencyMatrix(network, direction === "in" ? "out" : "in", weights);
  const adjacency = adjacencyMatrix(network, direction, weights);
  const between = new Float64Array(nodeCount);
  const multiply: Multiply = (vector, product) => {
    transposed.multiply(vector, between);
    adjacency.multiply(between, product);
  };
  // The leading eigenvector of A Aᵀ is the first half of that of [0 A; Aᵀ 0].
  const shortcut = (): Float64Array | undefined => {
    const { rows, columns, values } = adjacency.entries();
    const corner = {
      size: 2 * nodeCount,
      rows,
      columns: columns.map((at) => at + nodeCount),
      values,
    };
    const start = new Float64Array(2 * nodeCount).fill(1, 0, nodeCount);
    return perronVector(plusTranspose(corner), start)?.subarray(0, nodeCount);
  };
  const iterate = lanczos(multiply, nodeCount, report);
  return scaleToUnitMax(firstToSettle(iterate, shortcut, maxIterations));
}
