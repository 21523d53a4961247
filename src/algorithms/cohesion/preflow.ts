import { smallest } from "../../numeric/vectors.js";
import type { Neighbors } from "../../record/network.js";

/** A flow in which more may enter a node than leaves it. */
export interface Preflow extends Neighbors {
  /** The arc that runs the other way along each arc's edge. */
  readonly twins: Int32Array;
  /** The net flow along each arc: the negative of its twin's. */
  readonly sent: Float64Array;
  readonly excess: Float64Array;
}

const NEW = 0;
const ON_PATH = 1;
const DONE = 2;

/** Makes a preflow a flow: each node sends its excess back, after all that it feeds have. */
export function returnExcess(preflow: Preflow, source: number, sink: number): void {
  const { offsets, neighbors, sent, excess } = preflow;
  for (const node of cancelCycles(preflow).reverse()) {
    if (node === source || node === sink) continue;
    for (let at = offsets[node]; excess[node] > 0 && at < offsets[node + 1]; at++) {
      if (sent[at] >= 0) continue;
      const amount = Math.min(excess[node], -sent[at]);
      sendBack(preflow, at, amount);
      excess[node] -= amount;
      excess[neighbors[at]] += amount;
    }
  }
}

function sendBack({ sent, twins }: Preflow, arc: number, amount: number): void {
  sent[arc] += amount;
  sent[twins[arc]] = -sent[arc];
}

/** A depth-first search against the flow. It returns the nodes in topological order. */
function cancelCycles(preflow: Preflow): number[] {
  const { nodeCount, offsets, neighbors, sent } = preflow;
  const states = new Uint8Array(nodeCount);
  const nextArc = offsets.slice(0, nodeCount);
  const order: number[] = [];
  const path: number[] = [];
  for (let root = 0; root < nodeCount; root++) {
    if (states[root] === NEW) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      states[node] = ON_PATH;
      const end = offsets[node + 1];
      let at = nextArc[node];
      while (at < end && (sent[at] >= 0 || states[neighbors[at]] === DONE)) at++;
      nextArc[node] = at;
      if (at === end) {
        states[node] = DONE;
        order.push(path.pop()!);
      } else if (states[neighbors[at]] === NEW) {
        path.push(neighbors[at]);
      } else {
        const start = path.lastIndexOf(neighbors[at]);
        const emptied = cancel(
          preflow,
          path.slice(start).map((member) => nextArc[member]),
        );
        for (const member of path.splice(start + emptied + 1)) states[member] = NEW;
      }
    }
  }
  return order;
}

/** Takes the flow out of a cycle of arcs, and returns the place of the first that is then empty. */
function cancel(preflow: Preflow, cycle: readonly number[]): number {
  const amount = smallest(cycle.map((arc) => -preflow.sent[arc]));
  for (const arc of cycle) sendBack(preflow, arc, amount);
  return cycle.findIndex((arc) => preflow.sent[arc] === 0);
}
