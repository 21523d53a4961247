/** `Array.from(list, convert)`, several times faster. */
export function mapList<T, U>(list: ArrayLike<T>, convert: (item: T, at: number) => U): U[] {
  const result = new Array<U>(list.length);
  for (let at = 0; at < list.length; at++) result[at] = convert(list[at], at);
  return result;
}

export function repeated<T>(value: T, count: number): T[] {
  return count === 1 ? [value] : new Array<T>(count).fill(value);
}

/** `count` whole numbers in a row, from `start`. */
export function range(count: number, start: number = 0): number[] {
  const result = new Array<number>(count);
  for (let at = 0; at < count; at++) result[at] = start + at;
  return result;
}

/**
 * A copy of a typed array with room for at least `length` items. It doubles, so growth is cheap.
 */
export function grown<List extends Int32Array | Uint8Array>(list: List, length: number): List {
  const Kind = list.constructor as new (length: number) => List;
  const larger = new Kind(Math.max(length, 2 * list.length));
  larger.set(list);
  return larger;
}

/** The most frequent number, the largest on a tie, or 0 if there is none. */
export function mostCommon(numbers: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const number of numbers) tally.set(number, (tally.get(number) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
