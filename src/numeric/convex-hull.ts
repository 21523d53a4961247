import { times, zeroSquare } from "./cholesky.js";
import type { Rows } from "./moments.js";
import { addMultiple, divide, dot } from "./vectors.js";

/** The price of a unit along an axis: the method starts from the axes, and soon drops them. */
const AXIS_COST = 1e4;

/**
 * The largest multiple of `target` that lies in the convex hull of some centred and whitened
 * points. Its inverse is the least total weight with which the points add up to the target, a
 * linear program that the revised simplex method solves (Krivitsky, Kuvelkar and Hunter 2023,
 * "Likelihood-based inference for exponential-family random graph models via linear programming").
 */
export function hullReach(points: Rows, target: Float64Array): number {
  const size = target.length;
  const inverse = zeroSquare(size);
  inverse.forEach((row, at) => (row[at] = target[at] < 0 ? -1 : 1));
  const amounts = target.map(Math.abs);
  const costs = new Float64Array(size).fill(AXIS_COST);
  // Every basis is feasible, so stopping early only understates the reach.
  for (let pivots = 0; pivots < 100 + 50 * size; pivots++) {
    const prices = new Float64Array(size);
    inverse.forEach((row, at) => addMultiple(prices, costs[at], row));
    const entering = bestBuy(points, prices);
    if (entering === undefined) break;
    const column = times(inverse, entering);
    const leaving = firstToRunOut(amounts, column);
    if (leaving < 0) break;
    const amount = amounts[leaving] / column[leaving];
    addMultiple(amounts, -amount, column);
    [amounts[leaving], costs[leaving]] = [amount, 1];
    const pivotRow = divide(inverse[leaving], column[leaving]);
    inverse.forEach((row, at) => at !== leaving && addMultiple(row, -column[at], pivotRow));
  }
  return 1 / dot(costs, amounts);
}

function bestBuy(points: Rows, prices: Float64Array): Float64Array | undefined {
  let best: Float64Array | undefined;
  let most = 1 + 1e-7;
  for (const point of points) {
    const worth = dot(point, prices);
    if (worth > most) [best, most] = [point, worth];
  }
  return best;
}

function firstToRunOut(amounts: Float64Array, column: Float64Array): number {
  let [first, least] = [-1, Infinity];
  column.forEach((rate, at) => {
    if (rate > 1e-9 && amounts[at] / rate < least) [first, least] = [at, amounts[at] / rate];
  });
  return first;
}
