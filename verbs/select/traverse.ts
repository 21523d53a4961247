// A traversal moves the selection. It follows each edge from its `from` to its `to`, even in an
// undirected graph, where `travBoth` reaches every neighbour.
import {
  type Step,
  toEdges,
  toEnd,
  toNeighbors,
  toReverseEdges,
  traverse,
  traverseToAll,
  traverseUntil,
} from "../../selections/traversals.js";
import { checkWritable } from "../../src/record/edit.js";
import type { Direction } from "../../src/record/network.js";
import { tableOf } from "../../src/record/record.js";
import {
  flag,
  invalid,
  optional,
  predicate,
  readOptions,
  stepLimit,
  text,
  warnOfUnusedOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { type Aggregate, aggregate } from "../../src/table/aggregate.js";
import type { Row } from "../../src/table/values.js";
import { conditionAndOptions } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type {
  EdgeAttr,
  EdgeCondition,
  EdgesOf,
  Grown,
  NodeAttr,
  NodeCondition,
  NodesOf,
  Selected,
  Selecting,
} from "../graph/types.js";

export interface TraverseOptions<From extends string = string, As extends string = string> {
  /** An attribute to carry from where each step starts to where it ends. */
  copyAttrsFrom?: From;
  /** The name under which it arrives: its own by default. */
  copyAttrsAs?: As;
  /** What becomes of several values that arrive at one place: `"sum"` by default. */
  agg?: Aggregate;
}

export interface AddToSelectionOptions {
  /** Keeps what was selected before, too. False by default. */
  addToSelection?: boolean;
}

/** The column that a traversal copies, under the name with which it arrives. */
type CopiedColumn<Source, From extends keyof Source, As extends string> = [From] extends [never]
  ? {}
  : Record<[As] extends [never] ? From : As, Source[From]>;

type AtNodes<G extends Graph, Added> = Selected<Grown<G, Added>, "nodes">;
type AtEdges<G extends Graph, Added> = Selected<Grown<G, {}, Added>, "edges">;

const addToSelection = optional(flag, false);
const COPY_OPTIONS = {
  copyAttrsFrom: optional(text),
  copyAttrsAs: optional(text),
  agg: optional(aggregate, "sum"),
};
const NEIGHBOR_OPTIONS = { ...COPY_OPTIONS, addToSelection };

function traverseStep<Next>(
  graph: Graph,
  verb: string,
  step: Step,
  first: unknown,
  second: unknown,
): Next {
  const record = recordOf(graph);
  const [condition, options] = conditionAndOptions(first, second);
  const read =
    step.from === step.to
      ? readOptions(options, NEIGHBOR_OPTIONS)
      : { ...readOptions(options, COPY_OPTIONS), addToSelection: false };
  const { copyAttrsFrom: from, copyAttrsAs: as, agg: method } = read;
  if (from === undefined && as !== undefined) throw invalid("copyAttrsFrom", "given too", from);
  if (from === undefined) {
    warnOfUnusedOptions(options, ["agg"], `${verb}: without copyAttrsFrom, it`);
  }
  const copying =
    from === undefined
      ? from
      : { from, as: checkWritable(tableOf(record, step.to), as ?? from), method };
  return commit(
    graph,
    verb,
    traverse(record, step, { condition, copy: copying, addToSelection: read.addToSelection }),
  );
}

/**
 * Moves to the nodes that the selected nodes point to, if they meet the condition.
 * @example graph.selectNodesById("Bo").travOut((node) => node.age > 40)
 */
export function travOut<
  G extends Graph,
  From extends NodeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "nodes">,
  conditions?: NodeCondition<G, Result> | (TraverseOptions<From, As> & AddToSelectionOptions),
  options?: TraverseOptions<From, As> & AddToSelectionOptions,
): AtNodes<G, CopiedColumn<NodesOf<G>, From, As>> {
  return traverseStep(this, "travOut", toNeighbors("out"), conditions, options);
}

/**
 * Moves to the nodes that point to the selected nodes, if they meet the condition.
 * @example
 * graph.selectNodesById("Ada").travIn({ copyAttrsFrom: "age", copyAttrsAs: "advisee_age" })
 */
