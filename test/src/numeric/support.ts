import fc from "fast-check";
import { expect } from "vitest";

export const vector = (...values: number[]) => Float64Array.from(values);
export const matrix = (...rows: number[][]) => rows.map((row) => Float64Array.from(row));

/** A list of small whole numbers, on which sums are exact and ties are common. */
export const anyVector = (minLength: number, maxLength = minLength) =>
  fc
    .array(fc.integer({ min: -9, max: 9 }), { minLength, maxLength })
    .map((values) => vector(...values));

export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, digits = 9) {
  expect(Array.from(actual)).toEqual(
    Array.from(expected, (value) => expect.closeTo(value, digits)),
  );
}

export const cellsOf = (rows: Float64Array[]) => rows.flatMap((row) => [...row]);
