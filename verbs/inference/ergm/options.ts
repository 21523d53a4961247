import {
  type ErgmMethod,
  type ErgmTermination,
  METHODS,
  TERMINATIONS,
} from "../../../src/ergm/fitting/method-names.js";
import { GOF_STATISTICS, type GofStatistic } from "../../../src/ergm/goodness-of-fit.js";
import type { Schedule } from "../../../src/ergm/sampling/anneal.js";
import { PROPOSALS } from "../../../src/ergm/sampling/proposals.js";
import { onProgress, type Progress, type ProgressOptions } from "../../../src/platform/progress.js";
import {
  abortSignal,
  checked,
  finite,
  flag,
  listOf,
  numberThat,
  oneOf,
  optional,
  type OptionsOf,
  plainObject,
  positive,
  type Reader,
  readOptions,
  text,
  wholeNumber,
} from "../../../src/support/options.js";
import { seed } from "../../../src/support/random.js";
import type { NodeName } from "../../graph/types.js";
import { dyadList } from "../relations.js";

export interface ErgmStatsOptions {
  /** The `type` of the first mode of a two-mode graph. One mode by default. */
  bipartite?: string;
}

/** The graphs that a model may give: any simple graph by default. */
export interface ErgmConstraints {
  /** Keeps the number of edges. */
  edges?: boolean;
  /** Keeps each node's degree, or its in- and out-degree. */
  degrees?: boolean;
  /** Caps each node's degree, or each of its in- and out-degree. */
  maxDegree?: number;
  /** Caps each node's out-degree, as a survey does that allows so many nominations. */
  maxOutDegree?: number;
  /** Caps each node's in-degree. */
  maxInDegree?: number;
  /** Frees only the dyads whose nodes have the same value of this attribute. */
  within?: string;
  /** The pairs `[from, to]` that stay as they are in the graph. */
  fixedDyads?: readonly (readonly NodeName[])[];
}

export interface ErgmModelOptions extends ErgmStatsOptions {
  /** None by default. */
  constraints?: ErgmConstraints;
}

/** How chains run. Lengths count proposals. */
export interface ErgmSamplerControl {
  /** Before the first draw of a chain. By default it follows from the interval. */
  burnin?: number;
  /** Between draws. By default it adapts to how well the chains mix. */
  interval?: number;
  /**
   * `"random"` toggles any dyad alike, and `"TNT"` an existing edge half the time. `"stratified"`,
   * the default, is TNT that picks the other dyads as the nodes' attributes make them likely.
   * `"triadic"` also toggles the ends of two-paths, and is the default if a term counts triangles
   * or partners.
   */
  proposal?: "TNT" | "random" | "stratified" | "triadic";
  /**
   * Stops a chain that has both over 10,000 edges and this many times the graph's; false never
   * does. By default a fit stops at 3m + 8n edges, and a simulation goes on.
   */
  densityGuard?: number | false;
}

/** The cooling of simulated annealing. */
export interface ErgmSchedule {
  /** The number of temperatures: 4 by default. */
  rounds?: number;
  /** The proposals at each. By default they grow with the graph. */
  steps?: number;
}

/** How a fit samples, and when it stops. */
export interface ErgmControl extends ErgmSamplerControl {
  /** The draws in each iteration, over all chains. By default they follow from `effectiveSize`. */
  sampleSize?: number;
  /**
   * The independent draws that the last sample should be worth for every statistic. By default it
   * is worth 1,200 for the estimates, on average.
   */
  effectiveSize?: number;
  /** 60 by default. */
  maxIterations?: number;
  /** When MCMLE stops: `"confidence"` by default. */
  termination?: ErgmTermination;
  /**
   * Starts each chain at a graph of its own, annealed to the observed statistics. Off by default.
   */
  san?: boolean | ErgmSchedule;
  /** Samples even where an exact fit is possible. False by default. */
  forceMain?: boolean;
  /** The share of each update that is taken, above 0 and up to 1 (the default). */
  stepLength?: number;
  /** The proposals in each chain of contrastive divergence: 8 by default. */
  cdSteps?: number;
  /** Of the two approximations: 7 for Robbins-Monro, and 4 for stochastic approximation. */
  subphases?: number;
  /** The updates in each subphase. By default they follow from the number of coefficients. */
  subphaseLength?: number;
  /**
   * The gain of the first subphase: 0.5 for Robbins-Monro, and 0.1 for stochastic approximation.
   */
  initialGain?: number;
  /** The bridges from which the log-likelihood is estimated: 16 by default. */
  bridges?: number;
  /** With false the log-likelihood is not estimated, which saves time. True by default. */
  logLik?: boolean;
}

/** What all work with chains takes. */
export interface ErgmRunOptions<Control = ErgmSamplerControl> extends ProgressOptions {
  /** The details of sampling. */
  control?: Control;
  /** Worker threads, of which 4 can be used. By default long runs get one for each core. */
  threads?: number;
  /** Makes the result repeatable, for any `threads`: a new one each time by default. */
  seed?: number;
  /** Aborts the work. */
  signal?: AbortSignal;
}

/** How far a fit has come. */
export interface ErgmProgress extends Progress {
  /** Set in the one report that follows each iteration, counted from 1. */
  readonly iteration?: number;
  /** The coefficients after that iteration, by name. */
  readonly estimates?: Readonly<Record<string, number>>;
}

