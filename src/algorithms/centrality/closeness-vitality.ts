import { groupByKey, membersOf, placesInGroups } from "../../numeric/counting-sort.js";
import { sum } from "../../numeric/vectors.js";
import type { Report } from "../../platform/progress.js";
import type { Network } from "../../record/network.js";
import { distanceSums } from "../paths/distance-sums.js";
import { searchRows } from "../paths/shortest-paths.js";
import { weakComponents } from "../structure/components.js";

/** How far the sum of all finite distances, direction ignored, drops without each node. */
export function closenessVitality(
  network: Network,
  lengths: Float64Array | undefined,
  report: Report,
): Float64Array {
  const { count, groups } = weakComponents(network);
  const nodes = groupByKey(groups, count);
  const places = placesInGroups(nodes);
  const edges = groupByKey(
    network.from.map((node) => groups[node]),
    count,
  );
  const drops = new Float64Array(network.nodeCount);
  for (let group = 0, done = 0; group < count; group++) {
    const members = membersOf(nodes, group);
    const own = membersOf(edges, group);
    const component = {
      directed: false,
      nodeCount: members.length,
      from: own.map((edge) => places[network.from[edge]]),
      to: own.map((edge) => places[network.to[edge]]),
    };
    const ownLengths = lengths && Float64Array.from(own, (edge) => lengths[edge]);
    const whole = totalDistance(component, ownLengths);
    members.forEach((node, place) => {
      drops[node] = whole - totalDistance(isolating(component, place), ownLengths);
      report(++done, network.nodeCount);
    });
  }
  return drops;
}

function totalDistance(network: Network, lengths: Float64Array | undefined): number {
  return sum(distanceSums(searchRows(network, "all", lengths)).totals);
}

/** The node's edges turn into loops, so that all other edges keep their places and lengths. */
function isolating(network: Network, node: number): Network {
  const from = network.from.map((tail, edge) => (network.to[edge] === node ? node : tail));
  const to = network.to.map((head, edge) => (network.from[edge] === node ? node : head));
  return { ...network, from, to };
}
