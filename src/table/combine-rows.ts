import { callback, oneOf, plainObject, type Reader } from "../support/options.js";
import type { Random } from "../support/random.js";
import { aggregated } from "./aggregate.js";
import type { Table } from "./table.js";

const METHODS = [
  "sum",
  "prod",
  "min",
  "max",
  "mean",
  "median",
  "first",
  "last",
  "random",
  "concat",
  "ignore",
] as const;

/**
 * How the values of merged edges become one. `concat` lists them, and `ignore` drops the column.
 */
export type CombineMethod = (typeof METHODS)[number];

type Rule = CombineMethod | ((values: unknown[]) => unknown);

export const combineMethod: Reader<CombineMethod> = oneOf(METHODS);

/** Reads the `combine` option. */
export const combineRules: Reader<Map<string, Rule>> = (value, option) => {
  const entries = Object.entries(plainObject(value ?? {}, option));
  const read = (rule: unknown, name: string): Rule =>
    typeof rule === "function" ? callback<Rule>()(rule, name) : combineMethod(rule, name);
  return new Map(entries.map(([name, rule]) => [name, read(rule, `${option}.${name}`)]));
};

function combined(
  rule: Exclude<Rule, "ignore">,
  values: unknown[],
  name: string,
  random: Random,
): unknown {
  if (typeof rule === "function") return rule(values);
  if (rule === "concat") return values;
  if (rule === "first" || rule === "last") return values.at(rule === "first" ? 0 : -1);
  if (rule === "random") return values[random.integer(values.length)];
  return aggregated(rule, values, name);
}

/**
 * Merges each group of slots into its first, and drops the rows in no group. Without a rule,
 * `weight` is summed and any other column keeps its first value. Groups go by their first slots.
 */
export function combineRows(
  table: Table,
  groups: readonly number[][],
  rules: ReadonlyMap<string, Rule>,
  random: Random,
): Table {
  const all = new Map<string, Rule>([
    ...(table.has("weight") ? [["weight", "sum"] as const] : []),
    ...rules,
  ]);
  let merged = table.keep(groups.map((slots) => slots[0]));
  for (const [name, rule] of all) {
    const values = groups.map((slots) => table.values(name, slots));
    if (rule === "ignore" && name !== "rel") {
      merged = merged.withoutColumn(name);
    } else {
      merged = merged.withColumn(
        name,
        values.map((group) =>
          rule === "ignore" ? undefined : combined(rule, group, name, random),
        ),
      );
    }
  }
  return merged;
}