export interface FitErgmOptions extends ErgmModelOptions, ErgmRunOptions<ErgmControl> {
  /** Hears how far the fit has come, and the estimates of each iteration. */
  onProgress?: (progress: ErgmProgress) => void;
  /** Maximum likelihood (the default), maximum pseudo-likelihood, or contrastive divergence. */
  estimate?: "MLE" | "MPLE" | "CD";
  /** How the MLE is sought, if that takes sampling: `"MCMLE"` by default. */
  method?: ErgmMethod;
  /**
   * Where sampling starts: `"MPLE"` by default. A list has one place for each coefficient; those
   * that are null or infinite are filled in.
   */
  init?: "MPLE" | "CD" | "zeros" | readonly (number | null | undefined)[];
  /** Adds Firth's penalty to the pseudo-likelihood, which keeps it finite. False by default. */
  penalized?: boolean;
  /** Gives a statistic at its least or greatest value an infinite estimate. True by default. */
  drop?: boolean;
  /** The pairs `[from, to]` that were not observed. None by default. */
  missingDyads?: readonly (readonly NodeName[])[];
  /** Fits to these statistics, one for each, in place of the graph's own. */
  targetStats?: readonly number[];
}

export interface SimulateErgmOptions extends ErgmModelOptions, ErgmRunOptions {
  /** The number of graphs: 1 by default. */
  nsim?: number;
}

interface ErgmGofOptions<Statistic extends GofStatistic = GofStatistic> extends ErgmRunOptions {
  /** By default `degree` (or `idegree` and `odegree`), `espartners`, `distance` and `model`. */
  statistics?: Statistic | readonly Statistic[];
  /** The number of graphs: 100 by default. */
  nsim?: number;
  /** With false, only the missing dyads are drawn. True by default. */
  unconditional?: boolean;
}

export interface ErgmFitGofOptions<
  Statistic extends GofStatistic = GofStatistic,
> extends ErgmGofOptions<Statistic> {
  /** One number for each coefficient: the fit's estimates by default. */
  coef?: number | readonly number[];
  /** Those of the fit by default. `{}` lifts them. */
  constraints?: ErgmConstraints;
}

export interface GofErgmOptions<Statistic extends GofStatistic = GofStatistic>
  extends ErgmModelOptions, ErgmGofOptions<Statistic>, Pick<FitErgmOptions, "missingDyads"> {}

export interface AnnealErgmOptions
  extends ErgmModelOptions, ErgmSchedule, Pick<ErgmRunOptions, "seed" | "signal"> {}

function nested<Readers extends Record<string, Reader<unknown>>>(
  readers: Readers,
): Reader<OptionsOf<Readers>> {
  return (value, name) => readOptions(plainObject(value ?? {}, name), readers);
}

export const constraints = nested({
  edges: optional(flag, false),
  degrees: optional(flag, false),
  maxDegree: optional(wholeNumber(0), Infinity),
  maxOutDegree: optional(wholeNumber(0), Infinity),
  maxInDegree: optional(wholeNumber(0), Infinity),
  within: optional(text),
  fixedDyads: dyadList,
});

export type ConstraintSettings = ReturnType<typeof constraints>;

const SAMPLER_CONTROL = {
  burnin: optional(wholeNumber(0)),
  interval: optional(wholeNumber(1)),
  proposal: optional(oneOf(PROPOSALS)),
  densityGuard: optional(
    checked<number | false>(
      "a number of 1 or more, or false",
      (value) => value === false || (typeof value === "number" && value >= 1),
    ),
  ),
};

export const SCHEDULE = { rounds: optional(wholeNumber(1)), steps: optional(wholeNumber(1)) };

const san: Reader<Schedule | undefined> = (value, name) =>
  value === false ? undefined : nested(SCHEDULE)(value === true ? {} : value, name);

const control = nested({
  ...SAMPLER_CONTROL,
  sampleSize: optional(wholeNumber(16)),
  effectiveSize: optional(wholeNumber(16)),
  maxIterations: optional(wholeNumber(1), 60),
  termination: optional(oneOf(TERMINATIONS), "confidence"),
  san: optional(san),
  forceMain: optional(flag, false),
  stepLength: optional(
    numberThat("above 0 and at most 1", (value) => value > 0 && value <= 1),
    1,
  ),
  cdSteps: optional(wholeNumber(1), 8),
  subphases: optional(wholeNumber(1)),
  subphaseLength: optional(wholeNumber(1)),
  initialGain: optional(positive),
  bridges: optional(
    numberThat(
      "a whole number from 1 to 10,000",
      (value) => Number.isInteger(value) && value >= 1 && value <= 10_000,
    ),
    16,
  ),
  logLik: optional(flag, true),
});

const init: Reader<"MPLE" | "CD" | "zeros" | (number | undefined)[]> = (value, name) =>
  typeof value === "string"
    ? oneOf(["MPLE", "CD", "zeros"])(value, name)
    : listOf(optional(numberThat("a number, or null for a gap", () => true)))(value, name);

export const STATS_OPTIONS = { bipartite: optional(text) };
export const MODEL_OPTIONS = { ...STATS_OPTIONS, constraints };

/** A simulation takes a fit's `control` too, so that one object can serve both. */
export const RUN_OPTIONS = {
  control,
  threads: optional(wholeNumber(1)),
  seed,
  signal: abortSignal,
  onProgress,
};

export type RunSettings = OptionsOf<typeof RUN_OPTIONS>;

export const FIT_OPTIONS = {
  estimate: optional(oneOf(["MLE", "MPLE", "CD"]), "MLE"),
  method: optional(oneOf(METHODS), "MCMLE"),
  init: optional(init, "MPLE"),
  penalized: optional(flag, false),
  drop: optional(flag, true),
  missingDyads: dyadList,
  targetStats: optional(listOf(finite)),
  ...MODEL_OPTIONS,
  ...RUN_OPTIONS,
};

export const GOF_OPTIONS = {
  statistics: optional(listOf(oneOf(GOF_STATISTICS))),
  nsim: optional(wholeNumber(1), 100),
  unconditional: optional(flag, true),
  ...RUN_OPTIONS,
};
