// The values of η through which the log-likelihood is bridged.

import { addScaled, subtract } from "../../numeric/linear-algebra.js";
import { covariance, type Rows } from "../../numeric/moments.js";
import { clamp, dot } from "../../numeric/vectors.js";
import { range } from "../../support/lists.js";
import type { Term } from "../model.js";
import { INFINITE_ETA } from "../parameterization.js";

/** The sizes through which an infinite η is brought down to 0. */
const FALLING_SIZES = [...range(11).map((step) => 2 ** (3 - step)), 0];
const MAX_BEND = 4;

export interface PathEnds {
  readonly terms: readonly Term[];
  readonly fitted: Float64Array;
  readonly reference: Float64Array;
}

/**
 * The error of a bridge grows with the variance of the statistics along it. So the path bends: the
 * independent terms make up for the fading dependence, at the rate that leaves the least variance
 * in `draws` from the fitted model. Infinite values that the reference lacks come down at the end.
 */
export function pathBetween(
  { terms, fitted, reference }: PathEnds,
  bridges: number,
  draws: Rows | undefined,
): Float64Array[] {
  const isInfinite = (at: number): boolean =>
    Math.abs(fitted[at]) >= INFINITE_ETA && reference[at] !== fitted[at];
  const corner = reference.map((value, at) => (isInfinite(at) ? fitted[at] : value));
  const isIndependent = terms.flatMap(({ names, independent }) => names.map(() => independent));
  const span = subtract(fitted, corner);
  const independent = span.map((value, at) => (isIndependent[at] ? value : 0));
  const dependent = subtract(span, independent);
  const bend = draws ? bendOf(draws, dependent, independent) : 1;
  const path = range(bridges + 1).map((step) => {
    const share = 1 - step / bridges;
    return addScaled(addScaled(corner, share, dependent), share ** bend, independent);
  });
  if (!range(fitted.length).some(isInfinite)) return path;
  const cappedAt = (size: number): Float64Array =>
    corner.map((value, at) => (isInfinite(at) ? Math.sign(value) * size : value));
  return [...path, ...FALLING_SIZES.map(cappedAt)];
}

/** Minus the slope of the regression of one direction's statistic on the other's, within limits. */
function bendOf(draws: Rows, dependent: Float64Array, independent: Float64Array): number {
  const [, [product, squares]] = covariance(
    draws.map((row) => Float64Array.of(dot(row, dependent), dot(row, independent))),
  );
  return squares > 0 ? clamp(-product / squares, 1, MAX_BEND) : 1;
}
