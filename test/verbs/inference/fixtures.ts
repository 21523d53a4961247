import { createGraph, GraphError, type ErgmFormula, type Graph } from "graphverbs";

export type Pair = [number, number];

/** A graph on the nodes 1 to `size`, from text such as "12 23". */
export function tiny(size: number, edges: string | Pair[], directed = false) {
  const pairs =
    typeof edges === "string"
      ? edges
          .split(" ")
          .filter(Boolean)
          .map((pair) => pair.split("").map(Number))
      : edges;
  const id = Array.from({ length: size }, (_, at) => at + 1);
  return createGraph({
    directed,
    nodesDf: { id, type: id.map((node) => (node % 2 ? "odd" : "even")) },
    edgesDf: pairs.map(([from, to]) => ({ from, to })),
  });
}

export function pairsOf(size: number, directed = false): Pair[] {
  const id = Array.from({ length: size }, (_, at) => at + 1);
  const pairs = id.flatMap((from) => id.map((to): Pair => [from, to]));
  return pairs.filter(([from, to]) => (directed ? from !== to : from < to));
}

/** Every graph whose edges are some of these pairs. */
export function everyGraph(size: number, pairs: Pair[], directed = false) {
  return Array.from({ length: 2 ** pairs.length }, (_, bits) =>
    tiny(
      size,
      pairs.filter((_, at) => (bits >> at) & 1),
      directed,
    ),
  );
}

export const statsOf = (graph: Graph, terms: ErgmFormula, bipartite?: string) =>
  graph.getErgmStats(terms, { bipartite }).column("value");

const dot = (a: number[], b: number[]) => a.reduce((total, value, at) => total + value * b[at], 0);

/** The exact moments of some rows of statistics under an ERGM. */
export function exactly(rows: number[][], coef: number[]) {
  const weights = rows.map((row) => Math.exp(dot(row, coef)));
  const total = weights.reduce((a, b) => a + b);
  const expected = (of: (row: number[]) => number) => dot(weights, rows.map(of)) / total;
  const means = coef.map((_, at) => expected((row) => row[at]));
  const sds = coef.map((_, at) => Math.sqrt(expected((row) => (row[at] - means[at]) ** 2)));
  return { means, sds, logTotal: Math.log(total) };
}

/** The exact MLE, by cautious gradient steps. `given` holds the graphs that agree with the data. */
export function exactFit(all: number[][], given: number[][]) {
  let coef = all[0].map(() => 0);
  for (let step = 0; step < 600; step++) {
    const [model, data] = [exactly(all, coef), exactly(given, coef)];
    if (model.means.every((mean, at) => Math.abs(mean - data.means[at]) < 1e-9)) break;
    coef = coef.map(
      (value, at) => value + (0.8 * (data.means[at] - model.means[at])) / model.sds[at] ** 2,
    );
  }
  return { coef, logLik: exactly(given, coef).logTotal - exactly(all, coef).logTotal };
}

/** The GraphError with which a promise rejects. */
export async function rejection(promise: Promise<unknown>): Promise<GraphError> {
  const error = await promise.then(
    () => undefined,
    (reason: unknown) => reason,
  );
  if (error instanceof GraphError) return error;
  throw error ?? new Error("expected a GraphError");
}
