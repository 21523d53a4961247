import { range } from "../support/lists.js";
import { add, multiply } from "./linear-algebra.js";
import { addMultiple, divide, dot, norm } from "./vectors.js";

/** What is left of a column, as a share of its length, below which the others explain it. */
const TOLERANCE = 1e-7;

/** The QR decomposition of some columns, by modified Gram-Schmidt (Björck 1967). */
export class OrthonormalBasis {
  /** Each column's coordinates in the basis: the columns of R. */
  readonly coordinates: Float64Array[] = [];
  readonly #units: Float64Array[] = [];

  /** A column that the earlier ones explain adds nothing. */
  constructor(columns: readonly Float64Array[]) {
    for (const column of columns) {
      const residual = column.slice();
      // A second sweep removes the rounding error of the first.
      const along = add(this.sweep(residual), this.sweep(residual));
      const length = norm(residual);
      this.coordinates.push(Float64Array.of(...along, length));
      if (length > TOLERANCE * norm(column)) this.#units.push(divide(residual, length));
    }
  }

  get rank(): number {
    return this.#units.length;
  }

  /** Takes from a vector, in place, all that the columns explain, and gives its coordinates. */
  sweep(vector: Float64Array): Float64Array {
    return Float64Array.from(this.#units, (unit) => {
      const coordinate = dot(unit, vector);
      addMultiple(vector, -coordinate, unit);
      return coordinate;
    });
  }

  /** Adds to a vector, in place, the one with these coordinates. */
  addTo(vector: Float64Array, coordinates: Float64Array): Float64Array {
    this.#units.forEach((unit, at) => addMultiple(vector, coordinates[at], unit));
    return vector;
  }
}

/** The first set of columns of which one is a linear combination of the rest. There must be one. */
export function collinearColumns(columns: readonly Float64Array[]): number[] {
  const lacksRank = (members: readonly number[]): boolean =>
    new OrthonormalBasis(members.map((at) => columns[at])).rank < members.length;
  const first = range(columns.length).find((at) => lacksRank(range(at + 1)))!;
  let members = range(first + 1);
  for (const dropped of range(first)) {
    const fewer = members.filter((at) => at !== dropped);
    if (lacksRank(fewer)) members = fewer;
  }
  return members;
}

/** A row of R⁻¹, by forward substitution. */
function inverseRow({ coordinates }: OrthonormalBasis, row: number): Float64Array {
  const solution = new Float64Array(coordinates.length);
  coordinates.forEach((column, at) => {
    solution[at] = (Number(at === row) - dot(column, solution)) / column[at];
  });
  return solution;
}

/**
 * A linear model on columns of full rank. A term's coefficient is that of the response's residual
 * on its own, once the other terms are taken out of both (Frisch and Waugh 1933). Its own residual
 * is one direction in the basis of all the columns, so one basis serves every term.
 */
export class LeastSquares {
  readonly estimates: Float64Array;
  readonly standardErrors: Float64Array;
  readonly statistics: Float64Array;
  readonly residualSquares: number;
  readonly degreesOfFreedom: number;
  readonly #basis: OrthonormalBasis;
  readonly #residuals: Float64Array;
  /** Each term's direction, of length 1, and the response's coordinate along it. */
  readonly #directions: Float64Array[];
  readonly #effects: Float64Array;

  constructor(response: Float64Array, basis: OrthonormalBasis) {
    this.#basis = basis;
    this.#residuals = response.slice();
    const fitted = add(basis.sweep(this.#residuals), basis.sweep(this.#residuals));
    const inverse = range(basis.rank).map((row) => inverseRow(basis, row));
    this.residualSquares = dot(this.#residuals, this.#residuals);
    this.degreesOfFreedom = response.length - basis.rank;
    const sigma = Math.sqrt(this.residualSquares / this.degreesOfFreedom);
    this.estimates = multiply(inverse, fitted);
    this.standardErrors = Float64Array.from(inverse, (row) => sigma * norm(row));
    this.statistics = this.estimates.map((estimate, term) => estimate / this.standardErrors[term]);
    this.#directions = inverse.map((row) => divide(row, norm(row)));
    this.#effects = multiply(this.#directions, fitted);
  }

  /** What the other terms leave of a term, at length 1. */
  predictorResiduals(term: number): Float64Array {
    return this.#basis.addTo(new Float64Array(this.#residuals.length), this.#directions[term]);
  }

  /** What the other terms leave of the response. */
  responseResiduals(term: number): Float64Array {
    const along = this.#directions[term].map((value) => value * this.#effects[term]);
    return this.#basis.addTo(this.#residuals.slice(), along);
  }

  /** Student's t of a term with another predictor in its place, which is overwritten. */
  statisticWithPredictor(term: number, predictor: Float64Array): number {
    const length = norm(predictor);
    const along = dot(this.#directions[term], this.#basis.sweep(predictor));
    const residualLength = Math.hypot(norm(predictor), along);
    if (residualLength <= TOLERANCE * length) return NaN;
    const effect = this.#effects[term];
    const product = dot(predictor, this.#residuals) + along * effect;
    const correlation = product / residualLength / Math.sqrt(this.residualSquares + effect ** 2);
    return correlation * Math.sqrt(this.degreesOfFreedom / Math.max(0, 1 - correlation ** 2));
  }

  /** Student's t of every term with another response, which is overwritten. */
  statisticsWithResponse(response: Float64Array): Float64Array {
    const length = norm(response);
    const effects = multiply(this.#directions, this.#basis.sweep(response));
    const residualLength = norm(response);
    const sigma = residualLength / Math.sqrt(this.degreesOfFreedom);
    return effects.map((effect) =>
      Math.hypot(residualLength, effect) <= TOLERANCE * length ? NaN : effect / sigma,
    );
  }
}
