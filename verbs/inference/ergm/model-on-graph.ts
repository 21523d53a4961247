// Reads a graph and a formula into a model.
import { FreeDyads } from "../../../src/ergm/free-dyads.js";
import type { Model } from "../../../src/ergm/model.js";
import { MutableGraph } from "../../../src/ergm/mutable-graph.js";
import { keepsEdgeCount, type SampleSpace, type TieList } from "../../../src/ergm/sample-space.js";
import { nodeNames } from "../../../src/record/lookup.js";
import { networkOf } from "../../../src/record/network-cache.js";
import { degrees } from "../../../src/record/network.js";
import { hasType } from "../../../src/record/node-types.js";
import type { GraphRecord } from "../../../src/record/record.js";
import { nodeLevels } from "../../../src/stats/covariates.js";
import { GraphError } from "../../../src/support/errors.js";
import { show } from "../../../src/support/messages.js";
import { readDyads } from "../relations.js";
import { readFormula } from "./formula.js";
import { constraints, type ConstraintSettings } from "./options.js";

/** A model, with the graph for which it is made. */
export interface ModelOnGraph {
  readonly record: GraphRecord;
  readonly model: Model;
  /** The graph's edges, without any at a missing dyad. */
  readonly edges: TieList;
}

interface ModelSettings {
  readonly bipartite: string | undefined;
  readonly constraints?: ConstraintSettings;
  readonly missingDyads?: readonly unknown[];
}

export function readModel(
  record: GraphRecord,
  formula: unknown,
  given: ModelSettings,
): ModelOnGraph {
  const modes = given.bipartite === undefined ? undefined : modesOf(record, given.bipartite);
  const space = { directed: record.directed, nodeCount: record.nodes.size, modes };
  const missing = new MutableGraph(
    space,
    readDyads(record, given.missingDyads ?? [], "each missing dyad", modes),
  );
  const edges = observedTies(record, space, missing).toEdges();
  const model = { space, terms: readFormula(record, space, formula), missing: missing.toEdges() };
  return constrain({ record, model, edges }, given.constraints ?? constraints({}, "constraints"));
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

/** A model that has no constraints yet, or whose constraints are to be replaced. */
type Unconstrained = Omit<ModelOnGraph, "model"> & { readonly model: Omit<Model, "constraints"> };

export function constrain(
  { record, model, edges }: Unconstrained,
  given: ConstraintSettings,
): ModelOnGraph {
  const { space, missing } = model;
  checkCaps({ record, model, edges }, given);
  const kept = {
    edges: given.edges,
    degrees: given.degrees,
    maxOutDegree: Math.min(given.maxDegree, given.maxOutDegree),
    maxInDegree: Math.min(given.maxDegree, given.maxInDegree),
    blocks: given.within === undefined ? undefined : nodeLevels(record, given.within).codes,
    fixedDyads: readDyads(record, given.fixedDyads, "each fixed dyad", space.modes),
  };
  // A dyad that is fixed is no observation, so it does not matter that it is missing.
  const free = new FreeDyads({ space, constraints: kept });
  const isFree = (_: number, at: number): boolean => free.has(missing.from[at], missing.to[at]);
  const unknown = { from: missing.from.filter(isFree), to: missing.to.filter(isFree) };
  if (unknown.from.length > 0 && keepsEdgeCount(kept)) {
    const found =
      "the edges and degrees of a graph with missing dyads are unknown, and cannot be kept";
    throw new GraphError("invalidArgument", `${found}. Leave out missingDyads or the constraint.`);
  }
  return { record, edges, model: { ...model, constraints: kept, missing: unknown } };
}

const CAPS = [
  ["maxDegree", "out"],
  ["maxDegree", "in"],
  ["maxOutDegree", "out"],
  ["maxInDegree", "in"],
] as const;

function checkCaps(
  { record, model: { space }, edges }: Unconstrained,
  given: ConstraintSettings,
): void {
  for (const [name, direction] of CAPS) {
    if (given[name] === Infinity) continue;
    if (!space.directed && name !== "maxDegree") {
      throw new GraphError("unsuitableGraph", `${name} needs a directed graph. Use maxDegree.`);
    }
    const all = degrees({ ...space, ...edges }, direction);
    const node = all.findIndex((degree) => degree > given[name]);
    if (node < 0) continue;
    const kind = space.directed ? `${direction}-degree` : "degree";
    const found = `node ${show(nodeNames(record.nodes)[node])} has ${kind} ${all[node]}`;
    throw new GraphError(
      "unsuitableGraph",
      `${found}, and ${name} is ${given[name]}. Raise ${name}.`,
    );
  }
}
