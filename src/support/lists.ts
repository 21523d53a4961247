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
