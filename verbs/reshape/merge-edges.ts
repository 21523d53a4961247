// How the verbs that merge edges combine their attributes.
import { checkWritable } from "../../src/record/edit.js";
import { slotsAt } from "../../src/record/lookup.js";
import type { Reader } from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import {
  type CombineMethod,
  combineMethod,
  combineRows,
  combineRules,
} from "../../src/table/combine-rows.js";
import type { Table } from "../../src/table/table.js";
import type { EdgeBase, Replaced, Without } from "../graph/types.js";

/** For some edge attributes, how the values of merged edges, in table order, become one. */
export type Combine<E> = { [Name in keyof E]?: CombineMethod | ((values: E[Name][]) => unknown) };

export interface CombineOptions<Rules, E = {}> {
  /**
   * A rule for each of some attributes, or one method for all that it suits. By default `weight`
   * is summed, and other attributes keep the first edge's value.
   */
  combine?: Rules | Combine<E>;
  /** For the method `"random"`. */
  seed?: number;
}

type Ignored<Rules> = {
  [Name in keyof Rules]: Rules[Name] extends "ignore" ? Name : never;
}[keyof Rules];
type CombinedValue<Value, Rule> = Rule extends (values: never) => infer Result
  ? Result
  : Rule extends "concat"
    ? Value[]
    : Value;
type CombinedColumns<E, Rules> = {
  [Name in keyof Rules & keyof E]: CombinedValue<E[Name], Rules[Name]>;
};
type ByColumn<E, Rules> = Without<Replaced<E, CombinedColumns<E, Rules>>, Ignored<Rules>>;

/** The edge columns once they are combined by these rules. */
export type CombinedEdges<E, Rules> = Rules extends "ignore"
  ? EdgeBase
  : Rules extends "concat"
    ? { [Name in keyof E]: Name extends keyof EdgeBase | "label" ? E[Name] : E[Name][] }
    : Rules extends CombineMethod
      ? E
      : ByColumn<E, Rules>;

type Rules = ReturnType<typeof combineRules>;

export interface Merging {
  readonly combine: Rules;
  readonly seed: number | undefined;
}

/** The readers of the options with which the edges of this table are merged. */
export function mergingOptions(edges: Table): { [Name in keyof Merging]: Reader<Merging[Name]> } {
  const combine: Reader<Rules> = (value, option) => {
    if (typeof value === "string") return rulesForAll(edges, combineMethod(value, option));
    const rules = combineRules(value, option);
    // One rule for `weight` should serve weighted and unweighted graphs alike.
    if (!edges.has("weight")) rules.delete("weight");
    for (const name of rules.keys()) edges.column(checkWritable(edges, name));
    return rules;
  };
  return { combine, seed };
}

function rulesForAll(edges: Table, method: CombineMethod): Rules {
  const names = edges.names.filter((name) => name !== "from" && name !== "to");
  return new Map(names.filter((name) => suits(method, edges, name)).map((name) => [name, method]));
}

/** Arithmetic needs numbers, and a column that always holds text cannot take a list. */
function suits(method: CombineMethod, edges: Table, name: string): boolean {
  if (["first", "last", "random", "ignore"].includes(method)) return true;
  if (method === "concat") return name !== "rel" && name !== "label";
  const values = edges.values(name).filter((value) => value !== undefined);
  if (values.every((value) => typeof value === "number")) return true;
  return (method === "min" || method === "max") && values.every((value) => value instanceof Date);
}

/** Merges each group of edge positions into its first, and drops the edges in no group. */
export function mergeEdges(edges: Table, groups: readonly number[][], merging: Merging): Table {
  const slots = groups.map((group) => slotsAt(edges, group));
  return combineRows(edges, slots, merging.combine, new Random(merging.seed));
}
