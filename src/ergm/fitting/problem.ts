import type { SquareMatrix } from "../../numeric/linear-algebra.js";
import type { Design } from "../../numeric/logistic.js";
import type { Pacer } from "../../platform/pacer.js";
import type { Report } from "../../platform/progress.js";
import type { Model } from "../model.js";
import type { ModelParameters } from "../parameterization.js";
import { countDyads, type TieList } from "../sample-space.js";
import type { Schedule } from "../sampling/anneal.js";
import type { SamplingControl } from "../sampling/sampler.js";
import type { MonteCarloEstimate } from "./bridge-sampling.js";
import type { ImportanceSample } from "./importance-sample.js";
import type { ErgmMethod, ErgmTermination } from "./method-names.js";

export interface FitControl extends SamplingControl {
  readonly effectiveSize: number | undefined;
  readonly maxIterations: number;
  readonly termination: ErgmTermination;
  readonly densityGuard: number | false | undefined;
  readonly san: Schedule | undefined;
  readonly forceMain: boolean;
  readonly stepLength: number;
  readonly cdSteps: number;
  readonly subphases: number | undefined;
  readonly subphaseLength: number | undefined;
  readonly initialGain: number | undefined;
  readonly bridges: number;
  readonly logLik: boolean;
}

/** What is asked of a fit. */
export interface FitRequest {
  readonly model: Model;
  /** The observed edges, without any at a missing dyad. */
  readonly edges: TieList;
  readonly estimate: "MLE" | "MPLE" | "CD";
  readonly method: ErgmMethod;
  /** A list has one place for each coefficient, of which some may be empty. */
  readonly init: "MPLE" | "CD" | "zeros" | readonly (number | undefined)[];
  readonly penalized: boolean;
  readonly drop: boolean;
  readonly targetStats: Float64Array | undefined;
  readonly control: FitControl;
  readonly threads: number | undefined;
  readonly seed: number | undefined;
  readonly pacer: Pacer;
  readonly report: Report;
  /** Hears every coefficient after each iteration. */
  readonly onIteration: (coefficients: readonly number[]) => void;
}

/** A request, with what every estimator needs of the graph. */
export interface FitProblem extends FitRequest {
  readonly parameters: ModelParameters;
  readonly design: Design;
  /** The statistics of `edges`. */
  readonly graphStatistics: Float64Array;
}

export interface Estimate {
  readonly parameters: ModelParameters;
  readonly theta: Float64Array;
  /** That of the free coefficients, where the estimator has one. */
  readonly covariance?: SquareMatrix;
  readonly monteCarloVariances?: Float64Array;
  readonly logLikelihood?: MonteCarloEstimate;
  /** The last sample, if there was any. */
  readonly lastSample?: ImportanceSample;
  readonly iterations: number;
  /** Why the fit has not converged, if it has not. */
  readonly failure: string | undefined;
}

export interface Fit extends Estimate {
  /** The sum over the dyads of p(1 − p), each given the rest of the graph. */
  readonly tieVariance: number;
}

/** The number of edges, were the missing dyads as dense as the observed ones. */
export function expectedEdges({ model, edges }: FitRequest): number {
  const dyadCount = countDyads(model.space);
  return (edges.from.length * dyadCount) / (dyadCount - model.missing.from.length);
}

/** Reports on one part of the work, which runs between two percentages. */
export function partOf(report: Report, from: number, to: number): Report {
  return (done, total) => report(Math.floor(from + ((to - from) * done) / total), 100);
}
