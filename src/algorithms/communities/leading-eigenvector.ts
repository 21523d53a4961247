import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { leadingVectorWithTerms } from "../../numeric/eigen/inverse-iteration.js";
import { leadingEigenpair, type Multiply, settledEigenpair } from "../../numeric/eigen/lanczos.js";
import { identity, type Partition, partitionOf } from "../../numeric/partition.js";
import { addEntries } from "../../numeric/sparse-entries.js";
import { dot, largest, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Neighbors } from "../../record/network.js";
import { Random } from "../../support/random.js";
import { entriesOf, sparseMatrix } from "../structure/sparse-matrix.js";
import { type ModularityGraph, splitDisconnected } from "./modularity-graph.js";

const ITERATION = { tol: 1e-12, maxIterations: 100_000 };
/** A larger group may be long and thin, so that products alone take a round for each node. */
const MAX_SMALL_GROUP = 1000;
const QUICK_ITERATIONS = 300;
/** An entry of the unit eigenvector that is nearer to 0 has no sign to speak of. */
const ZERO_TOLERANCE = 1e-10;
const MIN_GAIN = 1e-12;

/**
 * Splits each component by the signs of the leading eigenvector of its modularity matrix, and the
 * halves in turn while modularity rises (Newman 2006, "Finding community structure in networks
 * using the eigenvectors of matrices").
 */
export function leadingEigenvector(graph: ModularityGraph, report: Report): Partition {
  const labels = new Int32Array(graph.nodeCount);
  const places = new Int32Array(graph.nodeCount).fill(-1);
  const unsplit = componentsOf(graph);
  let settled = 0;
  for (let nodes = unsplit.pop(); nodes; nodes = unsplit.pop()) {
    const signs = nodes.length > 1 ? bestSplit(graph, nodes, places) : undefined;
    if (signs) {
      unsplit.push(...[1, -1].map((sign) => nodes.filter((_, at) => signs[at] === sign)));
    } else {
      for (const node of nodes) labels[node] = nodes[0];
      report((settled += nodes.length), graph.nodeCount);
    }
  }
  return partitionOf(labels);
}

function componentsOf(graph: ModularityGraph): Int32Array[] {
  const { count, groups } = splitDisconnected(graph, new Int32Array(graph.nodeCount));
  const byGroup = groupByKey(groups, count);
  return Array.from({ length: count }, (_, group) => membersOf(byGroup, group));
}

/** Each node's side, 1 or -1, or undefined if the split gains nothing. */
function bestSplit(
  graph: ModularityGraph,
  nodes: Int32Array,
  places: Int32Array,
): Float64Array | undefined {
  const matrix = modularityMatrix(graph, nodes, places);
  const multiply = productWith(matrix);
  const vector = leadingVector(matrix, multiply);
  const firstSign = Math.sign(vector.find((entry) => Math.abs(entry) > ZERO_TOLERANCE)!);
  const signs = vector.map((entry) => (entry * firstSign < -ZERO_TOLERANCE ? -1 : 1));
  multiply(signs, vector);
  return signs.includes(-1) && dot(signs, vector) > MIN_GAIN * graph.totalWeight
    ? signs
    : undefined;
}

/** A − γ/m · (out inᵀ + in outᵀ) within a group, less a diagonal that makes each row sum to 0. */
interface ModularityMatrix extends Adjacency {
  readonly outStrengths: Float64Array;
  readonly inStrengths: Float64Array;
  readonly resolutionOverWeight: number;
  readonly rowSums: Float64Array;
}

interface Adjacency {
  readonly rows: Neighbors;
  readonly weights: Float64Array;
}

