import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { leadingEigenpair, type Multiply } from "../../numeric/lanczos.js";
import { type Partition, partitionOf } from "../../numeric/partition.js";
import { dot, largest, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { Random } from "../../support/random.js";
import { sparseMatrix } from "../structure/sparse-matrix.js";
import { type ModularityGraph, splitDisconnected } from "./modularity-graph.js";

const ITERATION = { tol: 1e-12, maxIterations: 100_000 };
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
  const multiply = modularityMatrix(graph, nodes, places);
  const random = new Random(1);
  const start = new Float64Array(nodes.length).map(() => random.float() - 0.5);
  const minScale =
    largest(
      Float64Array.from(nodes, (node) => graph.outStrengths[node] + graph.inStrengths[node]),
    ) / 100;
  const { vector } = leadingEigenpair(multiply, start, { ...ITERATION, minScale });
  const firstSign = Math.sign(vector.find((entry) => Math.abs(entry) > ZERO_TOLERANCE)!);
  const signs = vector.map((entry) => (entry * firstSign < -ZERO_TOLERANCE ? -1 : 1));
  multiply(signs, vector);
  return signs.includes(-1) && dot(signs, vector) > MIN_GAIN * graph.totalWeight
    ? signs
    : undefined;
}

/** The matrix of a group, whose diagonal is lowered until each row sums to 0. */
function modularityMatrix(graph: ModularityGraph, nodes: Int32Array, places: Int32Array): Multiply {
  const adjacency = inducedAdjacency(graph, nodes, places);
  const outStrengths = Float64Array.from(nodes, (node) => graph.outStrengths[node]);
  const inStrengths = Float64Array.from(nodes, (node) => graph.inStrengths[node]);
  const scaledOutTotal = sum(outStrengths) * graph.resolutionOverWeight;
  const scaledInTotal = sum(inStrengths) * graph.resolutionOverWeight;
  const rowSums = new Float64Array(nodes.length);
  adjacency(new Float64Array(nodes.length).fill(1), rowSums);
  rowSums.forEach(
    (_, at) => (rowSums[at] -= outStrengths[at] * scaledInTotal + inStrengths[at] * scaledOutTotal),
  );
  return (vector, product) => {
    adjacency(vector, product);
    const outProjection = dot(outStrengths, vector) * graph.resolutionOverWeight;
    const inProjection = dot(inStrengths, vector) * graph.resolutionOverWeight;
    for (let at = 0; at < vector.length; at++) {
      product[at] -=
        outStrengths[at] * inProjection +
        inStrengths[at] * outProjection +
        rowSums[at] * vector[at];
    }
  };
}

/** `places` is all -1 before and after. */
function inducedAdjacency(graph: ModularityGraph, nodes: Int32Array, places: Int32Array): Multiply {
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
  return sparseMatrix(rows, new Float64Array(weights));
}
