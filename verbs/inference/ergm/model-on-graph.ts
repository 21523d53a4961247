// Reads a graph and a formula into a model.
import type { Model } from "../../../src/ergm/model.js";
import { MutableGraph } from "../../../src/ergm/mutable-graph.js";
import type { Constraints, SampleSpace, TieList } from "../../../src/ergm/sample-space.js";
import { nodeNames } from "../../../src/record/lookup.js";
import { networkOf } from "../../../src/record/network-cache.js";
import { degrees } from "../../../src/record/network.js";
import { hasType } from "../../../src/record/node-types.js";
import type { GraphRecord } from "../../../src/record/record.js";
import { GraphError } from "../../../src/support/errors.js";
import { show } from "../../../src/support/messages.js";
import { readDyads } from "../relations.js";
import { readFormula } from "./formula.js";
import { NO_CONSTRAINTS } from "./options.js";

/** A model, with the graph for which it is made. */
export interface ModelOnGraph {
  readonly record: GraphRecord;
  readonly model: Model;
  /** The graph's edges, without any at a missing dyad. */
  readonly edges: TieList;
}

interface ModelSettings {
  readonly bipartite: string | undefined;
  readonly constraints?: Constraints;
  readonly missingDyads?: readonly unknown[];
}

export function readModel(
  record: GraphRecord,
  formula: unknown,
  given: ModelSettings,
): ModelOnGraph {
  const { bipartite, constraints = NO_CONSTRAINTS, missingDyads = [] } = given;
  const modes = bipartite === undefined ? undefined : modesOf(record, bipartite);
  const space = { directed: record.directed, nodeCount: record.nodes.size, modes };
  const missing = new MutableGraph(
    space,
    readDyads(record, missingDyads, "each missing dyad", modes),
  );
  const edges = observedTies(record, space, missing).toEdges();
  const model = {
    space,
    terms: readFormula(record, space, formula),
    constraints,
    missing: missing.toEdges(),
  };
  checkConstraints({ record, model, edges });
  return { record, model, edges };
}

function modesOf(record: GraphRecord, type: string): Uint8Array {
  if (record.directed) {
    const wayOut = "Call transformToUndirected first.";
    throw new GraphError(
      "unsuitableGraph",
      `a two-mode model needs an undirected graph. ${wayOut}`,
    );
  }
  return Uint8Array.from(hasType(record, type), (isFirst) => (isFirst ? 1 : 2));
}

function observedTies(
  record: GraphRecord,
  space: SampleSpace,
  missing: MutableGraph,
): MutableGraph {
  const { from, to } = networkOf(record);
  const ties = new MutableGraph(space);
  const refuse = (edge: number, fault: string): never => {
    throw new GraphError("unsuitableGraph", `edge ${record.edges.ids()[edge]} ${fault}`);
  };
  const simplify = "and an ERGM needs a simple graph. Call transformToSimpleGraph first.";
  from.forEach((tail, edge) => {
    const head = to[edge];
    if (tail === head) refuse(edge, `is a loop, ${simplify}`);
    if (ties.has(tail, head)) refuse(edge, `repeats another, ${simplify}`);
    if (space.modes && space.modes[tail] === space.modes[head]) {
      refuse(edge, "joins two nodes of one mode. Delete it, or leave out bipartite.");
    }
    if (!missing.has(tail, head)) ties.add(tail, head);
  });
  return ties;
}

function checkConstraints({ record, model, edges }: ModelOnGraph): void {
  const { constraints, missing, space } = model;
  if (missing.from.length > 0 && (constraints.edges || constraints.degrees)) {
    const found =
      "the edges and degrees of a graph with missing dyads are unknown, and cannot be kept";
    throw new GraphError("invalidArgument", `${found}. Leave out missingDyads or the constraint.`);
  }
  const { maxDegree = Infinity } = constraints;
  for (const direction of ["out", "in"] as const) {
    const all = degrees({ ...space, ...edges }, direction);
    const node = all.findIndex((degree) => degree > maxDegree);
    if (node < 0) continue;
    const kind = space.directed ? `${direction}-degree` : "degree";
    const found = `node ${show(nodeNames(record.nodes)[node])} has ${kind} ${all[node]}`;
    throw new GraphError(
      "unsuitableGraph",
      `${found}, and maxDegree is ${maxDegree}. Raise maxDegree.`,
    );
  }
}
