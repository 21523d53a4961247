import { selectedSlots, selectionOf } from "../../selections/selection.js";
import { allowedPairs } from "../../src/algorithms/generators/pairs.js";
import { appendRows } from "../../src/record/edit.js";
import { endOf, neighborsOf } from "../../src/record/incidence.js";
import { idOf, slotOf } from "../../src/record/lookup.js";
import { GraphError } from "../../src/support/errors.js";
import { checkGraphSize } from "../../src/support/limits.js";
import { repeated } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import { flag, optional, readOptions, text } from "../../src/support/options.js";
import { withColumns } from "../../src/table/plain-table.js";
import { idsFrom, pairedCount } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import {
  type Adding,
  EDGE_OPTIONS,
  type NewEdgeOptions,
  newEdges,
  type WithAdded,
} from "../graph/new-rows.js";
import type { NodeName, Nodes, Selecting } from "../graph/types.js";

type Ends = readonly [from: number[], to: number[]];

function addBetween<Next>(graph: Graph, verb: string, [from, to]: Ends, options: unknown): Next {
  const record = recordOf(graph);
  const added = newEdges(record, from, to, readOptions(options, EDGE_OPTIONS));
  return commit(graph, verb, { edges: appendRows(record, undefined, added).edges });
}

/**
 * Adds an edge. Two lists give an edge for each pair; one node and a list, one for each entry.
 * @example graph.addEdge("Ada", "Flo", { rel: "pays", edgeData: { hours: 2 } })
 */
export function addEdge<G extends Graph, Options extends NewEdgeOptions = {}>(
  this: G,
  from: Nodes<G>,
  to: Nodes<G>,
  options?: Adding<Options, NewEdgeOptions>,
): WithAdded<G, Options> {
  const ends = paired(idsFrom(this, "node", from), idsFrom(this, "node", to));
  return addBetween(this, "addEdge", ends, options);
}

function paired(from: number[], to: number[]): Ends {
  const count = pairedCount(from.length, to.length);
  const stretched = (ends: number[]): number[] =>
    ends.length === count ? ends : repeated(ends[0], count);
  return [stretched(from), stretched(to)];
}

/**
 * Adds edges along a path of existing nodes.
 * @example graph.addEdgesAlong(["Flo", "Ed", "Di"], { rel: "calls" })
 */
export function addEdgesAlong<G extends Graph, Options extends NewEdgeOptions = {}>(
  this: G,
  nodes: Nodes<G>,
  options?: Adding<Options, NewEdgeOptions>,
): WithAdded<G, Options> {
  const path = idsFrom(this, "node", nodes);
  return addBetween(this, "addEdgesAlong", [path.slice(0, -1), path.slice(1)], options);
}

/**
 * Adds an edge with the attributes of an existing one.
 * @example graph.addEdgeClone(1, "Di", "Flo")
 */
export function addEdgeClone<G extends Graph>(
  this: G,
  edge: number,
  from: NodeName,
  to: NodeName,
): G {
  const record = recordOf(this);
  const ends = { from: [idOf(record.nodes, from)], to: [idOf(record.nodes, to)] };
  const clone = withColumns(record.edges.toPlain([slotOf(record.edges, edge)]), ends);
  return commit(this, "addEdgeClone", appendRows(record, undefined, clone));
}

export interface AddEdgesWStringOptions extends NewEdgeOptions {
  /** Reads the names as labels, not as IDs. False by default. */
  useLabels?: boolean;
}

/**
 * Adds the edges of a text such as `"1->2 2->3->4"`, or `"1--2"`.
 * @example graph.addEdgesWString("Ada->Di Ada->Ed", { useLabels: true })
 */
export function addEdgesWString<G extends Graph, Options extends AddEdgesWStringOptions = {}>(
  this: G,
  edges: string,
  options?: Adding<Options, AddEdgesWStringOptions>,
): WithAdded<G, Options> {
  const { useLabels, ...rest } = readOptions(options, {
    ...EDGE_OPTIONS,
    useLabels: optional(flag),
  });
  const { nodes } = recordOf(this);
  const paths = parsePaths(text(edges, "edges")).map((names) =>
    names.map((name) => idOf(nodes, useLabels ? name : parseId(name))),
  );
  const ends: Ends = [
    paths.flatMap((path) => path.slice(0, -1)),
    paths.flatMap((path) => path.slice(1)),
  ];
  return addBetween(this, "addEdgesWString", ends, rest);
}

function parsePaths(edges: string): string[][] {
  const spaced = edges.trim().split(/\s+/).join(" ");
  const words = spaced
    .replace(/ ?(->|--) ?/g, "->")
    .split(" ")
    .filter(Boolean);
  return words.map((word) => {
    const names = word.split("->");
    if (names.length > 1 && names.every(Boolean)) return names;
    throw new GraphError(
      "invalidArgument",
      `${show(word)} is no edge. Write edges as "1->2 2->3".`,
    );
  });
}

function parseId(name: string): number {
  if (/^\d+$/.test(name)) return Number(name);
  throw new GraphError(
    "invalidArgument",
    `${show(name)} is no ID. For labels, pass useLabels: true.`,
  );
}

function selectedEnds(graph: Graph): Ends {
  const record = recordOf(graph);
  const slots = selectedSlots(record, "edge");
  return [
    slots.map((slot) => endOf(record, "from", slot)),
    slots.map((slot) => endOf(record, "to", slot)),
  ];
}

/**
 * Adds an edge beside each selected edge, in the same direction.
 * @example graph.selectEdgesByEdgeId(1).addForwardEdgesWs({ rel: "pays" })
 */
export function addForwardEdgesWs<G extends Graph, Options extends NewEdgeOptions = {}>(
  this: Selecting<G, "edges">,
  options?: Adding<Options, NewEdgeOptions>,
): WithAdded<G, Options> {
  return addBetween(this, "addForwardEdgesWs", selectedEnds(this), options);
}

/**
 * Adds an edge beside each selected edge, in the opposite direction.
 * @example graph.selectEdges({ from: "Cy" }).addReverseEdgesWs({ rel: "thanks" })
 */
export function addReverseEdgesWs<G extends Graph, Options extends NewEdgeOptions = {}>(
  this: Selecting<G, "edges">,
  options?: Adding<Options, NewEdgeOptions>,
): WithAdded<G, Options> {
  const [from, to] = selectedEnds(this);
  return addBetween(this, "addReverseEdgesWs", [to, from], options);
}

/**
 * Adds the edges that are lacking between the selected nodes, both ways if directed.
 * @example graph.selectNodes((node) => node.team === "blue").fullyConnectNodesWs()
 */
export function fullyConnectNodesWs<G extends Graph>(this: Selecting<G, "nodes">): G {
  const record = recordOf(this);
  const { ids } = selectionOf(record, "node");
  checkGraphSize(0, allowedPairs(ids.length, { directed: record.directed, loops: false }));
  const [from, to]: Ends = [[], []];
  ids.forEach((source, at) => {
    const joined = new Set(neighborsOf(record, source, "out")).add(source);
    for (const target of record.directed ? ids : ids.slice(at)) {
      if (joined.has(target)) continue;
      from.push(source);
      to.push(target);
    }
  });
  return addBetween(this, "fullyConnectNodesWs", [from, to], {});
}
