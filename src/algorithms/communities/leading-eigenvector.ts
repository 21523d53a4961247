import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import { leadingEigenpair, type Multiply } from "../../numeric/lanczos.js";
import { type Partition, partitionOf } from "../../numeric/partition.js";
import { dot, largest, sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import { Random } from "../../support/random.js";
import { sparseMatrix } from "../structure/sparse-matrix.js";
import { connectedPieces, type Ties } from "./modularity-graph.js";

const ITERATION = { tol: 1e-12, maxIterations: 100_000 };
/** An entry of the unit eigenvector that is nearer to 0 has no sign to speak of. */
const NO_SIGN = 1e-10;
const LEAST_GAIN = 1e-12;

/**
 * Splits each component by the signs of the leading eigenvector of its modularity matrix, and the
 * halves in turn while modularity rises (Newman 2006, "Finding community structure in networks
 * using the eigenvectors of matrices").
 */
export function leadingEigenvector(ties: Ties, report: Report): Partition {
  const labels = new Int32Array(ties.nodeCount);
  const places = new Int32Array(ties.nodeCount).fill(-1);
  const waiting = componentsOf(ties);
  let settled = 0;
  for (let nodes = waiting.pop(); nodes; nodes = waiting.pop()) {
    const signs = nodes.length > 1 ? bestSplit(ties, nodes, places) : undefined;
    if (signs) {
      waiting.push(...[1, -1].map((sign) => nodes.filter((_, at) => signs[at] === sign)));
    } else {
      for (const node of nodes) labels[node] = nodes[0];
      report((settled += nodes.length), ties.nodeCount);
    }
  }
  return partitionOf(labels);
}

function componentsOf(ties: Ties): Int32Array[] {
  const { count, groups } = connectedPieces(ties, new Int32Array(ties.nodeCount));
  const byGroup = groupByKey(groups, count);
  return Array.from({ length: count }, (_, group) => membersOf(byGroup, group));
}

/** Each node's side, 1 or -1, or undefined if the split gains nothing. */
function bestSplit(ties: Ties, nodes: Int32Array, places: Int32Array): Float64Array | undefined {
  const multiply = modularityMatrix(ties, nodes, places);
  const random = new Random(1);
  const start = new Float64Array(nodes.length).map(() => random.float() - 0.5);
  const leastScale =
    largest(Float64Array.from(nodes, (node) => ties.sent[node] + ties.received[node])) / 100;
  const { vector } = leadingEigenpair(multiply, start, { ...ITERATION, leastScale });
  const lead = Math.sign(vector.find((entry) => Math.abs(entry) > NO_SIGN)!);
  const signs = vector.map((entry) => (entry * lead < -NO_SIGN ? -1 : 1));
  multiply(signs, vector);
  return signs.includes(-1) && dot(signs, vector) > LEAST_GAIN * ties.total ? signs : undefined;
}

/** The matrix of a group, whose diagonal is lowered until each row sums to 0. */
function modularityMatrix(ties: Ties, nodes: Int32Array, places: Int32Array): Multiply {
  const inner = tiesAmong(ties, nodes, places);
  const sent = Float64Array.from(nodes, (node) => ties.sent[node]);
  const received = Float64Array.from(nodes, (node) => ties.received[node]);
  const [allSent, allReceived] = [sum(sent) * ties.chance, sum(received) * ties.chance];
  const rowSums = new Float64Array(nodes.length);
  inner(new Float64Array(nodes.length).fill(1), rowSums);
  rowSums.forEach((_, at) => (rowSums[at] -= sent[at] * allReceived + received[at] * allSent));
  return (vector, product) => {
    inner(vector, product);
    const bySent = dot(sent, vector) * ties.chance;
    const byReceived = dot(received, vector) * ties.chance;
    for (let at = 0; at < vector.length; at++) {
      product[at] -= sent[at] * byReceived + received[at] * bySent + rowSums[at] * vector[at];
    }
  };
}

/** `places` is all -1 before and after. */
function tiesAmong(ties: Ties, nodes: Int32Array, places: Int32Array): Multiply {
  const offsets = new Int32Array(nodes.length + 1);
  const [neighbors, weights]: number[][] = [[], []];
  nodes.forEach((node, place) => (places[node] = place));
  nodes.forEach((node, place) => {
    for (let at = ties.offsets[node]; at < ties.offsets[node + 1]; at++) {
      if (places[ties.neighbors[at]] < 0) continue;
      neighbors.push(places[ties.neighbors[at]]);
      weights.push(ties.weights[at]);
    }
    offsets[place + 1] = neighbors.length;
  });
  for (const node of nodes) places[node] = -1;
  const rows = { nodeCount: nodes.length, offsets, neighbors: new Int32Array(neighbors) };
  return sparseMatrix(rows, new Float64Array(weights));
}