export function travIn<
  G extends Graph,
  From extends NodeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "nodes">,
  conditions?: NodeCondition<G, Result> | (TraverseOptions<From, As> & AddToSelectionOptions),
  options?: TraverseOptions<From, As> & AddToSelectionOptions,
): AtNodes<G, CopiedColumn<NodesOf<G>, From, As>> {
  return traverseStep(this, "travIn", toNeighbors("in"), conditions, options);
}

/**
 * Moves to the neighbours of the selected nodes, if they meet the condition.
 * @example graph.selectNodesById("Di").travBoth({ addToSelection: true })
 */
export function travBoth<
  G extends Graph,
  From extends NodeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "nodes">,
  conditions?: NodeCondition<G, Result> | (TraverseOptions<From, As> & AddToSelectionOptions),
  options?: TraverseOptions<From, As> & AddToSelectionOptions,
): AtNodes<G, CopiedColumn<NodesOf<G>, From, As>> {
  return traverseStep(this, "travBoth", toNeighbors("all"), conditions, options);
}

/**
 * Moves to the edges that leave the selected nodes, if they meet the condition.
 * @example graph.selectNodesById("Cy").travOutEdge((edge) => edge.hours > 1)
 */
export function travOutEdge<
  G extends Graph,
  From extends NodeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "nodes">,
  conditions?: EdgeCondition<G, Result> | TraverseOptions<From, As>,
  options?: TraverseOptions<From, As>,
): AtEdges<G, CopiedColumn<NodesOf<G>, From, As>> {
  return traverseStep(this, "travOutEdge", toEdges("out"), conditions, options);
}

/**
 * Moves to the edges that enter the selected nodes, if they meet the condition.
 * @example graph.selectNodesById("Ada").travInEdge()
 */
export function travInEdge<
  G extends Graph,
  From extends NodeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "nodes">,
  conditions?: EdgeCondition<G, Result> | TraverseOptions<From, As>,
  options?: TraverseOptions<From, As>,
): AtEdges<G, CopiedColumn<NodesOf<G>, From, As>> {
  return traverseStep(this, "travInEdge", toEdges("in"), conditions, options);
}

/**
 * Moves to the edges that touch the selected nodes, if they meet the condition. As in R, a value
 * that is copied is aggregated with the edge's own.
 * @example graph.selectNodes().travBothEdge({ copyAttrsFrom: "age", agg: "mean" })
 */
export function travBothEdge<
  G extends Graph,
  From extends NodeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "nodes">,
  conditions?: EdgeCondition<G, Result> | TraverseOptions<From, As>,
  options?: TraverseOptions<From, As>,
): AtEdges<G, CopiedColumn<NodesOf<G>, From, As>> {
  return traverseStep(this, "travBothEdge", toEdges("all"), conditions, options);
}

/**
 * Moves to the nodes that the selected edges leave, if they meet the condition.
 * @example graph.selectEdges().travOutNode({ copyAttrsFrom: "hours" })
 */
export function travOutNode<
  G extends Graph,
  From extends EdgeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "edges">,
  conditions?: NodeCondition<G, Result> | TraverseOptions<From, As>,
  options?: TraverseOptions<From, As>,
): AtNodes<G, CopiedColumn<EdgesOf<G>, From, As>> {
  return traverseStep(this, "travOutNode", toEnd("from"), conditions, options);
}

/**
 * Moves to the nodes that the selected edges enter, if they meet the condition.
 * @example graph.selectEdges((edge) => edge.hours > 3).travInNode()
 */
export function travInNode<
  G extends Graph,
  From extends EdgeAttr<G> = never,
  As extends string = never,
  Result = unknown,
>(
  this: Selecting<G, "edges">,
  conditions?: NodeCondition<G, Result> | TraverseOptions<From, As>,
  options?: TraverseOptions<From, As>,
): AtNodes<G, CopiedColumn<EdgesOf<G>, From, As>> {
  return traverseStep(this, "travInNode", toEnd("to"), conditions, options);
}

/**
 * Moves to the edges that run the opposite way to the selected edges.
 * @example graph.selectEdges({ from: "Ada" }).travReverseEdge()
 */
export function travReverseEdge<G extends Graph>(
  this: Selecting<G, "edges">,
  options?: AddToSelectionOptions,
): Selected<G, "edges"> {
  const read = readOptions(options, { addToSelection });
  return commit(this, "travReverseEdge", traverse(recordOf(this), toReverseEdges, read));
}

