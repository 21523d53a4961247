import type { Parameterization } from "../numeric/logistic.js";
import { statisticNames, type Term } from "./model.js";
import { geometricWeights } from "./terms/count-scores.js";

/** Stands for an infinite coefficient in sums, where ∞ × 0 must be 0. */
export const INFINITE_ETA = 1e8;

export interface Coefficient {
  readonly name: string;
  readonly term: Term;
  /** The first statistic that it multiplies. */
  readonly first: number;
  /** The place of that statistic in its term. */
  readonly place: number;
  /** A curved term has a `scale`, followed by its `decay`. */
  readonly role: "plain" | "scale" | "decay";
  readonly offset: number | undefined;
}

export function coefficientsOf(terms: readonly Term[]): Coefficient[] {
  let next = 0;
  return terms.flatMap((term): Coefficient[] => {
    const { names, curve, offset } = term;
    const first = next;
    next += names.length;
    if (!curve) {
      return names.map((name, at) => {
        return { name, term, first: first + at, place: at, role: "plain", offset: offset?.[at] };
      });
    }
    return [
      { name: curve.name, term, first, place: 0, role: "scale", offset: undefined },
      { name: `${curve.name}.decay`, term, first, place: 0, role: "decay", offset: undefined },
    ];
  });
}

/** The derivative of η by one coefficient: 0 but for a run of statistics. */
interface Derivative {
  readonly first: number;
  readonly values: Float64Array;
}

/**
 * The map η(θ) from the free coefficients θ of a model to its natural parameters η, one for each
 * statistic. Offsets, dropped terms and curved terms all go through it (Hunter and Handcock 2006,
 * "Inference in curved exponential family models for networks").
 */
export class ModelParameters implements Parameterization {
  readonly all: readonly Coefficient[];
  readonly free: readonly Coefficient[];
  /** The value of each coefficient that is not free. */
  readonly fixed: readonly (number | undefined)[];
  readonly #terms: readonly Term[];
  readonly #statisticCount: number;

  constructor(
    terms: readonly Term[],
    fixed: readonly (number | undefined)[],
    all: readonly Coefficient[] = coefficientsOf(terms),
  ) {
    this.all = all;
    this.free = this.all.filter((_, at) => fixed[at] === undefined);
    this.fixed = fixed;
    this.#terms = terms;
    this.#statisticCount = statisticNames(terms).length;
  }

  /** The decays that were estimated at 0, and are fixed there. */
  get zeroDecays(): Coefficient[] {
    return this.all.filter(
      ({ role }, at) =>
        role === "decay" && this.fixed[at] === 0 && this.fixed[at - 1] === undefined,
    );
  }

  /** With more coefficients fixed: those for which `valueOf` gives a number. */
  withFixed(
    valueOf: (coefficient: Coefficient, at: number) => number | undefined,
  ): ModelParameters {
    const fixed = this.all.map((coefficient, at) => this.fixed[at] ?? valueOf(coefficient, at));
    return new ModelParameters(this.#terms, fixed, this.all);
  }

  /** Every coefficient, from the free ones. */
  expand(theta: Float64Array): number[] {
    let next = 0;
    return this.all.map((_, at) => this.fixed[at] ?? theta[next++]);
  }

  /** The free coefficients, from every one. */
  freePartOf(values: readonly number[]): Float64Array {
    return Float64Array.from(values.filter((_, at) => this.fixed[at] === undefined));
  }

  namesAt(members: readonly number[]): string[] {
    return members.map((at) => this.free[at].name);
  }

  admits(theta: Float64Array): boolean {
    return this.free.every(({ role }, at) => role !== "decay" || theta[at] >= 0);
  }

  etaAt(theta: Float64Array): Float64Array {
    const coefficients = this.expand(theta);
    const eta = new Float64Array(this.#statisticCount);
    for (const [at, { role }] of this.all.entries()) {
      if (role === "decay") continue;
      // η is linear in every coefficient but a decay.
      const { first, values } = this.#derivative(at, coefficients);
      const coefficient = madeFinite(coefficients[at]);
      eta.set(
        values.map((value) => value * coefficient),
        first,
      );
    }
    return eta;
  }

  chainRuleAt(theta: Float64Array): (vector: Float64Array) => Float64Array {
    const coefficients = this.expand(theta);
    const jacobian = this.all.flatMap((_, at) =>
      this.fixed[at] === undefined ? [this.#derivative(at, coefficients)] : [],
    );
    return (vector) => {
      const result = new Float64Array(jacobian.length);
      jacobian.forEach(({ first, values }, free) => {
        for (let at = 0; at < values.length; at++) result[free] += values[at] * vector[first + at];
      });
      return result;
    };
  }

  #derivative(at: number, coefficients: readonly number[]): Derivative {
    const { role, first, term } = this.all[at];
    if (role === "plain") return { first, values: Float64Array.of(1) };
    const scaleAt = role === "scale" ? at : at - 1;
    const scale = coefficients[scaleAt];
    const decay = coefficients[scaleAt + 1];
    const { weights, derivatives } = geometricWeights(term.names.length + 1, decay);
    const byCount = role === "scale" ? weights : derivatives.map((value) => value * scale);
    // No statistic tallies the count 0.
    return { first, values: byCount.subarray(1) };
  }
}

function madeFinite(coefficient: number): number {
  return Number.isFinite(coefficient) ? coefficient : Math.sign(coefficient) * INFINITE_ETA;
}

/** η when every coefficient is given. */
export function etaOf(terms: readonly Term[], coefficients: readonly number[]): Float64Array {
  return new ModelParameters(terms, coefficients).etaAt(new Float64Array(0));
}

/** Whether a decay is as good as 0, past which it cannot fall. */
export function isAtZero({ role }: Coefficient, value: number): boolean {
  return role === "decay" && value < 1e-3;
}
