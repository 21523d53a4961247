import { multiply, type SquareMatrix, zeroMatrix } from "./linear-algebra.js";
import type { Rows } from "./moments.js";
import { addMultiple, divide, dot } from "./vectors.js";

/**
 * The cost of an artificial variable (big M): the method starts from those, and soon drops them.
 */
const ARTIFICIAL_COST = 1e4;

/** A feasible basis of the simplex method. */
interface Basis {
  readonly inverse: SquareMatrix;
  /** The value and the cost of each basic variable. */
  readonly values: Float64Array;
  readonly costs: Float64Array;
}

/**
 * The largest multiple of `target` that lies in the convex hull of some centred and whitened
 * points. Its inverse is the least total weight with which the points add up to the target, a
 * linear program that the revised simplex method solves (Krivitsky, Kuvelkar and Hunter 2023,
 * "Likelihood-based inference for exponential-family random graph models via linear programming").
 */
export function largestMultipleInHull(points: Rows, target: Float64Array): number {
  const basis = artificialBasis(target);
  // Every basis is feasible, so stopping early only understates the multiple.
  for (let pivots = 0; pivots < 100 + 50 * target.length; pivots++) {
    const entering = enteringPoint(points, basis);
    if (entering === undefined) break;
    const column = multiply(basis.inverse, entering);
    const leaving = leavingRow(basis, column);
    if (leaving < 0) break;
    pivot(basis, column, leaving);
  }
  return 1 / dot(basis.costs, basis.values);
}

function artificialBasis(target: Float64Array): Basis {
  const inverse = zeroMatrix(target.length);
  for (const [at, row] of inverse.entries()) row[at] = target[at] < 0 ? -1 : 1;
  return { inverse, values: target.map(Math.abs), costs: target.map(() => ARTIFICIAL_COST) };
}

/** Dantzig's rule: the point whose reduced cost is most negative. Each point costs 1. */
function enteringPoint(points: Rows, { inverse, costs }: Basis): Float64Array | undefined {
  const multipliers = new Float64Array(costs.length);
  inverse.forEach((row, at) => addMultiple(multipliers, costs[at], row));
  let entering: Float64Array | undefined;
  let highestPrice = 1 + 1e-7;
  for (const point of points) {
    const price = dot(point, multipliers);
    if (price > highestPrice) {
      entering = point;
      highestPrice = price;
    }
  }
  return entering;
}

/** The minimum ratio test, or −1 if no basic variable falls. */
function leavingRow({ values }: Basis, column: Float64Array): number {
  let leaving = -1;
  let minRatio = Infinity;
  for (let row = 0; row < column.length; row++) {
    const ratio = values[row] / column[row];
    if (column[row] > 1e-9 && ratio < minRatio) {
      leaving = row;
      minRatio = ratio;
    }
  }
  return leaving;
}

function pivot({ inverse, values, costs }: Basis, column: Float64Array, leaving: number): void {
  const ratio = values[leaving] / column[leaving];
  addMultiple(values, -ratio, column);
  values[leaving] = ratio;
  costs[leaving] = 1;
  const pivotRow = divide(inverse[leaving], column[leaving]);
  for (const [at, row] of inverse.entries()) {
    if (at !== leaving) addMultiple(row, -column[at], pivotRow);
  }
}
