import { sum } from "../numeric/vectors.js";
import { GraphError } from "../support/errors.js";
import { show } from "../support/messages.js";
import { oneOf } from "../support/options.js";
import { compareValues } from "./values.js";

/** How several numbers become one. `min` and `max` also order dates and text. */
export type Aggregate = "sum" | "min" | "max" | "mean" | "median";

function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const AGGREGATES: Record<Aggregate | "prod", (values: readonly number[]) => number> = {
  sum,
  prod: (values) => values.reduce((a, b) => a * b, 1),
  min: (values) => values.reduce((a, b) => Math.min(a, b)),
  max: (values) => values.reduce((a, b) => Math.max(a, b)),
  mean: (values) => sum(values) / values.length,
  median,
};

/** Reads the `agg` option. */
export const aggregate = oneOf<Aggregate>(["sum", "min", "max", "mean", "median"]);

/** Aggregates the values that are present. One value alone stands for itself, whatever its type. */
export function aggregated(
  method: Aggregate | "prod",
  values: readonly unknown[],
  name: string,
): unknown {
  const present = values.filter((value) => value !== undefined);
  if (present.length <= 1) return present[0];
  if (present.every((value) => typeof value === "number")) return AGGREGATES[method](present);
  const isOrdered =
    present.every((value) => typeof value === "string") ||
    present.every((value) => value instanceof Date);
  if (isOrdered && (method === "min" || method === "max")) {
    const sign = method === "min" ? 1 : -1;
    return present.reduce((best, value) => (sign * compareValues(value, best) < 0 ? value : best));
  }
  const found = `${show(name)} has the values ${show(present)}, of which there is no ${method}`;
  throw new GraphError("invalidValue", `${found}. Make them numbers first.`);
}
