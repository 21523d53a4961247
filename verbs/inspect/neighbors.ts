import { neighborhoodOf } from "../../selections/neighborhood.js";
import {
  degreeOf,
  incidentEdges,
  neighborsOf,
  otherEnd,
  storedEdges,
} from "../../src/record/incidence.js";
import { idOf, nodeNames, slotOf } from "../../src/record/lookup.js";
import { direction } from "../../src/record/network.js";
import { GraphError } from "../../src/support/errors.js";
import { show } from "../../src/support/messages.js";
import {
  invalid,
  listOf,
  nonNegative,
  optional,
  type Reader,
  readOptions,
} from "../../src/support/options.js";
import { compareValues } from "../../src/table/values.js";
import { idsFrom, slotsFrom } from "../graph/arguments.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { AllDirectionOptions } from "../graph/measure-options.js";
import type { NodeAttr, NodeName, Nodes, StoredEdge, StoredNode } from "../graph/types.js";

const sorted = (ids: Iterable<number>): number[] => [...new Set(ids)].sort((a, b) => a - b);

/**
 * One node's row.
 * @example graph.getNode("Ada").age
 */
export function getNode<G extends Graph>(this: G, node: NodeName): StoredNode<G> {
  const { nodes } = recordOf(this);
  return nodes.row(slotOf(nodes, node)) as StoredNode<G>;
}

/**
 * One edge's row.
 * @example graph.getEdge(1).hours
 */
export function getEdge<G extends Graph>(this: G, id: number): StoredEdge<G> {
  const { edges } = recordOf(this);
  return edges.row(slotOf(edges, id)) as StoredEdge<G>;
}

/**
 * The labels of some nodes, in the order given, or of all. A node without one shows its ID.
 * @example graph.getLabels(graph.getSuccessors("Cy"))
 */
export function getLabels<G extends Graph>(this: G, nodes?: Nodes<G>): string[] {
  const slots = nodes === undefined ? nodes : slotsFrom(this, "node", nodes);
  return nodeNames(recordOf(this).nodes, slots);
}

const DIRECTION_OPTIONS = { direction: optional(direction, "all") };

/**
 * The number of edges at one node. A loop both leaves and enters it, and so counts twice.
 * @example graph.getDegree("Ada", { direction: "in" })
 */
export function getDegree(this: Graph, node: NodeName, options?: AllDirectionOptions): number {
  const record = recordOf(this);
  const read = readOptions(options, DIRECTION_OPTIONS);
  return degreeOf(record, idOf(record.nodes, node), read.direction);
}

/**
 * The IDs of the edges at one node, each once and in table order.
 * @example graph.getIncidentEdges("Cy", { direction: "out" })
 */
export function getIncidentEdges(
  this: Graph,
  node: NodeName,
  options?: AllDirectionOptions,
): number[] {
  const record = recordOf(this);
  const read = readOptions(options, DIRECTION_OPTIONS);
  return record.edges.ids(incidentEdges(record, idOf(record.nodes, node), read.direction));
}

function farEnds(graph: Graph, node: NodeName, way: "in" | "out"): number[] {
  const record = recordOf(graph);
  const id = idOf(record.nodes, node);
  return sorted(storedEdges(record, id, way).map((slot) => otherEnd(record, slot, id)));
}

/**
 * The IDs of the nodes that a node points to: the `to` of each edge whose `from` it is.
 * @example graph.getSuccessors("Cy")
 */
export function getSuccessors(this: Graph, node: NodeName): number[] {
  return farEnds(this, node, "out");
}

/**
 * The IDs of the nodes that point to a node: the `from` of each edge whose `to` it is.
 * @example graph.getPredecessors("Ada")
 */
export function getPredecessors(this: Graph, node: NodeName): number[] {
  return farEnds(this, node, "in");
}

/**
 * The IDs of the nodes that share an edge with any of some nodes.
 * @example graph.getNbrs(["Ada", "Ed"])
 */
export function getNbrs<G extends Graph>(this: G, nodes: Nodes<G>): number[] {
  return sorted(
    idsFrom(this, "node", nodes).flatMap((id) => neighborsOf(recordOf(this), id, "all")),
  );
}

/**
 * The IDs of the nodes that share an edge with each of some nodes.
 * @example graph.getCommonNbrs(["Ada", "Di"])
 */
export function getCommonNbrs<G extends Graph>(this: G, nodes: Nodes<G>): number[] {
  const sets = idsFrom(this, "node", nodes).map(
    (id) => new Set(neighborsOf(recordOf(this), id, "all")),
  );
  return sorted(sets[0] ?? []).filter((id) => sets.every((set) => set.has(id)));
}

/**
 * The IDs of the other nodes that share no edge with a node.
 * @example graph.getNonNbrs("Ada")
 */
export function getNonNbrs(this: Graph, node: NodeName): number[] {
  const record = recordOf(this);
  const near = new Set(neighborhoodOf(record, idOf(record.nodes, node), 1));
  return sorted(record.nodes.ids().filter((id) => !near.has(id)));
}

/**
 * The IDs of the other nodes in a node's component, direction aside.
 * @example graph.getAllConnectedNodes("Ada")
 */
export function getAllConnectedNodes(this: Graph, node: NodeName): number[] {
  const record = recordOf(this);
  return sorted(neighborhoodOf(record, idOf(record.nodes, node), Infinity).slice(1));
}

type Tolerance = number | readonly [below: number, above: number];

export interface GetSimilarNbrsOptions {
  /** How far below and above the node's own number a similar one may lie. */
  tolAbs?: Tolerance;
  /** The same, in percent of the node's own number. */
  tolPct?: Tolerance;
}

const tolerance: Reader<[number, number]> = (value, name) => {
  const bounds = listOf(nonNegative)(value, name);
  if (bounds.length === 1 || bounds.length === 2) return [bounds[0], bounds.at(-1)!];
  throw invalid(name, "a number, or [below, above]", value);
};

/**
 * The IDs of the nodes that can be reached from a node through others with a like value of an
 * attribute: an equal one, or one within a tolerance. Direction is ignored.
 * @example graph.getSimilarNbrs("Ada", "age", { tolAbs: [7, 5] })
 */
export function getSimilarNbrs<G extends Graph>(
  this: G,
  node: NodeName,
  nodeAttr: NodeAttr<G>,
  options?: GetSimilarNbrsOptions,
): number[] {
  const record = recordOf(this);
  const { tolAbs, tolPct } = readOptions(options, {
    tolAbs: optional(tolerance),
    tolPct: optional(tolerance),
  });
  if (tolAbs && tolPct) throw invalid("tolPct", "left out beside tolAbs", tolPct);
  const valueAt = (name: NodeName): unknown =>
    record.nodes.values(nodeAttr, [slotOf(record.nodes, name)])[0];
  const own = valueAt(node);
  if (own === undefined) return [];
  const isSimilar = similarityTest(
    own,
    tolAbs ?? tolPct?.map((percent) => (Math.abs(Number(own)) * percent) / 100),
  );
  return sorted(
    neighborhoodOf(record, idOf(record.nodes, node), Infinity, (id) =>
      isSimilar(valueAt(id)),
    ).slice(1),
  );
}

function similarityTest(
  own: unknown,
  within: readonly number[] | undefined,
): (value: unknown) => boolean {
  if (within === undefined) return (value) => compareValues(own, value) === 0;
  if (typeof own !== "number") {
    throw new GraphError(
      "invalidValue",
      `the node's value ${show(own)} is no number. Leave out the tolerance.`,
    );
  }
  return (value) =>
    typeof value === "number" && value >= own - within[0] && value <= own + within[1];
}
