import { leadingEigenpair, type Multiply, notConverged } from "../../numeric/lanczos.js";
import { addMultiple, divide, largest } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { adjacencyOf, type Direction, type Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { topologicalOrder } from "../paths/topological-order.js";
import { sparseMatrix } from "../structure/sparse-matrix.js";
import { arcWeights } from "../structure/strength.js";

export const MAX_EIGEN_ITERATIONS = 100_000;
const TOLERANCE = 1e-13;
/** A smaller score, beside a largest of 1, is what the iteration left of a true 0. */
const ZERO_TOLERANCE = 1e-11;

/** The weights are scaled to a largest of 1, so that their unit cannot overflow anything. */
function adjacencyProduct(network: Network, way: Direction, weights?: Float64Array): Multiply {
  const rows = adjacencyOf(network, way);
  const byArc = arcWeights(rows, weights);
  return sparseMatrix(rows, divide(byArc, largest(byArc) || 1));
}

export interface EigenSettings {
  readonly weights?: Float64Array;
  readonly maxIterations: number;
}

function scaleToUnitMax(vector: Float64Array): Float64Array {
  const top = largest(vector.map(Math.abs));
  return vector.map((value) =>
    Math.abs(value) > ZERO_TOLERANCE * top ? Math.abs(value) / top : 0,
  );
}

function leadingScores(
  multiply: Multiply,
  size: number,
  maxIterations: number,
  report: Report,
): Float64Array {
  const start = new Float64Array(size).fill(1);
  const settings = { tol: TOLERANCE, maxIterations };
  return size === 0
    ? start
    : scaleToUnitMax(leadingEigenpair(multiply, start, settings, report).vector);
}

/** Bonacich (1972), with a largest score of 1. With `"in"` a node draws on its predecessors. */
export function eigenvectorCentrality(
  network: Network,
  direction: Direction,
  { weights, maxIterations }: EigenSettings,
  report: Report,
): Float64Array {
  const multiply = adjacencyProduct(network, direction, weights);
  if (direction === "all" || !network.directed || network.from.length === 0) {
    return leadingScores(multiply, network.nodeCount, maxIterations, report);
  }
  if (topologicalOrder(network)) {
    const found = "the graph has no cycle, so every directed score would be 0";
    throw new GraphError("unsuitableGraph", `${found}. Ignore direction, or use getPagerank.`);
  }
  return powerIteration(multiply, network.nodeCount, maxIterations, report);
}

/** Each step keeps a part of the old vector, or the scores would go round a cycle for ever. */
function powerIteration(
  multiply: Multiply,
  size: number,
  maxIterations: number,
  report: Report,
): Float64Array {
  let vector = new Float64Array(size).fill(1);
  let next = new Float64Array(size);
  for (let round = 0; round < maxIterations; round++) {
    multiply(vector, next);
    addMultiple(next, largest(next) / 2, vector);
    divide(next, largest(next));
    addMultiple(vector, -1, next);
    const change = largest(vector.map(Math.abs));
    if (change <= TOLERANCE && next.includes(1)) return scaleToUnitMax(next);
    report(Math.max(0, Math.log(change) / Math.log(TOLERANCE)), 1);
    [vector, next] = [next, vector];
  }
  const cause = "It cannot where one strong component leads to another that is as strong.";
  throw notConverged(
    maxIterations,
    `${cause} Ignore direction, use getPagerank, or raise maxIterations.`,
  );
}

/** Kleinberg's (1999) authorities (`"in"`) or hubs (`"out"`), with a largest score of 1. */
export function hitsScores(
  network: Network,
  direction: "in" | "out",
  { weights, maxIterations }: EigenSettings,
  report: Report,
): Float64Array {
  const transposed = adjacencyProduct(network, direction === "in" ? "out" : "in", weights);
  const adjacency = adjacencyProduct(network, direction, weights);
  const between = new Float64Array(network.nodeCount);
  const multiply: Multiply = (vector, product) => {
    transposed(vector, between);
    adjacency(between, product);
  };
  return leadingScores(multiply, network.nodeCount, maxIterations, report);
}
