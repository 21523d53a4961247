import {
  type ComponentMode,
  componentMode,
  components,
} from "../../src/algorithms/structure/components.js";
import { groupByKey, membersOf } from "../../src/numeric/counting-sort.js";
import { groupSizes } from "../../src/numeric/partition.js";
import { largest } from "../../src/numeric/vectors.js";
import { inducedSubgraph, keepPositions } from "../../src/record/edit.js";
import { networkOf } from "../../src/record/network-cache.js";
import { range } from "../../src/support/lists.js";
import { optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { type Measure, nodeMeasure } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph, SelectionState } from "../graph/graph.js";
import type { Selected } from "../graph/types.js";

export interface ComponentOptions {
  /**
   * `"weak"`, the default, ignores direction; with `"strong"` every node must reach every other.
   */
  mode?: ComponentMode;
}

export interface ComponentGraphsOptions extends ComponentOptions {
  /** Leaves out the components with fewer nodes: 1 by default. */
  minNodes?: number;
}

const mode = optional(componentMode, "weak");

function membership<Name extends string>(
  graph: Graph,
  name: Name,
  kind: ComponentMode,
): Measure<Name> {
  const record = recordOf(graph);
  const { groups } = components(networkOf(record), kind);
  for (let node = 0; node < groups.length; node++) groups[node]++;
  return nodeMeasure(record, name, groups);
}

/**
 * Each node's weakly connected component, direction ignored. Components count from 1, in the order
 * of their first nodes.
 * @example graph.getWConnectedCmpts()
 */
export function getWConnectedCmpts(this: Graph): Measure<"wc_component"> {
  return membership(this, "wc_component", "weak");
}

/**
 * Each node's strongly connected component, in which every node has a directed path to every other.
 * Components count from 1, in the order of their first nodes.
 * @example graph.getSConnectedCmpts()
 */
export function getSConnectedCmpts(this: Graph): Measure<"sc_component"> {
  return membership(this, "sc_component", "strong");
}

/**
 * The number of weakly connected components. An isolated node is one.
 * @example graph.countWConnectedCmpts()
 */
export function countWConnectedCmpts(this: Graph): number {
  return components(networkOf(recordOf(this)), "weak").count;
}

/**
 * The number of strongly connected components. A node on no cycle is one.
 * @example graph.countSConnectedCmpts()
 */
export function countSConnectedCmpts(this: Graph): number {
  return components(networkOf(recordOf(this)), "strong").count;
}

/**
 * (components − 1) / (n − 1): 0 for a connected graph, 1 for isolates, NaN below two nodes.
 * @example graph.getComponentRatio({ mode: "strong" })
 */
export function getComponentRatio(this: Graph, options?: ComponentOptions): number {
  const network = networkOf(recordOf(this));
  const { count } = components(network, readOptions(options, { mode }).mode);
  return network.nodeCount < 2 ? NaN : (count - 1) / (network.nodeCount - 1);
}

/**
 * Keeps the component with the most nodes, or the first of several such. Nodes and edges keep their
 * IDs and attributes, and the selection is cleared.
 * @example graph.transformToLargestComponent({ mode: "strong" })
 */
export function transformToLargestComponent<G extends Graph>(
  this: G,
  options?: ComponentOptions,
): Selected<G, SelectionState> {
  const record = recordOf(this);
  const partition = components(networkOf(record), readOptions(options, { mode }).mode);
  const sizes = groupSizes(partition);
  const chosen = sizes.indexOf(largest(sizes));
  const kept = range(record.nodes.size).filter((node) => partition.groups[node] === chosen);
  const changes = { ...inducedSubgraph(record, kept), selection: undefined };
  return commit(this, "transformToLargestComponent", changes);
}

/**
 * A graph for each component, in the order of their first nodes. Nodes and edges keep their IDs and
 * attributes; an edge between two strong components is in neither.
 * @example graph.getComponentGraphs({ minNodes: 2 }).map((part) => part.countNodes())
 */
export function getComponentGraphs<G extends Graph>(
  this: G,
  options?: ComponentGraphsOptions,
): Selected<G, SelectionState>[] {
  const given = readOptions(options, { mode, minNodes: optional(wholeNumber(0), 1) });
  const record = recordOf(this);
  const network = networkOf(record);
  const { count, groups } = components(network, given.mode);
  const edgeGroups = network.from.map((tail, edge) =>
    groups[tail] === groups[network.to[edge]] ? groups[tail] : count,
  );
  const nodes = groupByKey(groups, count);
  const edges = groupByKey(edgeGroups, count + 1);
  return range(count)
    .filter((group) => membersOf(nodes, group).length >= given.minNodes)
    .map((group) =>
      commit(this, "getComponentGraphs", {
        nodes: keepPositions(record.nodes, membersOf(nodes, group)),
        edges: keepPositions(record.edges, membersOf(edges, group)),
        selection: undefined,
      }),
    );
}