export interface TraverseUntilOptions extends AddToSelectionOptions {
  /** The longest walk: 30 steps by default. */
  maxSteps?: number;
  /**
   * Leaves out the nodes that do not meet the condition, the default. If false, a walk that finds
   * none gives the node where it ends; with `addToSelection`, every node on the way.
   */
  excludeUnmatched?: boolean;
}

function traverseSteps<Next>(
  graph: Graph,
  verb: string,
  step: Step,
  conditions: unknown,
  options: unknown,
): Next {
  const condition = predicate<Row>(conditions, "the condition");
  const read = readOptions(options, {
    maxSteps: optional(wholeNumber(1), 30),
    excludeUnmatched: optional(flag, true),
    addToSelection,
  });
  return commit(graph, verb, {
    selection: traverseUntil(recordOf(graph), step, { condition, ...read }),
  });
}

/**
 * Walks forward from the selected nodes, on each branch as far as a node that meets the condition.
 * @example graph.selectNodesById("Ada").travOutUntil((node) => node.age > 40)
 */
export function travOutUntil<G extends Graph, Result = unknown>(
  this: Selecting<G, "nodes">,
  conditions: NodeCondition<G, Result>,
  options?: TraverseUntilOptions,
): Selected<G, "nodes"> {
  return traverseSteps(this, "travOutUntil", toNeighbors("out"), conditions, options);
}

/**
 * Walks backward from the selected nodes, on each branch as far as a node that meets the condition.
 * @example graph.selectNodesById("Di").travInUntil((node) => node.age > 40)
 */
export function travInUntil<G extends Graph, Result = unknown>(
  this: Selecting<G, "nodes">,
  conditions: NodeCondition<G, Result>,
  options?: TraverseUntilOptions,
): Selected<G, "nodes"> {
  return traverseSteps(this, "travInUntil", toNeighbors("in"), conditions, options);
}

export interface TraverseAllOptions<
  G extends Graph = Graph,
  Result = unknown,
> extends AddToSelectionOptions {
  /** Which edges may be followed: all by default. */
  along?: EdgeCondition<G, Result>;
  /** The longest walk: no limit by default. */
  maxSteps?: number;
}

function traverseAll<Next>(
  graph: Graph,
  verb: string,
  direction: Direction,
  first: unknown,
  second: unknown,
): Next {
  const [condition, options] = conditionAndOptions(first, second);
  const read = readOptions(options, {
    along: optional(predicate<Row>),
    maxSteps: optional(stepLimit, Infinity),
    addToSelection,
  });
  const selection = traverseToAll(recordOf(graph), direction, { condition, ...read });
  return commit(graph, verb, { selection });
}

/**
 * Moves to all that the selected nodes lead to, nearest first. The walk passes through any node,
 * and keeps those that meet the condition. The starting nodes are left out, even on a cycle.
 * @example graph.selectNodesById("Cy").travOutAll({ along: (edge) => edge.hours > 2 })
 */
export function travOutAll<G extends Graph, Result = unknown, Along = unknown>(
  this: Selecting<G, "nodes">,
  conditions?: NodeCondition<G, Result> | TraverseAllOptions<G, Along>,
  options?: TraverseAllOptions<G, Along>,
): Selected<G, "nodes"> {
  return traverseAll(this, "travOutAll", "out", conditions, options);
}

/**
 * Moves to all nodes that lead to the selected ones, with the conventions of `travOutAll`.
 * @example graph.selectNodesById("Di").travInAll((node) => node.team === "red")
 */
export function travInAll<G extends Graph, Result = unknown, Along = unknown>(
  this: Selecting<G, "nodes">,
  conditions?: NodeCondition<G, Result> | TraverseAllOptions<G, Along>,
  options?: TraverseAllOptions<G, Along>,
): Selected<G, "nodes"> {
  return traverseAll(this, "travInAll", "in", conditions, options);
}

/**
 * Moves to all nodes that are connected to the selected ones, direction aside. It has the
 * conventions of `travOutAll`.
 * @example friends.selectNodesById("Ada").travBothAll({ maxSteps: 2, addToSelection: true })
 */
export function travBothAll<G extends Graph, Result = unknown, Along = unknown>(
  this: Selecting<G, "nodes">,
  conditions?: NodeCondition<G, Result> | TraverseAllOptions<G, Along>,
  options?: TraverseAllOptions<G, Along>,
): Selected<G, "nodes"> {
  return traverseAll(this, "travBothAll", "all", conditions, options);
}
