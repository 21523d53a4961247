// The tests of a regression's terms: by permutation, or by Student's t.
import { criticalValue, studentP } from "../../numeric/distributions.js";
import { LeastSquares } from "../../numeric/least-squares.js";
import { quantile, tailShares } from "../../numeric/moments.js";
import type { Report } from "../../platform/progress.js";
import { range } from "../../support/lists.js";
import { type Intervals, intervalsOf } from "../intervals.js";
import { nullDistribution } from "../permutation/null-distribution.js";
import { completeCases, completeRows, type RegressionData } from "./data.js";

/** What is permuted to test a term. The residuals are those on the other terms. */
export type Permuted = "predictor" | "predictorResiduals" | "response" | "responseResiduals";

export type Shuffle = (vector: Float64Array) => Float64Array;

export interface Regression {
  readonly names: readonly string[];
  readonly observations: number;
  /** The rows that are left out for a missing value. */
  readonly missingCount: number;
  readonly degreesOfFreedom: number;
  readonly estimates: Float64Array;
  readonly standardErrors: Float64Array;
  readonly statistics: Float64Array;
}

/** Gives each term's statistic under one permutation. */
export type Permuter = (permuted: Permuted, shuffle: Shuffle) => ArrayLike<number>;

export function sizesOf(
  data: RegressionData,
  complete: RegressionData,
): Omit<Regression, "estimates" | "standardErrors" | "statistics"> {
  const observations = complete.response.length;
  const missingCount = data.response.length - observations;
  return {
    names: data.names,
    observations,
    missingCount,
    degreesOfFreedom: observations - data.names.length,
  };
}

/**
 * Fits each replicate anew. Missing cells move with the permutation, as in sna, so that each
 * replicate has complete cases of its own.
 */
export function refitting(
  data: RegressionData,
  linear: LeastSquares,
  statisticsOf: (complete: RegressionData) => Float64Array,
): Permuter {
  const { response, columns } = data;
  const rows = completeRows(data);
  const refit = (changed: Partial<RegressionData>): Float64Array =>
    statisticsOf(completeCases({ ...data, ...changed }));
  function inAllRows(values: Float64Array): Float64Array {
    if (!rows) return values;
    const all = new Float64Array(response.length).fill(NaN);
    rows.forEach((row, at) => (all[row] = values[at]));
    return all;
  }
  return (permuted, shuffle) => {
    if (permuted === "response") return refit({ response: shuffle(response) });
    return columns.map((column, term) => {
      const source = permuted === "predictor" ? column : inAllRows(linear.predictorResiduals(term));
      return refit({ columns: columns.with(term, shuffle(source)) })[term];
    });
  };
}

/** The replicates of each term's statistic. */
export function replicate(
  termCount: number,
  reps: number,
  next: () => ArrayLike<number>,
  report: Report,
): Float64Array[] {
  const replicates = range(termCount).map(() => new Float64Array(reps));
  for (let rep = 0; rep < reps; rep++) {
    const statistics = next();
    replicates.forEach((all, term) => (all[rep] = statistics[term]));
    report(rep + 1, reps);
  }
  return replicates;
}

/** The p-values of a statistic, and the size past which it is significant at a level. */
export interface TermTest {
  readonly twoSided: number;
  readonly greater: number;
  readonly less: number;
  criticalValue(level: number): number;
}

function studentTest(statistic: number, degreesOfFreedom: number): TermTest {
  const twoSided = studentP(statistic, degreesOfFreedom);
  const tail = twoSided / 2;
  return {
    twoSided,
    greater: statistic > 0 ? tail : 1 - tail,
    less: statistic > 0 ? 1 - tail : tail,
    criticalValue: (level) => criticalValue((t) => studentP(t, degreesOfFreedom), 1 - level),
  };
}

/** Replicates in which the terms were collinear are left out. */
function permutationTest(statistic: number, replicates: Float64Array): TermTest {
  const { defined, upper, lower } = nullDistribution(statistic, replicates);
  const sizes = defined.map(Math.abs).sort();
  return {
    twoSided: tailShares(sizes, Math.abs(statistic)).upper,
    greater: upper,
    less: lower,
    criticalValue: (level) => quantile(sizes, level),
  };
}

/** By permutation where there are replicates. */
export function testTerms(
  { statistics, degreesOfFreedom }: Regression,
  replicates: readonly Float64Array[] | undefined,
): TermTest[] {
  return Array.from(statistics, (statistic, term) =>
    replicates
      ? permutationTest(statistic, replicates[term])
      : studentTest(statistic, degreesOfFreedom),
  );
}

/** An interval leaves out 0 where the term's own test rejects it. */
export function termIntervals(
  fit: Regression,
  replicates: readonly Float64Array[] | undefined,
  level: number,
): Intervals {
  const tests = testTerms(fit, replicates);
  return intervalsOf(fit.names, fit.estimates, fit.standardErrors, (term) =>
    tests[term].criticalValue(level),
  );
}
