import { mean, type Rows } from "../../numeric/moments.js";
import { GraphError } from "../../support/errors.js";
import { checkLimit, MAX_CELLS } from "../../support/limits.js";
import { range, repeated } from "../../support/lists.js";
import { counted } from "../../support/messages.js";
import type { Random } from "../../support/random.js";
import type { Model } from "../model.js";
import type { TieList } from "../sample-space.js";
import type { ChainSegment } from "./chain-segment.js";
import { defaultProposal } from "./choose-proposer.js";
import { CHAIN_COUNT, effectiveSizes } from "./mixing.js";
import type { Proposal, Scope } from "./proposals.js";
import type { SegmentRunner } from "./segment-runner.js";

/** What the user has fixed of the sampling. The rest adapts. */
export interface SamplingControl {
  readonly burnin: number | undefined;
  readonly interval: number | undefined;
  readonly sampleSize?: number | undefined;
  readonly proposal: Proposal | undefined;
}

/** What the samplers of one call share. */
export interface SamplerContext {
  readonly model: Model;
  readonly runner: SegmentRunner;
  readonly random: Random;
  readonly sampling: SamplingControl;
  /** The graph at which each chain starts. */
  readonly starts: readonly TieList[];
  /** The statistics from which those of the draws are measured. */
  readonly origin: Float64Array;
  readonly maxEdges: number;
}

export interface Draws {
  /** The statistics less the origin, chain after chain. */
  readonly rows: Rows;
  readonly graphs: readonly TieList[];
  readonly meanEdges: number;
}

export interface Sample extends Draws {
  /** That of the statistic that mixes worst. */
  readonly effectiveSize: number;
  readonly interval: number;
}

/** What a sample is to achieve. */
export interface SampleGoal {
  readonly effectiveSize: number;
  /** How often the chains may be run on or run again to get there. */
  readonly tries: number;
  /** The view of a draw in which mixing is judged. */
  readonly project: (row: Float64Array) => Float64Array;
  /**
   * Whether the effective size is that of the estimates that the draws give, or of each statistic.
   */
  readonly of: "estimates" | "statistics";
}

/** A chain has passed the density guard. */
export class DensityGuardError extends GraphError {
  constructor(maxEdges: number) {
    const limit = counted(Math.floor(maxEdges), "edge");
    const found = `the graphs that the model draws grow past ${limit}`;
    super("tooLarge", `${found}. Lower the coefficients, or raise control.densityGuard.`);
  }
}

const MIN_INTERVAL = 128;
const BURNIN_INTERVALS = 24;
/** Draws are spaced so that this many are worth one independent draw. */
const DRAWS_PER_EFFECTIVE = 3;
const FIRST_SHARE = 0.4;
/** An effective size that is further than this from the goal is a poor guide. */
const MAX_SHORTFALL = 16;

/** Chains that carry on from call to call, and learn how far apart to take their draws. */
export class Sampler {
  interval: number;
  /** Proposals so far. One in a dense graph counts for several, as it takes longer. */
  work: number = 0;
  /** The work past which a sample is no longer improved. */
  budget: number = Infinity;
  readonly #context: SamplerContext;
  readonly #scope: Scope;
  readonly #proposal: Proposal;
  readonly #maxInterval: number;
  #ends: readonly TieList[];

  constructor(context: SamplerContext, scope: Scope = "all") {
    const { model, starts, sampling } = context;
    const edgeCount = (scope === "missing" ? model.missing : starts[0]).from.length;
    this.interval = sampling.interval ?? Math.max(MIN_INTERVAL, 2 * edgeCount);
    this.#context = context;
    this.#scope = scope;
    this.#proposal = sampling.proposal ?? defaultProposal(model);
    this.#maxInterval = 512 * Math.max(32, edgeCount, model.space.nodeCount / 2);
    this.#ends = starts;
  }

  get burnin(): number {
    return this.#context.sampling.burnin ?? BURNIN_INTERVALS * this.interval;
  }

  /** Puts the chains back where they began. */
  restart(interval: number): void {
    this.interval = interval;
    this.#ends = this.#context.starts;
  }

