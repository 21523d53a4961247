import { range } from "../support/lists.js";
import { addMultiple, divide, dot, norm } from "./vectors.js";

/** What is left of a column, as a share of its length, below which the others explain it. */
const TOLERANCE = 1e-7;

/** An orthonormal basis of some columns, by modified Gram-Schmidt (Björck 1967). */
export class OrthonormalBasis {
  readonly #units: Float64Array[] = [];

  /** A column that the earlier ones explain adds nothing. */
  constructor(columns: readonly Float64Array[]) {
    for (const column of columns) {
      const residual = this.residualOf(column);
      if (norm(residual) > TOLERANCE * norm(column))
        this.#units.push(divide(residual, norm(residual)));
    }
  }

  get rank(): number {
    return this.#units.length;
  }

  /** Takes from a vector, in place, all that the columns explain. */
  sweep(vector: Float64Array): Float64Array {
    for (const unit of this.#units) addMultiple(vector, -dot(unit, vector), unit);
    return vector;
  }

  /** A second sweep removes the rounding error of the first. */
  residualOf(vector: Float64Array): Float64Array {
    return this.sweep(this.sweep(vector.slice()));
  }
}

/** The first set of columns of which one is a linear combination of the rest, or none. */
export function collinearColumns(columns: readonly Float64Array[]): number[] {
  const lacksRank = (members: readonly number[]): boolean =>
    new OrthonormalBasis(members.map((at) => columns[at])).rank < members.length;
  if (!lacksRank(range(columns.length))) return [];
  const first = range(columns.length).find((at) => lacksRank(range(at + 1)))!;
  let members = range(first + 1);
  for (const dropped of range(first)) {
    const fewer = members.filter((at) => at !== dropped);
    if (lacksRank(fewer)) members = fewer;
  }
  return members;
}

/**
 * One term of a linear model, with the other terms taken out of it and of the response. Its
 * coefficient is that of the one residual on the other (Frisch and Waugh 1933).
 */
export class PartialRegression {
  readonly others: OrthonormalBasis;
  readonly predictor: Float64Array;
  readonly response: Float64Array;
  readonly degreesOfFreedom: number;

  constructor(response: Float64Array, columns: readonly Float64Array[], term: number) {
    this.others = new OrthonormalBasis(columns.filter((_, at) => at !== term));
    this.predictor = this.others.residualOf(columns[term]);
    this.response = this.others.residualOf(response);
    this.degreesOfFreedom = response.length - columns.length;
  }

  fit(): Record<"estimate" | "standardError" | "statistic" | "residualSquares", number> {
    const squares = dot(this.predictor, this.predictor);
    const estimate = dot(this.predictor, this.response) / squares;
    const residuals = this.response.map((value, at) => value - estimate * this.predictor[at]);
    const residualSquares = dot(residuals, residuals);
    const standardError = Math.sqrt(residualSquares / this.degreesOfFreedom / squares);
    return { estimate, standardError, statistic: estimate / standardError, residualSquares };
  }

  /** Student's t with a permuted predictor or response, which is overwritten. */
  statisticWith(permuted: Float64Array, replaced: "predictor" | "response"): number {
    const kept = replaced === "predictor" ? this.response : this.predictor;
    const length = norm(permuted);
    const residualLength = norm(this.others.sweep(permuted));
    if (residualLength <= TOLERANCE * length) return NaN;
    const correlation = dot(permuted, kept) / residualLength / norm(kept);
    return correlation * Math.sqrt(this.degreesOfFreedom / Math.max(0, 1 - correlation ** 2));
  }
}
