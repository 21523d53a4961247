// Statistics at the least or greatest value that they can take.
import type { Design } from "../../numeric/logistic.js";
import { GraphError } from "../../support/errors.js";
import { show } from "../../support/messages.js";
import type { Coefficient, ModelParameters } from "../parameterization.js";
import { couplesDyads, fixesDyads, type TieList } from "../sample-space.js";
import { type ChainModel, chainModelOf } from "../sampling/chain-model.js";
import { startChain, STEPS_BETWEEN_PAUSES } from "../sampling/chain-segment.js";
import { defaultProposal } from "../sampling/choose-proposer.js";
import type { FitRequest } from "./problem.js";

/** For each statistic, whether toggling one dyad can lower it, and whether that can raise it. */
type PossibleChanges = Record<"canFall" | "canRise", Uint8Array>;

function possibleChangesIn(design: Design): PossibleChanges {
  const canFall = new Uint8Array(design.width);
  const canRise = new Uint8Array(design.width);
  for (let row = 0; row < design.trials.length; row++) {
    const canAdd = design.successes[row] < design.trials[row];
    const canRemove = design.successes[row] > 0;
    for (let at = design.starts[row]; at < design.starts[row + 1]; at++) {
      const risesOnAdding = design.values[at] > 0;
      if (risesOnAdding ? canAdd : canRemove) canRise[design.columns[at]] = 1;
      if (risesOnAdding ? canRemove : canAdd) canFall[design.columns[at]] = 1;
    }
  }
  return { canFall, canRise };
}

/** What is known of the graph's statistics before any is dropped. */
export interface Observation extends Pick<
  FitRequest,
  "model" | "edges" | "estimate" | "targetStats"
> {
  readonly graphStatistics: Float64Array;
  readonly design: Design;
}

/** −∞ or ∞ where a statistic is at a bound that its term knows of. */
function knownLimit(
  { term, first, place, role }: Coefficient,
  observed: Float64Array,
): number | undefined {
  const values = observed.subarray(first, first + (role === "plain" ? 1 : term.names.length));
  const isAt = (bound: number | undefined): boolean =>
    bound !== undefined && values.every((value) => Math.abs(value - bound) < 1e-9);
  if (isAt(term.min)) return -Infinity;
  return isAt(typeof term.max === "object" ? term.max[place] : term.max) ? Infinity : undefined;
}

/** Whether only a search of the permitted graphs can tell a statistic's range. */
function needsSearch(
  { term, role }: Coefficient,
  { model, estimate, targetStats }: Observation,
): boolean {
  if (role !== "plain" || estimate === "MPLE" || targetStats) return false;
  return couplesDyads(model.constraints) || (fixesDyads(model.constraints) && !term.independent);
}

/** −∞ or ∞ for a coefficient whose statistic is at a bound, which the likelihood then rises to. */
function* limitOf(
  coefficient: Coefficient,
  observation: Observation,
  possible: PossibleChanges,
): Generator<void, number | undefined> {
  const { model, edges, graphStatistics, targetStats } = observation;
  const { term, first, place } = coefficient;
  const known = knownLimit(coefficient, targetStats ?? graphStatistics);
  if (known !== undefined) return known;
  if (needsSearch(coefficient, observation)) {
    const alone = chainModelOf({ ...model, terms: [term] });
    const canFall = yield* canPass(alone, edges, place, -1);
    const canRise = yield* canPass(alone, edges, place, 1);
    // A statistic that can do neither is fixed by the constraints, which is an error later on.
    return canFall === canRise ? undefined : canFall ? Infinity : -Infinity;
  }
  if (!term.independent) return undefined;
  if (!possible.canFall[first]) return -Infinity;
  return possible.canRise[first] ? undefined : Infinity;
}

/** The sizes of η, for each unit of a statistic, with which chains are pushed past its value. */
const PUSHES = [16, 8, 4, 2, 1, 0];

/**
 * Whether a permitted graph has less (−1) or more (1) of a statistic than the observed one. Chains
 * that are pushed ever more gently look for one, and mostly find it within a few steps.
 */
function* canPass(
  model: ChainModel,
  start: TieList,
  statistic: number,
  direction: number,
): Generator<void, boolean> {
  const { count } = model.statistics;
  const observed = model.statistics.build(start).values[statistic];
  const steps = 20_000 + 50 * (model.space.nodeCount + start.from.length);
  const unit = Math.min(1, Math.abs(observed) / start.from.length || 1);
  for (const [seed, push] of PUSHES.entries()) {
    const eta = new Float64Array(count).with(statistic, (direction * push) / unit);
    const { state, proposer } = startChain(model, {
      start,
      eta,
      seed,
      proposal: defaultProposal(model),
      scope: "observed",
    });
    for (let step = 1; step <= steps; step++) {
      proposer.step();
      if (direction * (state.values[statistic] - observed) > 1e-8 * (unit + Math.abs(observed))) {
        return true;
      }
      if (step % STEPS_BETWEEN_PAUSES === 0) yield;
    }
  }
  return false;
}

/** Fixes each coefficient whose statistic is at a bound at its infinite estimate. */
export function* dropExtremes(
  parameters: ModelParameters,
  observation: Observation,
): Generator<void, ModelParameters> {
  const possible = possibleChangesIn(observation.design);
  const limits = new Map<Coefficient, number | undefined>();
  for (const coefficient of parameters.free) {
    limits.set(coefficient, yield* limitOf(coefficient, observation, possible));
  }
  return parameters.withFixed((coefficient) => {
    const limit = limits.get(coefficient);
    return coefficient.role === "decay" && limit ? coefficient.term.curve!.decay : limit;
  });
}

/** An infinite offset forbids what the graph must then not have. */
export function checkOffsets(
  parameters: ModelParameters,
  observed: Float64Array,
  design: Design,
): void {
  const { canFall, canRise } = possibleChangesIn(design);
  for (const { name, first, offset } of parameters.all) {
    const isViolated =
      (offset === -Infinity && canFall[first]) || (offset === Infinity && canRise[first]);
    if (!isViolated) continue;
    const found = `${show(name)} is ${offset}, which rules out this graph's ${observed[first]}`;
    throw new GraphError("noSolution", `${found}. Give the offset a finite value.`);
  }
}