  /** Multiplies the interval, unless the user has set it. */
  scaleInterval(factor: number): void {
    if (this.#context.sampling.interval !== undefined) return;
    const interval = Math.min(this.#maxInterval, factor * this.interval);
    this.interval = Math.ceil(Math.max(MIN_INTERVAL, interval));
  }

  /** Whether a sample of this effective size is still within the budget. */
  affords(wanted: number): boolean {
    return this.#affords(this.#drawsFor(wanted) * this.interval);
  }

  /** `drawCount` draws from each chain, with no burn-in unless `plan` has one. */
  async draw(eta: Float64Array, drawCount: number, plan?: Partial<ChainSegment>): Promise<Draws> {
    const { runner, random, origin, maxEdges } = this.#context;
    const cellCount = CHAIN_COUNT * drawCount * origin.length;
    checkLimit(cellCount, MAX_CELLS, "statistic", "Draw fewer graphs.");
    const common = {
      eta,
      drawCount,
      maxEdges,
      scope: this.#scope,
      proposal: this.#proposal,
      burnin: 0,
      interval: this.interval,
      ...plan,
    };
    const segments = this.#ends.map((start) => ({ ...common, start, seed: random.nextSeed() }));
    const results = await runner.run(segments);
    if (results.some(({ exceedsGuard }) => exceedsGuard)) throw new DensityGuardError(maxEdges);
    this.#ends = results.map(({ end }) => end);
    this.work += CHAIN_COUNT * (common.burnin + drawCount * common.interval) * this.#cost();
    return {
      rows: results.flatMap(({ values }) => rowsFrom(values, origin)),
      graphs: results.flatMap(({ graphs }) => graphs),
      meanEdges: mean(results.map(({ meanEdges }) => meanEdges)),
    };
  }

  /**
   * Draws until the sample has the effective size. One that is nearly there is lengthened. One far
   * from it is taken as burn-in, and drawn again with a longer interval.
   */
  async sample(eta: Float64Array, goal: SampleGoal): Promise<Sample> {
    const drawCount = this.#drawsFor(goal.effectiveSize) / CHAIN_COUNT;
    // A sample that can be lengthened starts short, as the chains may mix better than was thought.
    const canGrow = goal.tries > 0 && this.#context.sampling.sampleSize === undefined;
    const firstCount = canGrow ? Math.ceil(FIRST_SHARE * drawCount) : drawCount;
    let draws = await this.draw(eta, firstCount, { burnin: this.burnin });
    let sizes = effectiveSizes(draws.rows.map(goal.project));
    for (let tries = goal.tries; tries > 0 && sizes[goal.of] < goal.effectiveSize; tries--) {
      const shortfall = Math.min(MAX_SHORTFALL, (1.1 * goal.effectiveSize) / sizes[goal.of]);
      const improved = await this.#improve(eta, draws, drawCount, shortfall);
      if (!improved) break;
      draws = improved;
      sizes = effectiveSizes(draws.rows.map(goal.project));
    }
    const { interval } = this;
    this.scaleInterval(Math.min(4, draws.rows.length / sizes[goal.of] / DRAWS_PER_EFFECTIVE));
    return { ...draws, effectiveSize: sizes.statistics, interval };
  }

  /** Draws that are worth `shortfall` times as much, if the control and the budget allow any. */
  async #improve(
    eta: Float64Array,
    draws: Draws,
    drawCount: number,
    shortfall: number,
  ): Promise<Draws | undefined> {
    const { interval: fixedInterval, sampleSize: fixedSize } = this.#context.sampling;
    const { length } = draws.rows;
    if (!this.#affords(shortfall * length * this.interval)) return undefined;
    const needed = shortfall * length;
    const usual = CHAIN_COUNT * drawCount;
    const canThin = !fixedInterval && this.interval < this.#maxInterval;
    if (canThin && (needed > 2.5 * usual || fixedSize)) {
      this.scaleInterval(needed / usual);
      return this.draw(eta, drawCount);
    }
    if (fixedSize || length >= 16 * usual) return undefined;
    const more = await this.draw(eta, Math.ceil(((shortfall - 1) * length) / CHAIN_COUNT));
    return { ...more, rows: inChainOrder([draws.rows, more.rows]) };
  }

  #drawsFor(wanted: number): number {
    const count = this.#context.sampling.sampleSize ?? Math.max(256, 3.5 * wanted);
    return CHAIN_COUNT * Math.max(4, Math.ceil(count / CHAIN_COUNT));
  }

  #cost(): number {
    const edgeCount = mean(this.#ends.map(({ from }) => from.length));
    return 1 + edgeCount / (2 * this.#context.model.space.nodeCount);
  }

  #affords(proposals: number): boolean {
    return this.work + proposals * this.#cost() <= this.budget;
  }
}

export function startingAt(edges: TieList): TieList[] {
  return repeated(edges, CHAIN_COUNT);
}

/** A deviation that is only the rounding error of the running sums becomes 0. */
function rowsFrom(values: Float64Array, origin: Float64Array): Float64Array[] {
  const width = origin.length;
  for (let at = 0; at < values.length; at++) {
    const deviation = values[at] - origin[at % width];
    values[at] = Math.abs(deviation) > 1e-10 * (1 + Math.abs(origin[at % width])) ? deviation : 0;
  }
  return range(values.length / width).map((row) => values.subarray(row * width, (row + 1) * width));
}

/** Draws of the same chains, from one segment after another. */
export function inChainOrder<T>(segments: readonly (readonly T[])[]): T[] {
  return range(CHAIN_COUNT).flatMap((chain) =>
    segments.flatMap((all) => {
      const length = all.length / CHAIN_COUNT;
      return all.slice(chain * length, (chain + 1) * length);
    }),
  );
}
