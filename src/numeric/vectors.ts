export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** The largest value, or `floor` if that is larger. */
export function largest(values: ArrayLike<number>, floor: number = 0): number {
  for (let at = 0; at < values.length; at++) if (values[at] > floor) floor = values[at];
  return floor;
}

/** The smallest value, or `ceiling` if that is smaller. */
export function smallest(values: ArrayLike<number>, ceiling: number = Infinity): number {
  for (let at = 0; at < values.length; at++) if (values[at] < ceiling) ceiling = values[at];
  return ceiling;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Four running sums let the processor work on several products at once. */
export function dot(a: Float64Array, b: Float64Array): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let at = 0;
  for (const end = a.length - 3; at < end; at += 4) {
    first += a[at] * b[at];
    second += a[at + 1] * b[at + 1];
    third += a[at + 2] * b[at + 2];
    fourth += a[at + 3] * b[at + 3];
  }
  for (; at < a.length; at++) first += a[at] * b[at];
  return first + second + (third + fourth);
}

export function norm(values: Float64Array): number {
  return Math.sqrt(dot(values, values));
}

/** Divides in place. */
export function divide(values: Float64Array, divisor: number): Float64Array {
  for (let at = 0; at < values.length; at++) values[at] /= divisor;
  return values;
}

/** Adds a multiple of `source` to `target`, in place. */
export function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}

/** The number of bits that are set in a 32-bit word. */
export function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
