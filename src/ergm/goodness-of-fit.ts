// The distributions by which simulated graphs are compared with the observed one.
import { PathSearch } from "../algorithms/paths/shortest-paths.js";
import { TRIAD_NAMES, triadCensus } from "../algorithms/structure/triads.js";
import { columnsOf, meanRow } from "../numeric/moments.js";
import { sum } from "../numeric/vectors.js";
import { adjacencyOf, degrees, type Direction, type Network } from "../record/network.js";
import { range } from "../support/lists.js";
import { type Model, statisticNames, Statistics } from "./model.js";
import { countPairs, type TieList } from "./sample-space.js";
import { tallying } from "./terms/count-scores.js";

export const GOF_STATISTICS = [
  "degree",
  "idegree",
  "odegree",
  "espartners",
  "dspartners",
  "distance",
  "triadcensus",
  "model",
] as const;

/** A distribution by which goodness of fit is judged. */
export type GofStatistic = (typeof GOF_STATISTICS)[number];

interface Distribution {
  readonly values: readonly (number | string)[];
  /** One count for each value. */
  readonly count: (edges: TieList) => Float64Array;
}

/** An undirected triad, by its number of edges, is the directed one of as many mutual ties. */
const UNDIRECTED_TRIADS = ["003", "102", "201", "300"].map((name) => TRIAD_NAMES.indexOf(name));

const networkIn = ({ space }: Model, edges: TieList): Network => ({ ...space, ...edges });

function degreeCounts(model: Model, direction: Direction): Distribution {
  const values = range(model.space.nodeCount);
  function count(edges: TieList): Float64Array {
    const counts = new Float64Array(values.length);
    for (const degree of degrees(networkIn(model, edges), direction)) counts[degree]++;
    return counts;
  }
  return { values, count };
}

function partnerCounts({ space }: Model, edgesOnly: boolean): Distribution {
  const values = range(Math.max(0, space.nodeCount - 1));
  const scores = tallying(space.nodeCount, (partners) => partners);
  const empty = edgesOnly || values.length === 0 ? [] : [countPairs(space)];
  const statistics = new Statistics({
    space,
    terms: [{ names: values.map(String), rule: ["partners", scores, edgesOnly], empty }],
  });
  return { values, count: (edges) => statistics.build(edges).values };
}

function distanceCounts(model: Model): Distribution {
  const { nodeCount, directed } = model.space;
  const values = [...range(Math.max(0, nodeCount - 1), 1), Infinity];
  function count(edges: TieList): Float64Array {
    const search = new PathSearch(adjacencyOf(networkIn(model, edges), "out"));
    const counts = new Float64Array(values.length);
    for (let source = 0; source < nodeCount; source++) {
      for (const node of search.from(source)) {
        if (directed ? node !== source : node > source) counts[search.distances[node] - 1]++;
      }
    }
    counts[values.length - 1] = countPairs(model.space) - sum(counts);
    return counts;
  }
  return { values, count };
}

function triadCounts(model: Model): Distribution {
  const count = (edges: TieList): Float64Array => triadCensus(networkIn(model, edges));
  if (model.space.directed) return { values: TRIAD_NAMES, count };
  return {
    values: range(UNDIRECTED_TRIADS.length).map(String),
    count: (edges) => count(edges).filter((_, kind) => UNDIRECTED_TRIADS.includes(kind)),
  };
}

function modelStatistics(model: Model): Distribution {
  const statistics = new Statistics(model);
  return { values: statisticNames(model.terms), count: (edges) => statistics.build(edges).values };
}

const DISTRIBUTIONS: Record<GofStatistic, (model: Model) => Distribution> = {
  degree: (model) => degreeCounts(model, "all"),
  idegree: (model) => degreeCounts(model, "in"),
  odegree: (model) => degreeCounts(model, "out"),
  espartners: (model) => partnerCounts(model, true),
  dspartners: (model) => partnerCounts(model, false),
  distance: distanceCounts,
  triadcensus: triadCounts,
  model: modelStatistics,
};

/** A distribution in the observed graph and in the graphs drawn. */
export interface Goodness {
  readonly statistic: GofStatistic;
  readonly values: readonly (number | string)[];
  readonly observed: readonly number[];
  /** For each value, its count in each draw. */
  readonly draws: readonly Float64Array[];
}

/** `filled` holds the observed graph, or ways to fill in its missing dyads. */
export function* compareWithDraws(
  statistic: GofStatistic,
  model: Model,
  filled: readonly TieList[],
  drawn: readonly TieList[],
): Generator<void, Goodness> {
  const { values, count } = DISTRIBUTIONS[statistic](model);
  const rows: Float64Array[] = [];
  for (const edges of [...filled, ...drawn]) {
    rows.push(count(edges));
    yield;
  }
  const observed = Array.from(meanRow(rows.slice(0, filled.length)));
  return { statistic, values, observed, draws: columnsOf(rows.slice(filled.length)) };
}

/** Without the values past the last that ever occurs, but for an infinite distance. */
export function shownRows(goodness: Goodness): Goodness {
  const { statistic, values, observed, draws } = goodness;
  if (statistic === "triadcensus") return goodness;
  const occurs = (at: number): boolean =>
    observed[at] !== 0 || draws[at].some((count) => count !== 0);
  const last = values.findLastIndex((value, at) => value !== Infinity && occurs(at));
  const isShown = (_: unknown, at: number): boolean =>
    statistic === "model"
      ? occurs(at) || !String(values[at]).includes("#")
      : at <= last || values[at] === Infinity;
  return {
    statistic,
    values: values.filter(isShown),
    observed: observed.filter(isShown),
    draws: draws.filter(isShown),
  };
}
