import type { Arbitrary } from "fast-check";
import { createGraph, type Graph } from "../index.js";
import { within } from "../src/support/errors.js";
import { invalid, listOf, readOptions, text } from "../src/support/options.js";
import type { EdgeBase, NodeBase } from "../verbs/graph/types.js";
import {
  type EdgeSpec,
  type GraphFamily,
  type GraphSpec,
  graphSpecs,
  simplified,
  SPEC_OPTIONS,
} from "./graph-specs.js";

/** An arbitrary for each attribute. */
export type AttributeArbitraries<Attrs> = { [Name in keyof Attrs]: Arbitrary<Attrs[Name]> };

export interface GraphConstraints<N = {}, E = {}> {
  /** By default, graphs of both kinds are drawn. */
  directed?: boolean;
  /** The fewest nodes: 0 by default, or 1 if the graph is connected. */
  minNodes?: number;
  /** The most nodes: 12 by default. */
  maxNodes?: number;
  /** The most edges: three times `maxNodes` by default. */
  maxEdges?: number;
  /** Draws IDs with gaps and out of order, as real graphs have. By default they count from 1. */
  scatteredIds?: boolean;
  /** The nodes' attributes. Without one for `label`, nodes are labelled with their IDs. */
  nodeData?: AttributeArbitraries<N>;
  /** The edges' attributes. */
  edgeData?: AttributeArbitraries<E>;
}

/** An arbitrary of graphs with these attributes. */
export type GraphArbitrary<N, E> = Arbitrary<Graph<NodeBase & N, EdgeBase & E>>;

function graphs<N, E>(
  name: string,
  options: unknown,
  family: GraphFamily,
  alwaysDirected?: true,
): GraphArbitrary<N, E> {
  return within(name, () => {
    const read = readOptions(options, SPEC_OPTIONS);
    if (alwaysDirected && read.directed === false) throw invalid("directed", "true", false);
    const specs = graphSpecs({ ...read, directed: alwaysDirected ?? read.directed }, family);
    const names = (options ?? {}) as GraphConstraints<object, object>;
    return specs.map(
      (spec) => graphOfSpec(spec, family, names) as Graph<NodeBase & N, EdgeBase & E>,
    );
  });
}

function graphOfSpec(
  spec: GraphSpec,
  family: GraphFamily,
  { nodeData, edgeData }: GraphConstraints<object, object>,
): Graph {
  const drawn = spec.nodes.map(({ id }) => id);
  const ids = family.isRooted
    ? drawn.map((id, at) => (at === 0 ? 1 : id === 1 ? drawn[0] : id))
    : drawn;
  const nodes = spec.nodes.map(({ choice, attributes }, at) => ({
    id: ids[at],
    label: ids[at],
    ...attributes.value,
    ...(family.typeOf && { type: family.typeOf(choice) }),
  }));
  const edges = spec.edges.map(({ id, from, to, attributes }) => ({
    id,
    ...attributes.value,
    from: ids[from],
    to: ids[to],
  }));
  return createGraph({
    directed: spec.directed,
    nodesDf: rowsOrEmptyColumns(nodes, nodeData),
    edgesDf: rowsOrEmptyColumns(edges, { from: [], to: [], ...edgeData }),
  });
}

/** A table without rows still has the columns that were asked for. */
function rowsOrEmptyColumns(rows: object[], columns: object = {}): object {
  return rows.length > 0
    ? rows
    : Object.fromEntries(Object.keys(columns).map((name) => [name, []]));
}

const simpleEdges: GraphFamily["edgesOf"] = ({ edges, directed }) => simplified(edges, directed);

/**
 * Any graph: it may be empty or in pieces, and have loops and parallel edges.
 * @example fc.sample(anyGraph({ nodeData: { age: fc.nat(99) } }), 3)
 */
export function anyGraph<N = {}, E = {}>(options?: GraphConstraints<N, E>): GraphArbitrary<N, E> {
  return graphs("anyGraph", options, { edgesOf: ({ edges }) => edges });
}

