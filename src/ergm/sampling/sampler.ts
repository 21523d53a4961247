import { Cholesky } from "../../numeric/cholesky.js";
import { columnsOf, covariance, mean, type Rows } from "../../numeric/moments.js";
import { smallest } from "../../numeric/vectors.js";
import { GraphError } from "../../support/errors.js";
import { checkLimit, MAX_CELLS } from "../../support/limits.js";
import { range, repeated } from "../../support/lists.js";
import { counted } from "../../support/messages.js";
import type { Random } from "../../support/random.js";
import type { Model } from "../model.js";
import type { TieList } from "../sample-space.js";
import type { Stretch } from "./chain-segment.js";
import { CHAIN_COUNT, effectiveSize } from "./mixing.js";
import type { Proposal, Scope } from "./proposals.js";
import type { Runner } from "./segment-runner.js";

/** What the user has fixed of the sampling. The rest adapts. */
export interface Sampling {
  readonly burnin: number | undefined;
  readonly interval: number | undefined;
  readonly sampleSize?: number | undefined;
  readonly proposal: Proposal | undefined;
}

/** What the samplers of one call share. */
export interface Setting {
  readonly model: Model;
  readonly runner: Runner;
  readonly random: Random;
  readonly sampling: Sampling;
  /** The graph at which each chain starts. */
  readonly starts: readonly TieList[];
  /** The statistics from which those of the draws are measured. */
  readonly origin: Float64Array;
  readonly mostEdges: number;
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
export interface Aim {
  readonly effectiveSize: number;
  /** How often the chains may be run on or run again to get there. */
  readonly tries: number;
  /** The view of a draw in which mixing is judged. */
  readonly project: (row: Float64Array) => Float64Array;
}

/** A chain has passed the density guard. */
export class Runaway extends GraphError {
  constructor(mostEdges: number) {
    const most = counted(Math.floor(mostEdges), "edge");
    const found = `the graphs that the model draws grow past ${most}`;
    super("tooLarge", `${found}. Lower the coefficients, or raise control.densityGuard.`);
  }
}

const LEAST_INTERVAL = 128;
const BURNIN_INTERVALS = 24;
/** Draws are spaced so that this many are worth one independent draw. */
const DRAWS_PER_EFFECTIVE = 3;

/** Chains that carry on from call to call, and learn how far apart to take their draws. */
export class Sampler {
  interval: number;
  /** Proposals so far. One in a dense graph counts for several, as it takes longer. */
  work: number = 0;
  /** The work past which a sample is no longer improved. */
  budget: number = Infinity;
  readonly #setting: Setting;
  readonly #scope: Scope;
  readonly #longestInterval: number;
  #ends: readonly TieList[];

  constructor(setting: Setting, scope: Scope = "all") {
    const { model, starts, sampling } = setting;
    const edgeCount = (scope === "missing" ? model.missing : starts[0]).from.length;
    this.interval = sampling.interval ?? Math.max(LEAST_INTERVAL, 2 * edgeCount);
    this.#setting = setting;
    this.#scope = scope;
    this.#longestInterval = 512 * Math.max(32, edgeCount, model.space.nodeCount / 2);
    this.#ends = starts;
  }

  get burnin(): number {
    return this.#setting.sampling.burnin ?? BURNIN_INTERVALS * this.interval;
  }

  /** Puts the chains back where they began. */
  restart(interval: number): void {
    this.interval = interval;
    this.#ends = this.#setting.starts;
  }

