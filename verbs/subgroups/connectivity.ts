import { cutPoints } from "../../src/algorithms/cohesion/articulation-points.js";
import { edgeConnectivity, nodeConnectivity } from "../../src/algorithms/cohesion/connectivity.js";
import { Flow } from "../../src/algorithms/cohesion/max-flow.js";
import type { ProgressOptions } from "../../src/platform/progress.js";
import { idsAt, positionOf } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { hasValues, numbersOf, weightsAttr } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import { readOptions } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { runOnNetwork } from "../graph/measure-options.js";
import type { NodeName } from "../graph/types.js";

export interface MinCutOptions {
  /**
   * The edge attribute with the capacities: `capacity` by default, if there is one; `false` for
   * none.
   */
  capacityAttr?: string | false;
}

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

/**
 * The fewest nodes whose removal leaves the graph not (strongly) connected: 0 if it is not
 * connected, and n − 1 if it is complete. Loops, repeats and weights are ignored.
 * @example friends.getCohesion()
 */
export function getCohesion(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "cohesion", options, nodeConnectivity);
}

/**
 * The fewest edges whose removal leaves the graph not (strongly) connected: 0 if it is not
 * connected, or has one node. Parallel edges all count; loops and weights are ignored.
 * @example friends.getAdhesion()
 */
export function getAdhesion(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "adhesion", options, edgeConnectivity);
}

/**
 * The least capacity of edges whose removal leaves no path from one node to another, which is also
 * the largest flow between them. Without a `capacity` each edge has 1. Parallel edges add up.
 * @example graph.getMinCutBetween("Ada", "Di", { capacityAttr: "hours" })
 */
export function getMinCutBetween(
  this: Graph,
  from: NodeName,
  to: NodeName,
  options?: MinCutOptions,
): number {
  const record = recordOf(this);
  const { capacityAttr = hasValues(record.edges, "capacity") && "capacity" } = readOptions(
    options,
    {
      capacityAttr: weightsAttr,
    },
  );
  const source = positionOf(record.nodes, from);
  const sink = positionOf(record.nodes, to);
  if (source === sink) {
    throw new GraphError("invalidArgument", `both ends are node ${show(from)}. Name two nodes.`);
  }
  const wayOut = "Mend it with setEdgeAttrs, or pass capacityAttr: false.";
  const capacities =
    capacityAttr === false ? undefined : numbersOf(record.edges, capacityAttr, wayOut, 0);
  return new Flow(networkOf(record), capacities).between(source, sink);
}
