// The parts of a printed summary.
import { largest } from "../../src/numeric/vectors.js";
import { formatNumber, printColumns } from "../../src/table/print.js";

const STARS: readonly (readonly [number, string])[] = [
  [0.001, "***"],
  [0.01, "**"],
  [0.05, "*"],
  [0.1, "."],
];

export const STAR_LEGEND = "*** p < 0.001, ** p < 0.01, * p < 0.05, . p < 0.1";

export function brief(value: number): string {
  if (Number.isNaN(value)) return "NA";
  if (Math.abs(value) < 1e-4 && value !== 0) return value.toExponential(2);
  return Math.abs(value) >= 1000
    ? formatNumber(Number(value.toFixed(1)), 15)
    : formatNumber(value, 4);
}

/** A share of `reps` replicates is known only to be under 1/reps when it is 0. */
export function formatP(p: number, reps?: number): string {
  if (reps !== undefined) return p === 0 ? `< 1/${reps}` : brief(p);
  return p < 1e-4 ? "< 0.0001" : Number.isNaN(p) ? "NA" : p.toFixed(4);
}

/** A p of 0 earns only the stars that its number of replicates can support. */
export function starsFor(p: number, reps: number = Infinity): string {
  return STARS.find(([level]) => (p === 0 ? 1 / reps <= level : p < level))?.[1] ?? "";
}

/** Aligns ready-made cells to the right, like numbers. */
export function aligned(name: string, cells: readonly string[]): [string, string[]] {
  const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), name.length);
  return [name.padStart(width), cells.map((cell) => cell.padStart(width))];
}

/** Numbers with their decimal points in line, and enough decimals for the smallest. */
export function numberColumn(
  name: string,
  values: ArrayLike<number>,
  maxDecimals: number = 6,
): [string, string[]] {
  const all = Array.from(values);
  const sizes = all.filter((value) => Number.isFinite(value) && !Number.isInteger(value));
  const needed = sizes.map((value) => 2 - Math.floor(Math.log10(Math.abs(value))));
  const decimals = Math.min(maxDecimals, largest(needed.map((count) => Math.max(2, count))));
  const format = (value: number): string =>
    Number.isNaN(value) || (value !== 0 && Math.abs(value) < 1e-5)
      ? brief(value)
      : value.toFixed(decimals);
  return aligned(name, all.map(format));
}

/** Every row of a table, however many. */
export function wholeTable(columns: readonly (readonly [string, readonly unknown[]])[]): string {
  const { length } = columns[0][1];
  return printColumns(columns, length, length);
}