  /** Multiplies the interval, unless the user has set it. */
  space(factor: number): void {
    if (this.#setting.sampling.interval !== undefined) return;
    const interval = Math.min(this.#longestInterval, factor * this.interval);
    this.interval = Math.ceil(Math.max(LEAST_INTERVAL, interval));
  }

  /** Whether a sample of this effective size is still within the budget. */
  affords(wanted: number): boolean {
    return this.#affords(this.#drawsFor(wanted) * this.interval);
  }

  /** `drawCount` draws from each chain, with no burn-in unless `plan` has one. */
  async draw(weights: Float64Array, drawCount: number, plan?: Partial<Stretch>): Promise<Draws> {
    const { model, runner, random, sampling, origin, mostEdges } = this.#setting;
    checkLimit(
      CHAIN_COUNT * drawCount * origin.length,
      MAX_CELLS,
      "statistic",
      "Draw fewer graphs.",
    );
    const proposal = sampling.proposal ?? (model.terms.some((t) => t.triadic) ? "triadic" : "TNT");
    const usual = { scope: this.#scope, burnin: 0, interval: this.interval, proposal, mostEdges };
    const shared = { ...usual, weights, drawCount, ...plan };
    const stretches = this.#ends.map((start) => ({ ...shared, start, seed: random.nextSeed() }));
    const outcomes = await runner.run(stretches);
    if (outcomes.some(({ ranAway }) => ranAway)) throw new Runaway(mostEdges);
    this.#ends = outcomes.map(({ end }) => end);
    this.work += CHAIN_COUNT * (shared.burnin + drawCount * shared.interval) * this.#cost();
    return {
      rows: outcomes.flatMap(({ values }) => rowsFrom(values, origin)),
      graphs: outcomes.flatMap(({ graphs }) => graphs),
      meanEdges: mean(outcomes.map(({ meanEdges }) => meanEdges)),
    };
  }

  /**
   * Draws until the sample has the effective size. One that is nearly there is lengthened. One far
   * from it is taken as burn-in, and drawn again with a longer interval.
   */
  async sample(weights: Float64Array, aim: Aim): Promise<Sample> {
    const { interval: fixedInterval, sampleSize } = this.#setting.sampling;
    const drawCount = this.#drawsFor(aim.effectiveSize) / CHAIN_COUNT;
    let draws = await this.draw(weights, drawCount, { burnin: this.burnin });
    let size = leastEffectiveSize(draws.rows.map(aim.project));
    for (let tries = aim.tries; tries > 0 && size < aim.effectiveSize; tries--) {
      const shortfall = Math.min(8, (1.2 * aim.effectiveSize) / size);
      if (!this.#affords(shortfall * draws.rows.length * this.interval)) break;
      const canSpace = !fixedInterval && this.interval < this.#longestInterval;
      if (canSpace && (shortfall > 2.5 || sampleSize)) {
        this.space(shortfall);
        draws = await this.draw(weights, drawCount);
      } else if (!sampleSize && draws.rows.length < 16 * CHAIN_COUNT * drawCount) {
        const more = Math.ceil(((shortfall - 1) * draws.rows.length) / CHAIN_COUNT);
        draws = lengthened(draws, await this.draw(weights, more));
      } else {
        break;
      }
      size = leastEffectiveSize(draws.rows.map(aim.project));
    }
    const { interval } = this;
    this.space(Math.min(4, draws.rows.length / size / DRAWS_PER_EFFECTIVE));
    return { ...draws, effectiveSize: size, interval };
  }

  #drawsFor(wanted: number): number {
    const count = this.#setting.sampling.sampleSize ?? Math.max(256, 3.5 * wanted);
    return CHAIN_COUNT * Math.max(4, Math.ceil(count / CHAIN_COUNT));
  }

  #cost(): number {
    const edgeCount = mean(this.#ends.map(({ from }) => from.length));
    return 1 + edgeCount / (2 * this.#setting.model.space.nodeCount);
  }

  #affords(proposals: number): boolean {
    return this.work + proposals * this.#cost() <= this.budget;
  }
}

export function startingAt(edges: TieList): TieList[] {
  return repeated(edges, CHAIN_COUNT);
}

/** A gap that is only the rounding error of the running sums becomes 0. */
function rowsFrom(values: Float64Array, origin: Float64Array): Float64Array[] {
  const width = origin.length;
  for (let at = 0; at < values.length; at++) {
    const gap = values[at] - origin[at % width];
    values[at] = Math.abs(gap) > 1e-10 * (1 + Math.abs(origin[at % width])) ? gap : 0;
  }
  return range(values.length / width).map((row) => values.subarray(row * width, (row + 1) * width));
}

/** Draws of the same chains, from one stretch after another. */
export function inChainOrder<T>(stretches: readonly (readonly T[])[]): T[] {
  return range(CHAIN_COUNT).flatMap((chain) =>
    stretches.flatMap((all) => {
      const length = all.length / CHAIN_COUNT;
      return all.slice(chain * length, (chain + 1) * length);
    }),
  );
}

function lengthened(first: Draws, second: Draws): Draws {
  return { ...second, rows: inChainOrder([first.rows, second.rows]) };
}

/** Whitened, the statistics also show a slow contrast between two that each mix well. */
function leastEffectiveSize(rows: Rows): number {
  const factor = Cholesky.of(covariance(rows));
  const whitened =
    factor instanceof Cholesky ? columnsOf(rows.map((row) => factor.whiten(row))) : [];
  const sizes = [...columnsOf(rows), ...whitened].map((all) => effectiveSize(all));
  return smallest(sizes, rows.length);
}
