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

export interface NodePlan {
  /** A number that each shape reads in its own way: as a parent, a rank or a mode. */
  readonly choice: number;
  readonly attributes: Row;
}

export interface EdgePlan {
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

export const PLAN_OPTIONS = {
  minNodes: optional(wholeNumber(0), 0),
  maxNodes: optional(wholeNumber(0)),
  maxEdges: optional(wholeNumber(0)),
  nodeData: attributes,
  edgeData: attributes,
};

export interface Blueprint {
  readonly nodes: NodePlan[];
  /**
   * The edge that joins each node but the first to an earlier one, where the graph is to be
   * connected.
   */
  readonly links: EdgePlan[];
  readonly edges: EdgePlan[];
}

const DEFAULT_MOST_NODES = 12;

export function blueprints(
  options: OptionsOf<typeof PLAN_OPTIONS>,
  isConnected: boolean,
): Arbitrary<Blueprint> {
  const minLength = Math.max(options.minNodes, Number(isConnected));
  const { maxNodes = Math.max(minLength, DEFAULT_MOST_NODES), maxEdges = 3 * maxNodes } = options;
  if (maxNodes < minLength) throw invalid("maxNodes", `${minLength} or more`, maxNodes);
  if (isConnected && maxEdges < minLength - 1) {
    throw invalid("maxEdges", `${minLength - 1} or more`, maxEdges);
  }
  const maxLength = isConnected ? Math.min(maxNodes, maxEdges + 1) : maxNodes;
  const place = fc.noBias(fc.nat(Math.max(1, 4 * maxNodes)));
  const edge = fc.record({ from: place, to: place, attributes: options.edgeData });
  const node = fc.record({
    choice: place,
    attributes: options.nodeData,
    link: isConnected ? edge : fc.constant(undefined),
  });
  const edges = fc.array(edge, { maxLength: maxEdges, size: "max" });
  return fc
    .tuple(edges, fc.array(node, { minLength, maxLength, size: "max" }))
    .map(([drawn, nodes]) => {
      const links = nodes
        .slice(1)
        .flatMap(({ link }, before) => (link ? [linked(link, before + 1)] : []));
      const placed = drawn.map((plan) => ({
        ...plan,
        from: plan.from % nodes.length,
        to: plan.to % nodes.length,
      }));
      return {
        nodes,
        links,
        edges: nodes.length === 0 ? [] : placed.slice(0, maxEdges - links.length),
      };
    });
}

function linked(plan: EdgePlan, node: number): EdgePlan {
  const earlier = plan.from % node;
  return plan.to % 2 === 0
    ? { ...plan, from: earlier, to: node }
    : { ...plan, from: node, to: earlier };
}

export function withoutRepeats(edges: readonly EdgePlan[], directed: boolean): EdgePlan[] {
  const seen = new Set<string>();
  return edges.filter(({ from, to }) => {
    const key = directed || from < to ? `${from} ${to}` : `${to} ${from}`;
    return from !== to && !seen.has(key) && seen.add(key);
  });
}
