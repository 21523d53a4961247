// The distributions by which simulated graphs are compared with the observed one.
import { PathSearch } from "../algorithms/paths/shortest-paths.js";
import { TRIAD_NAMES, triadCensus } from "../algorithms/structure/triads.js";
import { columnsOf, mean, meanRow, tailShares } from "../numeric/moments.js";
import { largest, smallest, sum } from "../numeric/vectors.js";
import { degrees, type Direction, neighborRows, type Network } from "../record/network.js";
import { range } from "../support/lists.js";
import { type Model, ModelStatistics, statisticNames } from "./model.js";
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
  /** Which values are worth showing, given which ones occur. By default, those up to the last. */
  readonly shown?: (occurs: boolean[]) => boolean[];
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

function partnerCounts({ space }: Model, entry: "esp" | "dsp"): Distribution {
  const values = range(Math.max(0, space.nodeCount - 1));
  const data = { scores: tallying(space.nodeCount, (partners) => partners), type: "OTP" };
  const empty = entry === "esp" || values.length === 0 ? [] : [countPairs(space)];
  const terms = [{ entry, names: values.map(String), data, empty }];
  const statistics = new ModelStatistics({ space, terms });
  return { values, count: (edges) => statistics.build(edges).values };
}

function distanceCounts(model: Model): Distribution {
  const { nodeCount, directed } = model.space;
  const values = [...range(Math.max(0, nodeCount - 1), 1), Infinity];
  function count(edges: TieList): Float64Array {
    const search = new PathSearch(neighborRows(networkIn(model, edges), "out"));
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
  const shown = (occurs: boolean[]): boolean[] => occurs.map(() => true);
  if (model.space.directed) return { values: TRIAD_NAMES, count, shown };
  return {
    values: range(UNDIRECTED_TRIADS.length).map(String),
    count: (edges) => count(edges).filter((_, kind) => UNDIRECTED_TRIADS.includes(kind)),
    shown,
  };
}

function modelStatistics(model: Model): Distribution {
  const statistics = new ModelStatistics(model);
  // A curved term tallies far more counts than occur.
  const isCurved = model.terms.flatMap(({ names, curve }) => names.map(() => curve !== undefined));
  return {
    values: statisticNames(model.terms),
    count: (edges) => statistics.build(edges).values,
    shown: (occurs) => occurs.map((does, at) => does || !isCurved[at]),
  };
}

const DISTRIBUTIONS: Record<GofStatistic, (model: Model) => Distribution> = {
  degree: (model) => degreeCounts(model, "all"),
  idegree: (model) => degreeCounts(model, "in"),
  odegree: (model) => degreeCounts(model, "out"),
  espartners: (model) => partnerCounts(model, "esp"),
  dspartners: (model) => partnerCounts(model, "dsp"),
  distance: distanceCounts,
  triadcensus: triadCounts,
  model: modelStatistics,
};

/** A distribution in the observed graph and in the graphs drawn. */
export interface GofDistribution {
  readonly statistic: GofStatistic;
  readonly values: readonly (number | string)[];
  readonly observed: readonly number[];
  /** For each value, its count in each draw. */
  readonly draws: readonly Float64Array[];
  /** For each value, whether a table or a chart shows it. */
  readonly shown: readonly boolean[];
}

/** `filled` holds the observed graph, or ways to fill in its missing dyads. */
export function* compareWithDraws(
  statistic: GofStatistic,
  model: Model,
  filled: readonly TieList[],
  drawn: readonly TieList[],
): Generator<void, GofDistribution> {
  const { values, count, shown } = DISTRIBUTIONS[statistic](model);
  const rows: Float64Array[] = [];
  for (const edges of [...filled, ...drawn]) {
    rows.push(count(edges));
    yield;
  }
  const observed = Array.from(meanRow(rows.slice(0, filled.length)));
  const draws = columnsOf(rows.slice(filled.length));
  const occurs = values.map((_, at) => rows.some((row) => row[at] !== 0));
  return { statistic, values, observed, draws, shown: shown?.(occurs) ?? upToLast(values, occurs) };
}

/** Without the values past the last that ever occurs, but for an infinite distance. */
function upToLast(values: Distribution["values"], occurs: readonly boolean[]): boolean[] {
  const last = values.findLastIndex((value, at) => value !== Infinity && occurs[at]);
  return values.map((value, at) => at <= last || value === Infinity);
}

/** Each value's count in the graph, its range in the draws, and its Monte Carlo p-value. */
export function summarizeDraws({
  observed,
  draws,
}: GofDistribution): Record<"observed" | "min" | "mean" | "max" | "p", readonly number[]> {
  const tails = draws.map((counts, at) => tailShares(counts, observed[at]));
  return {
    observed,
    min: draws.map((counts) => smallest(counts)),
    mean: draws.map(mean),
    max: draws.map((counts) => largest(counts, -Infinity)),
    p: tails.map(({ upper, lower }) => Math.min(1, 2 * upper, 2 * lower)),
  };
}

export function shownRows({
  statistic,
  values,
  observed,
  draws,
  shown,
}: GofDistribution): GofDistribution {
  const keep = <T>(list: readonly T[]): T[] => list.filter((_, at) => shown[at]);
  return {
    statistic,
    values: keep(values),
    observed: keep(observed),
    draws: keep(draws),
    shown: keep(shown),
  };
}