/**
 * Graphs without loops or parallel edges.
 * @example fc.sample(simpleGraph({ directed: false, maxNodes: 6 }), 3)
 */
export function simpleGraph<N = {}, E = {}>(
  options?: GraphConstraints<N, E>,
): GraphArbitrary<N, E> {
  return graphs("simpleGraph", options, { edgesOf: simpleEdges });
}

/**
 * Simple graphs in one piece, direction aside.
 * @example fc.sample(connectedGraph({ edgeData: { weight: fc.integer({ min: 1, max: 9 }) } }), 3)
 */
export function connectedGraph<N = {}, E = {}>(
  options?: GraphConstraints<N, E>,
): GraphArbitrary<N, E> {
  return graphs("connectedGraph", options, { isConnected: true, edgesOf: simpleEdges });
}

/**
 * Trees: simple graphs in one piece, without cycles. If directed, their edges lead away from node
 * 1.
 * @example fc.sample(treeGraph({ minNodes: 2 }), 3)
 */
export function treeGraph<N = {}, E = {}>(options?: GraphConstraints<N, E>): GraphArbitrary<N, E> {
  const edgesOf: GraphFamily["edgesOf"] = ({ edges }) => {
    const children = new Set<number>();
    return edges
      .map((edge) => reversedIf(edge, edge.from > edge.to))
      .filter(({ from, to }) => from !== to && !children.has(to) && children.add(to));
  };
  return graphs("treeGraph", options, { isConnected: true, isRooted: true, edgesOf });
}

const reversedIf = (edge: EdgeSpec, isReversed: boolean): EdgeSpec =>
  isReversed ? { ...edge, from: edge.to, to: edge.from } : edge;

/**
 * Simple directed graphs without cycles. The order of their IDs need not be a topological one.
 * @example fc.sample(dagGraph(), 3)
 */
export function dagGraph<N = {}, E = {}>(
  options?: Omit<GraphConstraints<N, E>, "directed">,
): GraphArbitrary<N, E> {
  const edgesOf: GraphFamily["edgesOf"] = ({ nodes, edges }) => {
    const runsBack = ({ from, to }: EdgeSpec): boolean =>
      (nodes[from].choice - nodes[to].choice || from - to) > 0;
    return simplified(
      edges.map((edge) => reversedIf(edge, runsBack(edge))),
      true,
    );
  };
  return graphs("dagGraph", options, { edgesOf }, true);
}

export interface TwoModeConstraints<N = {}, E = {}> extends GraphConstraints<N, E> {
  /** The `type` of each mode: `["actor", "event"]` by default. */
  types?: readonly [string, string];
}

/**
 * Simple graphs whose edges all run from a node of one `type` to a node of the other. They are
 * undirected unless `directed` says otherwise.
 * @example fc.sample(twoModeGraph({ types: ["person", "club"] }), 3)
 */
export function twoModeGraph<N = {}, E = {}>(
  options?: TwoModeConstraints<N, E>,
): GraphArbitrary<N, E> {
  const { types: given = ["actor", "event"], ...rest } = options ?? {};
  const types = within("twoModeGraph", () => {
    const names = listOf(text)(given, "types");
    if (names.length === 2 && names[0] !== names[1]) return names;
    throw invalid("types", "two different names", given);
  });
  const edgesOf: GraphFamily["edgesOf"] = ({ nodes, edges }) => {
    const modeOf = (node: number): number => nodes[node].choice % 2;
    const across = edges.filter(({ from, to }) => modeOf(from) !== modeOf(to));
    return simplified(
      across.map((edge) => reversedIf(edge, modeOf(edge.from) === 1)),
      true,
    );
  };
  return graphs(
    "twoModeGraph",
    { directed: false, ...rest },
    { edgesOf, typeOf: (choice) => types[choice % 2] },
  );
}
