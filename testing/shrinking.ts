// Smaller graphs to try in place of a counterexample. Lists that shrink each on its own would not
// do: a node that goes must take its edges along, and leave the other edges as they were.
import type { Arbitrary } from "fast-check";
import type { Row } from "../src/table/values.js";
import type { EdgeSpec, GraphSpec, RowSpec } from "./graph-specs.js";

/** Up to this size any two nodes are tried as one, and above it only neighbours. */
const MAX_NODES_TO_PAIR = 24;

export interface ShrinkSettings {
  readonly mayLoseDirection: boolean;
  readonly nodeData: Arbitrary<Row>;
  readonly edgeData: Arbitrary<Row>;
}

/** The boldest steps come first. A candidate need not be of its family. */
export function* smallerSpecs(spec: GraphSpec, settings: ShrinkSettings): Generator<GraphSpec> {
  const { nodes, edges } = spec;
  for (const [start, count] of runs(nodes.length)) yield withoutNodes(spec, start, count);
  for (const [start, count] of runs(edges.length)) {
    yield { ...spec, edges: edges.toSpliced(start, count) };
  }
  for (const [kept, gone] of pairsToMerge(spec)) yield merged(spec, kept, gone);
  if (spec.directed && settings.mayLoseDirection) yield { ...spec, directed: false };
  if (!areNumbered(nodes)) yield { ...spec, nodes: numbered(nodes) };
  if (!areNumbered(edges)) yield { ...spec, edges: numbered(edges) };
  for (const rows of simplerRows(nodes, settings.nodeData)) yield { ...spec, nodes: rows };
  for (const rows of simplerRows(edges, settings.edgeData)) yield { ...spec, edges: rows };
}

/** A whole list, then its halves, its quarters and so on (Zeller and Hildebrandt 2002). */
function* runs(length: number): Generator<[start: number, count: number]> {
  for (let count = length; count > 0; count >>= 1) {
    for (let start = length - count; start >= 0; start -= count) yield [start, count];
  }
}

function withEnds(edges: readonly EdgeSpec[], move: (node: number) => number): EdgeSpec[] {
  return edges.map((edge) => ({ ...edge, from: move(edge.from), to: move(edge.to) }));
}

function withoutNodes(spec: GraphSpec, start: number, count: number): GraphSpec {
  const stays = (node: number): boolean => node < start || node >= start + count;
  const kept = spec.edges.filter(({ from, to }) => stays(from) && stays(to));
  const edges = withEnds(kept, (node) => (node < start ? node : node - count));
  return { ...spec, nodes: spec.nodes.toSpliced(start, count), edges };
}

function pairsToMerge({ nodes, edges }: GraphSpec): (readonly [kept: number, gone: number])[] {
  if (nodes.length <= MAX_NODES_TO_PAIR) {
    return nodes.flatMap((_, gone) =>
      nodes.slice(0, gone).map((__, kept) => [kept, gone] as const),
    );
  }
  return edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to }) => [Math.min(from, to), Math.max(from, to)]);
}

function merged(spec: GraphSpec, kept: number, gone: number): GraphSpec {
  const edges = withEnds(spec.edges, (node) => (node === gone ? kept : node));
  return withoutNodes({ ...spec, edges }, gone, 1);
}

const areNumbered = (rows: readonly RowSpec[]): boolean =>
  rows.every(({ id }, at) => id === at + 1);

export function numbered<Spec extends object>(rows: readonly Spec[]): (Spec & { id: number })[] {
  return rows.map((row, at) => ({ ...row, id: at + 1 }));
}

function* simplerRows<Spec extends RowSpec>(
  rows: readonly Spec[],
  data: Arbitrary<Row>,
): Generator<Spec[]> {
  for (const [at, row] of rows.entries()) {
    for (const attributes of data.shrink(row.attributes.value_, row.attributes.context)) {
      yield rows.with(at, { ...row, attributes });
    }
  }
}
