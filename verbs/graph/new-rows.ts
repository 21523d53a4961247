// The options with which verbs describe the nodes and edges that they add.
import {
  EDGE_AES_NAMES,
  type EdgeAttributes,
  NODE_AES_NAMES,
  type NodeAttributes,
} from "../../render/dot/attributes.js";
import { checkWritable, type Tables } from "../../src/record/edit.js";
import { GraphError } from "../../src/support/errors.js";
import type { Html } from "../../src/support/html.js";
import { range } from "../../src/support/lists.js";
import { show, suggest } from "../../src/support/messages.js";
import {
  anything,
  type GroupReader,
  optional,
  type OptionsOf,
  plainObject,
} from "../../src/support/options.js";
import { perRow, type PlainTable, rowOf } from "../../src/table/plain-table.js";
import type { Table } from "../../src/table/table.js";
import type { Row } from "../../src/table/values.js";
import type { Graph } from "./graph.js";
import type { AnyPerRow, CellsOf, EdgeBase, Grown, NodeBase, Only, PerRow } from "./types.js";

type Aes<Attributes, R> = { [Name in keyof Attributes]?: PerRow<Attributes[Name], R> };

/** How nodes are drawn: Graphviz's node attributes, and `cluster`, `rank`, `x` and `y`. */
export type NodeAes = Aes<NodeAttributes, NodeBase>;
/** How edges are drawn: Graphviz's edge attributes. */
export type EdgeAes = Aes<EdgeAttributes, EdgeBase>;

/** Each value is one for all new nodes, a list with one for each, or a function of the node. */
export interface NewNodeOptions {
  /** What kind of node each is. */
  type?: PerRow<string | number, NodeBase>;
  /** `true` labels each node with its ID. */
  label?: PerRow<string | number | Html, NodeBase> | boolean;
  /** How the nodes are drawn. */
  nodeAes?: NodeAes;
  /** Any other attributes. */
  nodeData?: object | Record<string, AnyPerRow<NodeBase>>;
}

/** Each value is one for all new edges, a list with one for each, or a function of the edge. */
export interface NewEdgeOptions {
  /** What relationship each edge stands for. */
  rel?: PerRow<string | number, EdgeBase>;
  /** How the edges are drawn. */
  edgeAes?: EdgeAes;
  /** Any other attributes. */
  edgeData?: object | Record<string, AnyPerRow<EdgeBase>>;
}

/** The attributes of new nodes and edges. */
export interface NewRowOptions extends NewNodeOptions, NewEdgeOptions {}

type Field<Options, Name> = Name extends keyof Options ? NonNullable<Options[Name]> : {};
type Added<Options, Aesthetics, Data> = CellsOf<Field<Options, Aesthetics> & Field<Options, Data>>;

/** Options whose attributes are inferred, with no unknown option or aesthetic among them. */
export type Adding<Options, Shape> = Only<Options, Shape> &
  NoInfer<Shape> & {
    nodeAes?: Only<Field<Options, "nodeAes">, NodeAes>;
    edgeAes?: Only<Field<Options, "edgeAes">, EdgeAes>;
  };

/** `G` with the attributes that some options give to new nodes and edges. */
export type WithAdded<G extends Graph, Options> = Grown<
  G,
  Added<Options, "nodeAes", "nodeData">,
  Added<Options, "edgeAes", "edgeData">
>;

function aesthetics(names: readonly string[], dataOption: string): GroupReader<Row | undefined> {
  const known = new Set(names);
  const reader = optional((value, option) => {
    const given = plainObject(value, option);
    const stray = Object.keys(given).find((name) => !known.has(name));
    if (stray === undefined) return given;
    const wayOut = `${suggest(stray, names)} Data goes in ${dataOption}.`;
    throw new GraphError("unknownOption", `${option} cannot have ${show(stray)}. ${wayOut}`);
  });
  return Object.assign(reader, { members: names });
}

export const NODE_OPTIONS = {
  type: anything,
  label: anything,
  nodeAes: aesthetics(NODE_AES_NAMES, "nodeData"),
  nodeData: optional(plainObject),
};

export const EDGE_OPTIONS = {
  rel: anything,
  edgeAes: aesthetics(EDGE_AES_NAMES, "edgeData"),
  edgeData: optional(plainObject),
};

export const ROW_OPTIONS = { ...NODE_OPTIONS, ...EDGE_OPTIONS };

type Columns = Map<string, ArrayLike<unknown>>;

/** The rows of `count` nodes that are about to be appended. */
export function newNodes(
  { nodes }: Tables,
  count: number,
  options: Partial<OptionsOf<typeof NODE_OPTIONS>>,
): PlainTable {
  const rows = { length: count, columns: new Map() as Columns };
  const label = options.label === true ? range(count, nodes.rows.nextId) : options.label;
  if (options.type !== undefined) fill(nodes, rows, "type", options.type);
  if (label !== undefined && label !== false) fill(nodes, rows, "label", label);
  return fillAll(nodes, fillAll(nodes, rows, options.nodeAes), options.nodeData);
}

/** The rows of edges between these node IDs that are about to be appended. */
export function newEdges(
  { edges }: Tables,
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  options: Partial<OptionsOf<typeof EDGE_OPTIONS>> = {},
): PlainTable {
  const rows = {
    length: from.length,
    columns: (new Map() as Columns).set("from", from).set("to", to),
  };
  if (options.rel !== undefined) fill(edges, rows, "rel", options.rel);
  return fillAll(edges, fillAll(edges, rows, options.edgeAes), options.edgeData);
}

interface Draft {
  readonly length: number;
  readonly columns: Columns;
}

function fillAll(table: Table, rows: Draft, given: Row | undefined): Draft {
  for (const name in given) fill(table, rows, checkWritable(table, name), given[name]);
  return rows;
}

function fill(table: Table, rows: Draft, name: string, given: unknown): void {
  const rowAt = (at: number): Row => ({ id: table.rows.nextId + at, ...rowOf(rows, at) });
  rows.columns.set(name, perRow(given, name, rows.length, rowAt));
}
