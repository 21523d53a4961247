import type { Partition } from "../../numeric/partition.js";
import type { Network } from "../../record/network.js";
import { distinctNeighbors, rowOf } from "../structure/neighbors.js";
import { forEachTriangle } from "../structure/triangles.js";
import { forEachTie, tieRows } from "./tie-rows.js";

export type Role = "coordinator" | "consultant" | "representative" | "gatekeeper" | "liaison";

/** Which ways a tie runs, seen from the tail of its arc. */
const FORWARD = 1;
const BACKWARD = 2;

/**
 * Gould and Fernandez (1989), "Structures of mediation": each node's paths a → v → b without a → b,
 * by role. All two-paths are counted from the sizes of the groups around a node, and then those
 * that return or have a shortcut are taken away.
 */
export function brokerage(network: Network, partition: Partition): Record<Role, Float64Array> {
  const { groups } = partition;
  const roles = twoPathsByRole(network, partition);
  const discount = (source: number, broker: number, target: number): void => {
    const own = groups[broker];
    const first = groups[source];
    const last = groups[target];
    if (first === own) (last === own ? roles.coordinator : roles.representative)[broker]--;
    else if (last === own) roles.gatekeeper[broker]--;
    else (first === last ? roles.consultant : roles.liaison)[broker]--;
  };
  const rows = tieRows(network);
  const ways = new Uint8Array(rows.neighbors.length);
  rows.arcOfEdge.forEach((arc, edge) => {
    if (arc < 0) return;
    const way = rows.neighbors[arc] === network.to[edge] ? FORWARD : BACKWARD;
    ways[arc] |= network.directed ? way : FORWARD | BACKWARD;
  });
  forEachTie(rows, (tail, head, arc) => {
    if (ways[arc] !== (FORWARD | BACKWARD)) return;
    discount(tail, head, tail);
    discount(head, tail, head);
  });
  forEachTriangle(rows, (a, abArc, acArc, bcArc) => {
    const b = rows.neighbors[abArc];
    const c = rows.neighbors[acArc];
    const ab = ways[abArc];
    const ac = ways[acArc];
    const bc = ways[bcArc];
    if (ab & FORWARD && bc & FORWARD && ac & FORWARD) discount(a, b, c);
    if (ac & FORWARD && bc & BACKWARD && ab & FORWARD) discount(a, c, b);
    if (ab & BACKWARD && ac & FORWARD && bc & FORWARD) discount(b, a, c);
    if (bc & FORWARD && ac & BACKWARD && ab & BACKWARD) discount(b, c, a);
    if (ac & BACKWARD && ab & FORWARD && bc & BACKWARD) discount(c, a, b);
    if (bc & BACKWARD && ab & BACKWARD && ac & BACKWARD) discount(c, b, a);
  });
  return roles;
}

function twoPathsByRole(network: Network, partition: Partition): Record<Role, Float64Array> {
  const { groups } = partition;
  const [coordinator, consultant, representative, gatekeeper, liaison] = Array.from(
    { length: 5 },
    () => new Float64Array(network.nodeCount),
  );
  const entering = distinctNeighbors(network, "in");
  const leaving = network.directed ? distinctNeighbors(network, "out") : entering;
  const sourceCounts = new Int32Array(partition.count);
  for (let node = 0; node < network.nodeCount; node++) {
    const sources = rowOf(entering, node);
    for (const source of sources) sourceCounts[groups[source]]++;
    const insiders = sourceCounts[groups[node]];
    for (const target of rowOf(leaving, node)) {
      if (groups[target] === groups[node]) {
        coordinator[node] += insiders;
        gatekeeper[node] += sources.length - insiders;
      } else {
        representative[node] += insiders;
        consultant[node] += sourceCounts[groups[target]];
        liaison[node] += sources.length - insiders - sourceCounts[groups[target]];
      }
    }
    for (const source of sources) sourceCounts[groups[source]] = 0;
  }
  return { coordinator, consultant, representative, gatekeeper, liaison };
}
