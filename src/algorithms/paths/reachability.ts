import type { Report } from "../../platform/progress.js";
import { type Direction, neighborRows, type Network } from "../../record/network.js";
import { components } from "../structure/components.js";
import { PathSearch } from "./shortest-paths.js";

/** How many other nodes each node reaches. One search serves a whole strong component. */
export function reachCounts(network: Network, direction: Direction, report: Report): Float64Array {
  const { count, groups } = components(network, direction === "all" ? "weak" : "strong");
  const search = new PathSearch(neighborRows(network, direction));
  const known = new Float64Array(count).fill(-1);
  return new Float64Array(network.nodeCount).map((_, node) => {
    if (known[groups[node]] < 0) known[groups[node]] = search.from(node).length - 1;
    report(node + 1, network.nodeCount);
    return known[groups[node]];
  });
}
