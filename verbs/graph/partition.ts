import type { Partition } from "../../src/numeric/partition.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { counted, show } from "../../src/support/messages.js";
import { invalid, isList } from "../../src/support/options.js";
import { compareValues, isMissing, levelsOf } from "../../src/table/values.js";
import { Communities } from "../results/communities.js";

/** `Communities`, or each node's group in node order. */
export type Grouping = Communities | (ArrayLike<number | string | boolean | undefined> & object);

/** `Communities`, each node's group in node order, or the name of a node attribute. */
export type PartitionInput<Attr extends string = string> = Grouping | Attr;

/** A partition whose groups are in the sorted order of the values that stand for them. */
export interface LabelledPartition extends Partition {
  readonly levels: readonly unknown[];
}

/** Reads a partition of a graph's nodes. `Communities` are matched to them by ID. */
export function readPartition(
  record: GraphRecord,
  given: unknown,
  name: string = "partition",
): LabelledPartition {
  const ids = record.nodes.ids();
  const values = typeof given === "string" ? record.nodes.values(given) : valuesFor(ids, given);
  if (values === undefined) {
    throw invalid(name, "Communities, a list of groups or the name of a node attribute", given);
  }
  const source = typeof given === "string" ? show(given) : name;
  return partitionBy(values, source, ids);
}

/** Each node's group in `Communities` or a list; undefined for anything else. */
export function valuesFor(ids: readonly number[], given: unknown): unknown[] | undefined {
  if (!(given instanceof Communities)) return isList(given) ? Array.from(given) : undefined;
  const { id, group } = given.membership.toColumns();
  const groupOf = new Map(id.map((node, at) => [node, group[at]]));
  return ids.map((node) => groupOf.get(node));
}

/** The partition of some nodes in which equal values make a group. */
export function partitionBy(
  values: readonly unknown[],
  name: string,
  ids: readonly number[],
): LabelledPartition {
  if (values.length !== ids.length) {
    const count = counted(values.length, "value");
    const found = `${name} has ${count} for ${counted(ids.length, "node")}`;
    throw new GraphError("wrongLength", `${found}. Give one group for each node, in node order.`);
  }
  const missing = values.findIndex(isMissing);
  if (missing >= 0) {
    const found = `${name} has no value for node ${ids[missing]}`;
    throw new GraphError("invalidValue", `${found}. Give every node one, or delete the node.`);
  }
  const levels = levelsOf(values);
  const numbers = new Map(levels.map((level, at) => [level, at]));
  // Equal dates and lists are different objects, which a Map tells apart.
  const numberOf = (value: unknown): number =>
    numbers.get(value) ?? levels.findIndex((level) => compareValues(level, value) === 0);
  return { count: levels.length, groups: Int32Array.from(values, numberOf), levels };
}
