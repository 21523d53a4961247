// A graph is drawn as two lists, of nodes and of edges, which each family then gives its shape.
import fc, { type Arbitrary, type Stream, type Value } from "fast-check";
import { weakComponents } from "../src/algorithms/structure/components.js";
import { range } from "../src/support/lists.js";
import {
  checked,
  flag,
  invalid,
  optional,
  type OptionsOf,
  plainObject,
  type Reader,
  wholeNumber,
} from "../src/support/options.js";
import { Random } from "../src/support/random.js";
import type { Row } from "../src/table/values.js";
import { numbered, smallerSpecs } from "./shrinking.js";

export interface RowSpec {
  readonly id: number;
  /** With what fast-check needs to shrink them. */
  readonly attributes: Value<Row>;
}

export interface NodeSpec extends RowSpec {
  /** A number that each shape reads in its own way: as a rank or a mode. */
  readonly choice: number;
}

/** Its ends are positions among the nodes. */
export interface EdgeSpec extends RowSpec {
  readonly from: number;
  readonly to: number;
}

export interface GraphSpec {
  readonly directed: boolean;
  readonly nodes: readonly NodeSpec[];
  /** In a connected family, they open with one from each node but the first to an earlier one. */
  readonly edges: readonly EdgeSpec[];
}

export interface GraphFamily {
  readonly isConnected?: boolean;
  /** Whether the first node must have the ID 1. */
  readonly isRooted?: boolean;
  /** The edges that a graph of the family keeps, each in the direction that it allows. */
  readonly edgesOf: (spec: GraphSpec) => readonly EdgeSpec[];
  readonly typeOf?: (choice: number) => string;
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
  directed: optional(flag),
  scatteredIds: optional(flag, false),
  minNodes: optional(wholeNumber(0), 0),
  maxNodes: optional(wholeNumber(0)),
  maxEdges: optional(wholeNumber(0)),
  nodeData: attributes,
  edgeData: attributes,
};

type SpecOptions = OptionsOf<typeof SPEC_OPTIONS>;

/** An arbitrary of these two functions. */
function arbitraryOf<T>(
  generate: (...source: Parameters<Arbitrary<T>["generate"]>) => T,
  smaller: (value: T) => IterableIterator<T> = () => [].values(),
): Arbitrary<T> {
  const wrapped = (value: T): Value<T> => new fc.Value(value, undefined);
  return new (class extends fc.Arbitrary<T> {
    generate = (...source: Parameters<typeof generate>): Value<T> => wrapped(generate(...source));
    canShrinkWithoutContext = (_value: unknown): _value is T => false;
    shrink = (value: T): Stream<Value<T>> => fc.stream(smaller(value)).map(wrapped);
  })();
}

export function graphSpecs(options: SpecOptions, family: GraphFamily): Arbitrary<GraphSpec> {
  const minNodes = Math.max(options.minNodes, family.isConnected ? 1 : 0);
  const drawn = drawnSpecs(options, minNodes, family.isConnected ?? false);
  const settings = { ...options, mayLoseDirection: options.directed === undefined };
  const shaped = (spec: GraphSpec): GraphSpec => {
    const edges = family.edgesOf(spec);
    if (options.scatteredIds) return { ...spec, edges };
    return { ...spec, nodes: numbered(spec.nodes), edges: numbered(edges) };
  };
  return arbitraryOf(
    (random, bias) => {
      const spec = drawn.generate(random, bias).value;
      return shaped(options.scatteredIds ? withScatteredIds(spec) : spec);
    },
    function* (spec) {
      for (const candidate of smallerSpecs(spec, settings)) {
        if (candidate.nodes.length < minNodes) continue;
        const smaller = shaped(candidate);
        if (!family.isConnected || isInOnePiece(smaller)) yield smaller;
      }
    },
  );
}

/** The IDs follow from what was drawn, so that a seed gives the same shapes with and without them. */
function withScatteredIds(spec: GraphSpec): GraphSpec {
  const random = new Random(
    spec.nodes.reduce((seed, { choice }) => (31 * seed + choice) % 2 ** 31, 0),
  );
  const scattered = <Spec extends RowSpec>(rows: readonly Spec[]): Spec[] => {
    const ids = random.shuffle(range(3 * rows.length, 1));
    return rows.map((row, at) => ({ ...row, id: ids[at] }));
  };
  return { ...spec, nodes: scattered(spec.nodes), edges: scattered(spec.edges) };
}

function isInOnePiece({ nodes, edges }: GraphSpec): boolean {
  const from = Int32Array.from(edges, (edge) => edge.from);
  const to = Int32Array.from(edges, (edge) => edge.to);
  return weakComponents({ directed: false, nodeCount: nodes.length, from, to }).count === 1;
}

const DEFAULT_MAX_NODES = 12;

function drawnSpecs(
  options: SpecOptions,
  minLength: number,
  isConnected: boolean,
): Arbitrary<GraphSpec> {
  const { maxNodes = Math.max(minLength, DEFAULT_MAX_NODES), maxEdges = 3 * maxNodes } = options;
  if (maxNodes < minLength) throw invalid("maxNodes", `${minLength} or more`, maxNodes);
  if (isConnected && maxEdges < minLength - 1) {
    throw invalid("maxEdges", `${minLength - 1} or more`, maxEdges);
  }
  const maxLength = isConnected ? Math.min(maxNodes, maxEdges + 1) : maxNodes;
  const index = fc.noBias(fc.nat(Math.max(1, 4 * maxNodes)));
  const edge = fc.record({ from: index, to: index, attributes: withContext(options.edgeData) });
  const node = fc.record({
    choice: index,
    attributes: withContext(options.nodeData),
    treeEdge: isConnected ? edge : fc.constant(undefined),
  });
  const edges = fc.array(edge, { maxLength: maxEdges, size: "max" });
  const direction = options.directed === undefined ? fc.boolean() : fc.constant(options.directed);
  return fc
    .tuple(edges, fc.array(node, { minLength, maxLength, size: "max" }), direction)
    .map(([drawn, nodes, directed]) => {
      const treeEdges = nodes
        .slice(1)
        .flatMap(({ treeEdge }, before) => (treeEdge ? [toEarlierNode(treeEdge, before + 1)] : []));
      const placed = drawn.map((edge) => ({
        ...edge,
        from: edge.from % nodes.length,
        to: edge.to % nodes.length,
      }));
      const all = nodes.length === 0 ? [] : treeEdges.concat(placed).slice(0, maxEdges);
      return { directed, nodes: numbered(nodes), edges: numbered(all) };
    });
}

function withContext(data: Arbitrary<Row>): Arbitrary<Value<Row>> {
  return arbitraryOf((random, bias) => data.generate(random, bias));
}

function toEarlierNode(edge: Omit<EdgeSpec, "id">, node: number): Omit<EdgeSpec, "id"> {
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
