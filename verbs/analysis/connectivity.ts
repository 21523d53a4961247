import { cutPoints } from "../../src/algorithms/cut-points.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network.js";
import { recordOf } from "../commit.js";
import type { Graph } from "../graph.js";

/**
 * The IDs of the nodes whose removal splits their component, in table order. Direction is ignored.
 * @example friends.getArticulationPoints()
 */
export function getArticulationPoints(this: Graph): number[] {
  const record = recordOf(this);
  return idsAt(record.nodes, cutPoints(networkOf(record)).nodes);
}

/**
 * The IDs of the edges whose removal splits their component, in table order. Direction is ignored,
 * so neither parallel edges nor a mutual pair are bridges.
 * @example friends.getBridges()
 */
export function getBridges(this: Graph): number[] {
  const record = recordOf(this);
  return idsAt(record.edges, cutPoints(networkOf(record)).edges);
}
