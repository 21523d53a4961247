// The estimators that need chains.
import { Dependence } from "../../numeric/cholesky.js";
import { logisticLikelihood } from "../../numeric/logistic.js";
import { moved } from "../../numeric/moments.js";
import { dot } from "../../numeric/vectors.js";
import { GraphError } from "../../support/errors.js";
import { weightsAt } from "../parameterization.js";
import { countDyads, isConstrained } from "../sample-space.js";
import { Runaway, Sampler, type Setting } from "../sampling/sampler.js";
import { bridge, type Noisy } from "./bridge-sampling.js";
import { contrastiveDivergence } from "./contrastive-divergence.js";
import { degenerate, unvarying } from "./failure-messages.js";
import { APPROACH, methodOf } from "./methods.js";
import { type Estimate, expectedEdges, partOf, type Problem } from "./problem.js";
import { independentFit, pseudoStart, withDecaysHeld, zeros } from "./pseudolikelihood.js";
import { type Chains, type Found, search } from "./search.js";

/** A Monte Carlo error of under 0.04 standard errors. */
const EFFECTIVE_SIZE = 700;
/** The work, as a `Sampler` counts it, that a search may do for each edge. */
const WORK_PER_EDGE = 1e6;
const LEAST_WORK = 2e8;
const CD_ITERATIONS = 60;

const keepsEdges = ({ model }: Problem): boolean =>
  model.constraints.edges || model.constraints.degrees;

/** Coefficients that give tame graphs, to start from and to fall back on. */
async function refugeOf(problem: Problem): Promise<number[]> {
  return keepsEdges(problem) ? zeros(problem.parameters) : independentFit(problem);
}

async function divergence(problem: Problem, setting: Setting, start: number[]): Promise<number[]> {
  const straight = withDecaysHeld(problem.parameters, start);
  const found = await contrastiveDivergence(
    setting,
    straight,
    straight.select(start),
    CD_ITERATIONS,
  );
  return found.failure ? start : straight.expand(found.point);
}

/**
 * No single dyad can change where edges or degrees are kept, so there CD stands in for the MPLE.
 */
async function startOf(problem: Problem, setting: Setting, refuge: number[]): Promise<number[]> {
  const { init, parameters } = problem;
  if (typeof init !== "string") return [...init];
  if (init === "zeros") return zeros(parameters);
  if (init === "MPLE" && !keepsEdges(problem)) return (await pseudoStart(problem)) ?? refuge;
  return divergence(problem, setting, refuge).catch((error: unknown) => {
    if (error instanceof GraphError && error.code === "noSolution") return refuge;
    throw error;
  });
}

export async function contrastiveEstimate(problem: Problem, setting: Setting): Promise<Estimate> {
  const { parameters, control } = problem;
  const start = parameters.select(await startOf(problem, setting, await refugeOf(problem)));
  const found = await contrastiveDivergence(setting, parameters, start, control.maxIterations);
  return { ...found, parameters };
}

function chainsFor({ model, control, edges }: Problem, setting: Setting): Chains {
  const all = new Sampler(setting);
  // Whoever sets the length of the chains has chosen how long to wait.
  if ((control.interval ?? control.sampleSize ?? control.effectiveSize) === undefined) {
    all.budget = Math.max(LEAST_WORK, WORK_PER_EDGE * edges.from.length);
  }
  return {
    all,
    missing: model.missing.from.length > 0 ? new Sampler(setting, "missing") : undefined,
  };
}

/** A curved model is first brought near with its decays held. */
async function seek(
  problem: Problem,
  chains: Chains,
  start: number[],
  refuge: number[],
): Promise<Found> {
  const { parameters, control, report } = problem;
  const { maxIterations, effectiveSize = EFFECTIVE_SIZE } = control;
  const [edgeCount, dyadCount] = [expectedEdges(problem), countDyads(problem.model.space)];
  const shared = { chains, maxIterations, edgeCount, dyadCount };
  const straight = withDecaysHeld(parameters, start);
  if (straight.free.length < parameters.free.length) {
    const ends = { start: straight.select(start), refuge: straight.select(refuge) };
    const rough = { method: APPROACH, effectiveSize: 64, report: partOf(report, 5, 5) };
    const near = await search({ parameters: straight, ...shared, ...ends, ...rough });
    start = refuge = straight.expand(near.point);
  }
  return search({
    ...shared,
    parameters,
    method: methodOf(problem.method, control.termination, chains),
    start: parameters.select(start),
    refuge: parameters.select(refuge),
    effectiveSize,
    report: partOf(report, 5, 75),
  });
}

/**
 * Bridges to a model whose likelihood is known: the one without dependent terms or, under
 * constraints, the uniform one, which counts as 0.
 */
async function logLikelihoodOf(
  problem: Problem,
  chains: Chains,
  fitted: number[],
  refuge: number[],
): Promise<Noisy> {
  const { model, parameters, design, counted, targetStats = counted } = problem;
  const isRelative = isConstrained(model.constraints);
  const known = refuge.map((value, at) =>
    parameters.all[at].term.independent && !isRelative ? value : 0,
  );
  const reference = weightsAt(model.terms, known);
  const base = isRelative ? 0 : logisticLikelihood(design, reference).value;
  const shift = dot(reference, moved(targetStats, -1, counted));
  const report = partOf(problem.report, 75, 99);
  const { value, variance } = await bridge(
    chains,
    weightsAt(model.terms, fitted),
    reference,
    report,
  ).catch((error: unknown) => {
    throw error instanceof Runaway ? degenerate(parameters) : error;
  });
  return { value: base + shift + value, variance };
}

export async function maximumLikelihood(problem: Problem, setting: Setting): Promise<Estimate> {
  const { parameters } = problem;
  const chains = chainsFor(problem, setting);
  const refuge = await refugeOf(problem);
  if (parameters.free.length === 0) {
    const logLikelihood = await logLikelihoodOf(problem, chains, refuge, refuge);
    return {
      parameters,
      point: new Float64Array(0),
      logLikelihood,
      iterations: 0,
      failure: undefined,
    };
  }
  const found = await seek(problem, chains, await startOf(problem, setting, refuge), refuge);
  if (found.failure) return { ...found, parameters };
  const errors = found.last.errorsAt(found.point);
  if (errors instanceof Dependence) throw unvarying(parameters.namesAt(errors.members));
  const logLikelihood = await logLikelihoodOf(
    problem,
    chains,
    parameters.expand(found.point),
    refuge,
  );
  return { ...found, ...errors, parameters, logLikelihood };
}
