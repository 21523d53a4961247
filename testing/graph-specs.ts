// A graph is drawn as two lists, of nodes and of edges, from which any item can go and leave a
// valid graph. That is what lets fast-check shrink a counterexample to a few nodes.
import fc, { type Arbitrary } from "fast-check";
import {
  checked,
  invalid,
  optional,
  type OptionsOf,
  plainObject,
  type Reader,
  wholeNumber,
} from "../src/support/options.js";
import type { Row } from "../src/table/values.js";

export interface NodeSpec {
  /** A number that each shape reads in its own way: as a parent, a rank or a mode. */
  readonly choice: number;
  readonly attributes: Row;
}

export interface EdgeSpec {
  readonly from: number;
  readonly to: number;
  readonly attributes: Row;
}

const arbitrary = checked<Arbitrary<unknown>>(
  "a fast-check arbitrary",
  (value) => typeof (value as Partial<Arbitrary<unknown>> | undefined)?.generate === "function",
);

const attributes: Reader<Arbitrary<Row>> = (value, option) => {
  const entries = Object.entries(plainObject(value ?? {}, option));
  return fc.record(
    Object.fromEntries(
      entries.map(([name, given]) => [name, arbitrary(given, `${option}.${name}`)]),
    ),
  );
};

export const SPEC_OPTIONS = {
  minNodes: optional(wholeNumber(0), 0),
  maxNodes: optional(wholeNumber(0)),
  maxEdges: optional(wholeNumber(0)),
  nodeData: attributes,
  edgeData: attributes,
};

export interface GraphSpec {
  readonly nodes: NodeSpec[];
  /**
   * The edge that joins each node but the first to an earlier one, where the graph is to be
   * connected.
   */
  readonly treeEdges: EdgeSpec[];
  readonly edges: EdgeSpec[];
}

const DEFAULT_MAX_NODES = 12;

export function graphSpecs(
  options: OptionsOf<typeof SPEC_OPTIONS>,
  isConnected: boolean,
): Arbitrary<GraphSpec> {
  const minLength = Math.max(options.minNodes, Number(isConnected));
  const { maxNodes = Math.max(minLength, DEFAULT_MAX_NODES), maxEdges = 3 * maxNodes } = options;
  if (maxNodes < minLength) throw invalid("maxNodes", `${minLength} or more`, maxNodes);
  if (isConnected && maxEdges < minLength - 1) {
    throw invalid("maxEdges", `${minLength - 1} or more`, maxEdges);
  }
  const maxLength = isConnected ? Math.min(maxNodes, maxEdges + 1) : maxNodes;
  const index = fc.noBias(fc.nat(Math.max(1, 4 * maxNodes)));
  const edge = fc.record({ from: index, to: index, attributes: options.edgeData });
  const node = fc.record({
    choice: index,
    attributes: options.nodeData,
    treeEdge: isConnected ? edge : fc.constant(undefined),
  });
  const edges = fc.array(edge, { maxLength: maxEdges, size: "max" });
  return fc
    .tuple(edges, fc.array(node, { minLength, maxLength, size: "max" }))
    .map(([drawn, nodes]) => {
      const treeEdges = nodes
        .slice(1)
        .flatMap(({ treeEdge }, before) => (treeEdge ? [toEarlierNode(treeEdge, before + 1)] : []));
      const placed = drawn.map((edge) => ({
        ...edge,
        from: edge.from % nodes.length,
        to: edge.to % nodes.length,
      }));
      return {
        nodes,
        treeEdges,
        edges: nodes.length === 0 ? [] : placed.slice(0, maxEdges - treeEdges.length),
      };
    });
}

function toEarlierNode(edge: EdgeSpec, node: number): EdgeSpec {
  const earlier = edge.from % node;
  return edge.to % 2 === 0
    ? { ...edge, from: earlier, to: node }
    : { ...edge, from: node, to: earlier };
}

export function simplified(edges: readonly EdgeSpec[], directed: boolean): EdgeSpec[] {
  const seen = new Set<string>();
  return edges.filter(({ from, to }) => {
    const key = directed || from < to ? `${from} ${to}` : `${to} ${from}`;
    return from !== to && !seen.has(key) && seen.add(key);
  });
}
