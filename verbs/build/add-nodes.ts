import { selectedSlots, selectionOf } from "../../selections/selection.js";
import { appendRows } from "../../src/record/edit.js";
import { slotOf } from "../../src/record/lookup.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { checkGraphSize } from "../../src/support/limits.js";
import { range, repeated } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import {
  anything,
  flag,
  invalid,
  isLiteral,
  oneOf,
  optional,
  type OptionsOf,
  readOptions,
  warnOfUnusedOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { omitColumns, type PlainTable } from "../../src/table/plain-table.js";
import { textOf } from "../../src/table/values.js";
import { idsFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import {
  type Adding,
  newEdges,
  type NewNodeOptions,
  newNodes,
  type NewRowOptions,
  NODE_OPTIONS,
  ROW_OPTIONS,
  type WithAdded,
} from "../graph/new-rows.js";
import type { NodeName, Nodes, Selecting } from "../graph/types.js";

export interface AddNodeOptions extends NewRowOptions {
  /** Nodes from which an edge leads to the new one. */
  from?: Nodes;
  /** Nodes to which an edge leads from the new one. */
  to?: Nodes;
  /** Adds nothing if a node has this label already. */
  ifAbsent?: boolean;
}

const ADD_NODE_OPTIONS = { ...ROW_OPTIONS, from: anything, to: anything, ifAbsent: optional(flag) };

/**
 * Adds a node, with edges from and to existing nodes if asked. Its label may come first.
 * @example graph.addNode("Hal").addNode({ label: "Gus", from: "Ada", nodeData: { age: 47 } })
 */
export function addNode<G extends Graph, Options extends AddNodeOptions | string = {}>(
  this: G,
  labelOrOptions?: string | Adding<Options, AddNodeOptions>,
  options?: Adding<Options, AddNodeOptions>,
): WithAdded<G, Options> {
  const record = recordOf(this);
  const read = readNodeOptions(labelOrOptions, options);
  const node = newNodes(record, 1, read);
  if (read.ifAbsent && isLabelTaken(record, node)) return commit(this, "addNode", {});
  if (read.from === undefined && read.to === undefined) {
    return commit(this, "addNode", { nodes: appendRows(record, node).nodes });
  }
  const id = record.nodes.rows.nextId;
  const sources = idsFrom(this, "node", read.from ?? []);
  const targets = idsFrom(this, "node", read.to ?? []);
  const from = sources.concat(repeated(id, targets.length));
  const to = repeated(id, sources.length).concat(targets);
  return commit(this, "addNode", appendRows(record, node, newEdges(record, from, to, read)));
}

function readNodeOptions(first: unknown, second: unknown): OptionsOf<typeof ADD_NODE_OPTIONS> {
  if (typeof first !== "string") {
    if (isLiteral(second)) {
      warnOfUnusedOptions(second, Object.keys(second), "addNode: without a label first, the verb");
    }
    return readOptions(first, ADD_NODE_OPTIONS);
  }
  const read = readOptions(second, ADD_NODE_OPTIONS);
  if (read.label === undefined) return { ...read, label: first };
  throw invalid("label", `left out beside the label ${show(first)}`, read.label);
}

function isLabelTaken({ nodes }: GraphRecord, node: PlainTable): boolean {
  const label = node.columns.get("label")?.[0] ?? undefined;
  if (label !== undefined) return nodes.slotsWhere("label", textOf(label)).length > 0;
  throw new GraphError("invalidArgument", "ifAbsent has no label to look for. Give a label.");
}

/**
 * Adds `n` nodes without edges.
 * @example graph.addNNodes(2, { label: ["Gus", "Hal"], nodeData: { team: "green" } })
 */
export function addNNodes<G extends Graph, Options extends NewNodeOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, NewNodeOptions>,
): WithAdded<G, Options> {
  const record = recordOf(this);
  const nodes = newNodes(record, nodeCount(n), readOptions(options, NODE_OPTIONS));
  return commit(this, "addNNodes", appendRows(record, nodes));
}

function nodeCount(n: unknown, times: number = 1): number {
  const count = wholeNumber(0)(n, "n") * times;
  checkGraphSize(count, 0);
  return count;
}

const linkDirection = oneOf(["from", "to"]);

export interface AddNNodesWsOptions extends NewRowOptions {
  /** Whether edges lead `"from"` the selected nodes (the default) or `"to"` them. */
  direction?: "from" | "to";
}

/**
 * Adds `n` nodes for each selected node, and joins them to it.
 * @example graph.selectNodesById("Ada").addNNodesWs(3, { type: "pupil", rel: "teaches" })
 */
export function addNNodesWs<G extends Graph, Options extends AddNNodesWsOptions = {}>(
  this: Selecting<G, "nodes">,
  n: number,
  options?: Adding<Options, AddNNodesWsOptions>,
): WithAdded<G, Options> {
  const record = recordOf(this);
  const read = readOptions(options, { ...ROW_OPTIONS, direction: optional(linkDirection, "from") });
  const { ids } = selectionOf(record, "node");
  const nodes = newNodes(record, nodeCount(n, ids.length), read);
  const old = ids.flatMap((id) => repeated(id, n));
  const added = range(nodes.length, record.nodes.rows.nextId);
  const [from, to] = read.direction === "from" ? [old, added] : [added, old];
  return commit(this, "addNNodesWs", appendRows(record, nodes, newEdges(record, from, to, read)));
}

export interface CloneOptions {
  /** The labels of the clones, which otherwise have none. */
  label?: NewNodeOptions["label"];
}

function clonesOf(record: GraphRecord, slots: readonly number[], label: unknown): PlainTable {
  const copies = omitColumns(record.nodes.toPlain(slots), ["label"]);
  const labels = newNodes(record, slots.length, { label });
  return { length: slots.length, columns: new Map([...copies.columns, ...labels.columns]) };
}

/**
 * Adds `n` copies of a node, with its attributes but without its label and its edges.
 * @example graph.addNNodeClones(2, "Ada", { label: ["Ann", "Amy"] })
 */
export function addNNodeClones<G extends Graph>(
  this: G,
  n: number,
  node: NodeName,
  options?: CloneOptions,
): G {
  const record = recordOf(this);
  const { label } = readOptions(options, { label: anything });
  const clones = clonesOf(record, repeated(slotOf(record.nodes, node), nodeCount(n)), label);
  return commit(this, "addNNodeClones", appendRows(record, clones));
}

export interface AddNodeClonesWsOptions extends CloneOptions {
  /** Joins each clone to its original. False by default. */
  addEdges?: boolean;
  /** Whether edges lead `"to"` the clones (the default) or `"from"` them. */
  direction?: "from" | "to";
}

/**
 * Adds a copy of each selected node, with its attributes but without its label and its edges.
 * @example graph.selectNodesById(["Ada", "Bo"]).addNodeClonesWs({ addEdges: true })
 */
export function addNodeClonesWs<G extends Graph>(
  this: Selecting<G, "nodes">,
  options?: AddNodeClonesWsOptions,
): G {
  const record = recordOf(this);
  const { addEdges, direction, label } = readOptions(options, {
    addEdges: optional(flag, false),
    direction: optional(linkDirection, "to"),
    label: anything,
  });
  const clones = clonesOf(record, selectedSlots(record, "node"), label);
  const old = selectionOf(record).ids;
  const added = range(clones.length, record.nodes.rows.nextId);
  const [from, to] = direction === "to" ? [old, added] : [added, old];
  const edges = addEdges ? newEdges(record, from, to) : undefined;
  return commit(this, "addNodeClonesWs", appendRows(record, clones, edges));
}
