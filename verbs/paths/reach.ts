// What a node reaches. These verbs cost what they visit, also just after an edit.
import { reachedFrom, reaches, stepping } from "../../selections/neighborhood.js";
import { reversed } from "../../src/algorithms/structure/neighbors.js";
import { edgesToCheck, endOf } from "../../src/record/incidence.js";
import { idOf } from "../../src/record/lookup.js";
import type { Direction } from "../../src/record/network.js";
import { optional, readOptions, stepLimit } from "../../src/support/options.js";
import { idsFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph, SelectionState } from "../graph/graph.js";
import {
  allByDefault,
  type AllDirectionOptions,
  outByDefault,
  type OutDirectionOptions,
} from "../graph/measure-options.js";
import type { NodeName, Nodes, Selected } from "../graph/types.js";

/**
 * Whether a path leads from one node to another. Every node reaches itself.
 * @example graph.isReachable("Ada", "Flo")
 */
export function isReachable(
  this: Graph,
  from: NodeName,
  to: NodeName,
  options?: OutDirectionOptions,
): boolean {
  const record = recordOf(this);
  const { direction } = readOptions(options, { direction: outByDefault });
  return reaches(
    idOf(record.nodes, from),
    idOf(record.nodes, to),
    stepping(record, direction),
    stepping(record, reversed(direction)),
  );
}

export interface ReachOptions {
  /** The most edges between a given node and one that is reached: no limit by default. */
  maxSteps?: number;
}

function reached(graph: Graph, direction: Direction, nodes: unknown, options: unknown): number[] {
  const { maxSteps } = readOptions(options, { maxSteps: optional(stepLimit, Infinity) });
  return reachedFrom(idsFrom(graph, "node", nodes), maxSteps, stepping(recordOf(graph), direction));
}

/**
 * The IDs of the nodes that some nodes lead to, nearest first, without the given nodes. An
 * undirected edge leads both ways.
 * @example graph.getDescendants("Ada", { maxSteps: 2 })
 */
export function getDescendants<G extends Graph>(
  this: G,
  nodes: Nodes<G>,
  options?: ReachOptions,
): number[] {
  return reached(this, "out", nodes, options);
}

/**
 * Like `getDescendants`, for the nodes that lead to the given ones.
 * @example graph.getAncestors(["Di", "Ed"], { maxSteps: 1 })
 */
export function getAncestors<G extends Graph>(
  this: G,
  nodes: Nodes<G>,
  options?: ReachOptions,
): number[] {
  return reached(this, "in", nodes, options);
}

export interface EgoGraphOptions extends AllDirectionOptions {
  /** The most edges between the node and another that is kept: 1 by default. */
  order?: number;
}

/**
 * The graph of a node, those near it, and all edges among them. Nodes and edges keep their IDs and
 * attributes, and the selection is cleared.
 * @example friends.getEgoGraph("Ada", { order: 2 })
 */
export function getEgoGraph<G extends Graph>(
  this: G,
  node: NodeName,
  options?: EgoGraphOptions,
): Selected<G, SelectionState> {
  const record = recordOf(this);
  const { order, direction } = readOptions(options, {
    order: optional(stepLimit, 1),
    direction: allByDefault,
  });
  const ego = [idOf(record.nodes, node)];
  const members = ego.concat(reachedFrom(ego, order, stepping(record, direction)));
  const nodes = members.map((id) => record.nodes.rows.slotOf(id)!);
  const isMember = new Set(members);
  const edges = [...new Set(edgesToCheck(record, members, members))].filter(
    (slot) => isMember.has(endOf(record, "from", slot)) && isMember.has(endOf(record, "to", slot)),
  );
  return commit(this, "getEgoGraph", {
    nodes: record.nodes.keep(nodes.sort((a, b) => a - b)),
    edges: record.edges.keep(edges.sort((a, b) => a - b)),
    selection: undefined,
  });
}
