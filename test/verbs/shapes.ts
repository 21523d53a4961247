import { createGraph } from "graphverbs";

const ids = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

/** A graph on the nodes 1 to `size`. */
export function graphOfPairs(size: number, pairs: number[][], directed = false) {
  const edgesDf = { from: pairs.map(([from]) => from), to: pairs.map(([, to]) => to) };
  return createGraph({ directed, nodesDf: { id: ids(size) }, edgesDf });
}

/** The undirected graph in which two nodes, counted from 0, are joined if a rule says so. */
export function joinedIf(size: number, holds: (a: number, b: number) => boolean) {
  const pairs = ids(size).flatMap((b) => ids(b - 1).map((a) => [a, b]));
  return graphOfPairs(
    size,
    pairs.filter(([a, b]) => holds(a - 1, b - 1)),
  );
}

export const path = (size: number, directed = false) =>
  graphOfPairs(
    size,
    ids(size - 1).map((id) => [id, id + 1]),
    directed,
  );
export const ring = (size: number, directed = false) =>
  graphOfPairs(
    size,
    ids(size).map((id) => [id, (id % size) + 1]),
    directed,
  );
export const star = (size: number) =>
  graphOfPairs(
    size,
    ids(size - 1).map((id) => [1, id + 1]),
  );
export const cube = (dimensions: number) =>
  joinedIf(2 ** dimensions, (a, b) => ((a ^ b) & ((a ^ b) - 1)) === 0);

/** Complete graphs of five nodes, each joined to the next by one edge. */
export const caves = (count: number) =>
  joinedIf(
    5 * count,
    (a, b) => Math.floor(a / 5) === Math.floor(b / 5) || b === a + 1 || b - a === 5 * count - 1,
  );

/** A triangle with a tail: Ada, Bo and Cy, then Di. */
export const paw = createGraph({
  directed: false,
  nodesDf: { label: ["Ada", "Bo", "Cy", "Di"], age: [30, 40, 50, 20], team: ["x", "x", "y", "y"] },
  edgesDf: { from: [1, 2, 3, 3], to: [2, 3, 1, 4], cost: [1, 1, 5, 2] },
});
