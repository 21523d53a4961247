import type { Link } from "../numeric/logistic.js";
import { statisticNames, type Term } from "./model.js";
import { geometric } from "./terms/count-scores.js";

/** Stands for an infinite coefficient in sums, where ∞ × 0 must be 0. */
export const OVERWHELMING = 1e8;

export interface Coefficient {
  readonly name: string;
  readonly term: Term;
  /** The first statistic that it weighs. */
  readonly first: number;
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
        return { name, term, first: first + at, role: "plain", offset: offset?.[at] };
      });
    }
    return [
      { name: curve.name, term, first, role: "scale", offset: undefined },
      { name: `${curve.name}.decay`, term, first, role: "decay", offset: undefined },
    ];
  });
}

/** The derivative of the weights by one coefficient: 0 but for a run of statistics. */
interface Slope {
  readonly first: number;
  readonly values: ArrayLike<number>;
}

/**
 * The map from the free coefficients of a model to one weight for each statistic. Offsets, dropped
 * terms and curved terms all go through it (Hunter and Handcock 2006, "Inference in curved
 * exponential family models for networks").
 */
export class Parameters implements Link {
  readonly all: readonly Coefficient[];
  readonly free: readonly Coefficient[];
  /** The value of each coefficient that is not free. */
  readonly held: readonly (number | undefined)[];
  readonly #terms: readonly Term[];
  readonly #statisticCount: number;

  constructor(terms: readonly Term[], held: readonly (number | undefined)[]) {
    this.all = coefficientsOf(terms);
    this.free = this.all.filter((_, at) => held[at] === undefined);
    this.held = held;
    this.#terms = terms;
    this.#statisticCount = statisticNames(terms).length;
  }

  /** With more coefficients held: those for which `valueOf` gives a number. */
  holding(valueOf: (coefficient: Coefficient, at: number) => number | undefined): Parameters {
    const held = this.all.map((coefficient, at) => this.held[at] ?? valueOf(coefficient, at));
    return new Parameters(this.#terms, held);
  }

  /** Every coefficient, from the free ones. */
  expand(point: Float64Array): number[] {
    let next = 0;
    return this.all.map((_, at) => this.held[at] ?? point[next++]);
  }

  /** The free coefficients, from every one. */
  select(values: readonly number[]): Float64Array {
    return Float64Array.from(values.filter((_, at) => this.held[at] === undefined));
  }

  namesAt(members: readonly number[]): string[] {
    return members.map((at) => this.free[at].name);
  }

  admits(point: Float64Array): boolean {
    return this.free.every(({ role }, at) => role !== "decay" || point[at] >= 0);
  }

  weights(point: Float64Array): Float64Array {
    const values = this.expand(point);
    const weights = new Float64Array(this.#statisticCount);
    this.all.forEach(({ role }, at) => {
      if (role === "decay") return;
      const value = Number.isFinite(values[at]) ? values[at] : Math.sign(values[at]) * OVERWHELMING;
      const slope = this.#slope(at, values);
      weights.set(
        Array.from(slope.values, (part) => part * value),
        slope.first,
      );
    });
    return weights;
  }

  projector(point: Float64Array): (vector: Float64Array) => Float64Array {
    const coefficients = this.expand(point);
    const slopes = this.all.flatMap((_, at) =>
      this.held[at] === undefined ? [this.#slope(at, coefficients)] : [],
    );
    return (vector) => {
      const result = new Float64Array(slopes.length);
      slopes.forEach(({ first, values }, free) => {
        for (let at = 0; at < values.length; at++) result[free] += values[at] * vector[first + at];
      });
      return result;
    };
  }

  #slope(at: number, coefficients: readonly number[]): Slope {
    const { role, first, term } = this.all[at];
    if (role === "plain") return { first, values: Float64Array.of(1) };
    const scaleAt = role === "scale" ? at : at - 1;
    const { values, slopes } = geometric(term.names.length + 1, coefficients[scaleAt + 1]);
    const run = role === "scale" ? values : slopes.map((slope) => slope * coefficients[scaleAt]);
    return { first, values: run.subarray(1) };
  }
}

/** The weights of the statistics when every coefficient is given. */
export function weightsAt(terms: readonly Term[], coefficients: readonly number[]): Float64Array {
  return new Parameters(terms, coefficients).weights(new Float64Array(0));
}
