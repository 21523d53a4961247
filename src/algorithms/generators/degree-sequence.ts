import { Heap } from "../../numeric/heap.js";
import { sum } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { checkGraphSize } from "../../support/limits.js";
import { counted } from "../../support/messages.js";

/**
 * A simple graph with these degrees, which are out-degrees if there are `inDegrees`. Each node in
 * turn joins those that still need the most edges (Havel 1955 and Hakimi 1962; with direction,
 * Kleitman and Wang 1973), which succeeds whenever there is such a graph.
 */
export function withDegrees(degrees: readonly number[], inDegrees?: readonly number[]): Network {
  const nodeCount = degrees.length;
  const edgeCount = edgeCountOf(degrees, inDegrees);
  checkGraphSize(nodeCount, edgeCount);
  const sending = Float64Array.from(degrees);
  const receiving = inDegrees ? Float64Array.from(inDegrees) : sending;
  const neediest = new Heap(nodeCount);
  const enqueue = (node: number): void => {
    if (receiving[node] > 0) neediest.set(node, -(receiving[node] * nodeCount + sending[node]));
  };
  for (let node = 0; node < nodeCount; node++) enqueue(node);
  const from = new Int32Array(edgeCount);
  const to = new Int32Array(edgeCount);
  for (let node = 0, edge = 0; node < nodeCount; node++) {
    neediest.remove(node);
    if (sending[node] > neediest.size) {
      const found = "no graph without loops and parallel edges has these degrees";
      throw new GraphError("invalidArgument", `${found}. Lower the largest, or add nodes.`);
    }
    const first = edge;
    for (; sending[node] > 0; sending[node]--) {
      from[edge] = node;
      to[edge] = neediest.pop();
      receiving[to[edge++]]--;
    }
    for (let at = first; at < edge; at++) enqueue(to[at]);
    enqueue(node);
  }
  return { directed: inDegrees !== undefined, nodeCount, from, to };
}

function edgeCountOf(degrees: readonly number[], inDegrees?: readonly number[]): number {
  const total = sum(degrees);
  if (inDegrees === undefined) {
    if (total % 2 === 0) return total / 2;
    const found = `the degrees add up to ${total}, and an edge has two ends`;
    throw new GraphError("invalidArgument", `${found}. Make the sum even.`);
  }
  if (inDegrees.length !== degrees.length) {
    const values = counted(inDegrees.length, "value");
    const found = `inDegrees has ${values} for ${counted(degrees.length, "node")}`;
    throw new GraphError("wrongLength", `${found}. Give one for each.`);
  }
  if (sum(inDegrees) === total) return total;
  const found = `the degrees add up to ${total}, and inDegrees to ${sum(inDegrees)}`;
  throw new GraphError("invalidArgument", `${found}. Make the sums equal.`);
}