function leadingVector(matrix: ModularityMatrix, multiply: Multiply): Float64Array {
  const { outStrengths, inStrengths } = matrix;
  const random = new Random(1);
  const start = outStrengths.map(() => random.float() - 0.5);
  const minScale = largest(outStrengths.map((out, at) => out + inStrengths[at])) / 100;
  const quick = (): Float64Array | undefined =>
    settledEigenpair(multiply, start, { ...ITERATION, minScale, maxIterations: QUICK_ITERATIONS })
      ?.vector ?? byElimination(matrix, start);
  const found = start.length > MAX_SMALL_GROUP ? quick() : undefined;
  return found ?? leadingEigenpair(multiply, start, { ...ITERATION, minScale }).vector;
}

/** out inᵀ + in outᵀ is half of (out + in)(out + in)ᵀ − (out − in)(out − in)ᵀ. */
function byElimination(matrix: ModularityMatrix, start: Float64Array): Float64Array | undefined {
  const { outStrengths, inStrengths, resolutionOverWeight, rowSums } = matrix;
  const nodes = identity(start.length);
  const diagonal = {
    size: nodes.length,
    rows: nodes,
    columns: nodes,
    values: rowSums.map((total) => -total),
  };
  const sparse = addEntries(entriesOf(matrix.rows, matrix.weights), diagonal);
  const terms = [1, -1].map((sign) => ({
    factor: (-sign * resolutionOverWeight) / 2,
    vector: outStrengths.map((out, at) => out + sign * inStrengths[at]),
  }));
  return leadingVectorWithTerms(sparse, terms, start, ITERATION.maxIterations);
}

function modularityMatrix(
  graph: ModularityGraph,
  nodes: Int32Array,
  places: Int32Array,
): ModularityMatrix {
  const { resolutionOverWeight } = graph;
  const { rows, weights } = inducedAdjacency(graph, nodes, places);
  const outStrengths = Float64Array.from(nodes, (node) => graph.outStrengths[node]);
  const inStrengths = Float64Array.from(nodes, (node) => graph.inStrengths[node]);
  const scaledOutTotal = sum(outStrengths) * resolutionOverWeight;
  const scaledInTotal = sum(inStrengths) * resolutionOverWeight;
  const rowSums = new Float64Array(nodes.length);
  sparseMatrix(rows, weights)(new Float64Array(nodes.length).fill(1), rowSums);
  rowSums.forEach(
    (_, at) => (rowSums[at] -= outStrengths[at] * scaledInTotal + inStrengths[at] * scaledOutTotal),
  );
  return { rows, weights, outStrengths, inStrengths, resolutionOverWeight, rowSums };
}

function productWith(matrix: ModularityMatrix): Multiply {
  const { outStrengths, inStrengths, resolutionOverWeight, rowSums } = matrix;
  const adjacency = sparseMatrix(matrix.rows, matrix.weights);
  return (vector, product) => {
    adjacency(vector, product);
    const outProjection = dot(outStrengths, vector) * resolutionOverWeight;
    const inProjection = dot(inStrengths, vector) * resolutionOverWeight;
    for (let at = 0; at < vector.length; at++) {
      product[at] -=
        outStrengths[at] * inProjection +
        inStrengths[at] * outProjection +
        rowSums[at] * vector[at];
    }
  };
}

/** `places` is all -1 before and after. */
function inducedAdjacency(
  graph: ModularityGraph,
  nodes: Int32Array,
  places: Int32Array,
): Adjacency {
  const offsets = new Int32Array(nodes.length + 1);
  const neighbors: number[] = [];
  const weights: number[] = [];
  nodes.forEach((node, place) => (places[node] = place));
  nodes.forEach((node, place) => {
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      if (places[graph.neighbors[at]] < 0) continue;
      neighbors.push(places[graph.neighbors[at]]);
      weights.push(graph.weights[at]);
    }
    offsets[place + 1] = neighbors.length;
  });
  for (const node of nodes) places[node] = -1;
  const rows = { nodeCount: nodes.length, offsets, neighbors: new Int32Array(neighbors) };
  return { rows, weights: new Float64Array(weights) };
}
