// How well chains mix. A series holds the draws of equally long chains, one chain after another.
import { Cholesky, LinearDependence } from "../../numeric/cholesky.js";
import { columnsOf, covariance, mean, type Rows, variance } from "../../numeric/moments.js";
import { smallest } from "../../numeric/vectors.js";

/** The same for any number of threads, so that one seed gives one result. */
export const CHAIN_COUNT = 4;

/** The autocorrelation at any lag. Chains that disagree on the mean show as correlated. */
export function autocorrelationOf(series: Float64Array): (lag: number) => number {
  const center = mean(series);
  const deviations = series.map((value) => value - center);
  const length = series.length / CHAIN_COUNT;
  const productsAt = (lag: number): number => {
    let total = 0;
    for (let start = 0; start < deviations.length; start += length) {
      for (let at = start + lag; at < start + length; at++) {
        total += deviations[at] * deviations[at - lag];
      }
    }
    return total;
  };
  const squares = productsAt(0);
  const varies = squares > 1e-18 * series.length * center ** 2;
  return (lag) => (varies ? productsAt(lag) / squares : Number(lag === 0));
}

/**
 * The number of independent draws that would give as precise a mean, by the initial monotone
 * sequence of Geyer (1992, "Practical Markov chain Monte Carlo").
 */
export function effectiveSize(series: Float64Array): number {
  const autocorrelation = autocorrelationOf(series);
  let autocorrelationTime = -1;
  let pair = Infinity;
  for (let lag = 0; lag < series.length / CHAIN_COUNT; lag += 2) {
    pair = Math.min(pair, autocorrelation(lag) + autocorrelation(lag + 1));
    if (pair <= 0) break;
    autocorrelationTime += 2 * pair;
  }
  return series.length / Math.max(1, autocorrelationTime);
}

/** The squared Monte Carlo error of a series' mean. */
export function varianceOfMean(series: Float64Array): number {
  return variance(series) / effectiveSize(series);
}

/** The potential scale reduction of Gelman and Rubin (1992), over the halves of the chains. */
export function scaleReduction(series: Float64Array): number {
  const half = Math.floor(series.length / CHAIN_COUNT / 2);
  const halves = Array.from({ length: 2 * CHAIN_COUNT }, (_, at) => {
    const start = Math.floor((at * series.length) / (2 * CHAIN_COUNT));
    return series.subarray(start, start + half);
  });
  const between = variance(Float64Array.from(halves, mean));
  const within = mean(halves.map(variance));
  return Math.sqrt((half - 1) / half + between / within);
}

/** The estimates' effective size is at most these multiples of the worst one's, and statistic's. */
const MAX_OVER_WORST_ESTIMATE = 2;
const MAX_OVER_WORST_STATISTIC = 3;

/**
 * The effective size of the statistic that mixes worst, and that of the estimates on average.
 * Chains are slowest where the statistics vary most, which is where an error moves the estimates
 * least.
 */
export function effectiveSizes(rows: Rows): Record<"statistics" | "estimates", number> {
  const sizesOf = (views: Rows): number[] => columnsOf(views).map(effectiveSize);
  const plain = smallest(sizesOf(rows));
  const factor = Cholesky.of(covariance(rows));
  if (factor instanceof LinearDependence) return { statistics: plain, estimates: plain };
  // Whitened, the statistics also show a slow contrast between two that each mix well.
  const statistics = smallest(sizesOf(rows.map((row) => factor.whiten(row))), plain);
  const each = sizesOf(rows.map((row) => factor.solve(row)));
  const estimates = Math.min(
    1 / mean(each.map((size) => 1 / size)),
    MAX_OVER_WORST_ESTIMATE * smallest(each),
    MAX_OVER_WORST_STATISTIC * statistics,
  );
  return { statistics, estimates };
}
