import type { Network } from "../../record/network.js";
import { checkGraphSize } from "../../support/limits.js";
import { EdgeList } from "../generators/edge-list.js";
import { distinctNeighbors, rowOf } from "./neighbors.js";

/**
 * Joins the members of one mode that share a neighbour of another. The edges are between places in
 * `members`, which is in rising order. Parallel edges count once.
 */
export function project(
  network: Network,
  members: readonly number[],
  method: "count" | "bonacich",
): { edges: EdgeList; weights: number[] } {
  const rows = distinctNeighbors(network, "all");
  const places = new Int32Array(network.nodeCount).fill(-1);
  members.forEach((node, place) => (places[node] = place));
  const events = members.map((node) => rowOf(rows, node).filter((other) => places[other] < 0));
  const eventCount = network.nodeCount - members.length;
  const shared = new Int32Array(members.length);
  const edges = new EdgeList();
  const weights: number[] = [];
  events.forEach((attended, first) => {
    const partners: number[] = [];
    for (const event of attended) {
      const participants = rowOf(rows, event);
      checkGraphSize(0, (participants.length * (participants.length - 1)) / 2);
      for (const node of participants) {
        if (places[node] > first && shared[places[node]]++ === 0) partners.push(places[node]);
      }
    }
    for (const second of partners.sort((a, b) => a - b)) {
      const both = shared[second];
      const weight =
        method === "count"
          ? both
          : bonacich(both, attended.length - both, events[second].length - both, eventCount);
      shared[second] = 0;
      if (weight === 0) continue;
      edges.add(first, second);
      weights.push(weight);
    }
    checkGraphSize(0, weights.length);
  });
  return { edges, weights };
}

/**
 * Overlap, whatever the two totals (Bonacich 1972, "Technique for analyzing overlapping
 * memberships").
 */
function bonacich(both: number, firstOnly: number, secondOnly: number, eventCount: number): number {
  const agreement = Math.sqrt(both * (eventCount - both - firstOnly - secondOnly));
  const disagreement = Math.sqrt(firstOnly * secondOnly);
  return agreement + disagreement === 0 ? 0.5 : agreement / (agreement + disagreement);
}
