import type { Partition } from "../../src/numeric/partition.js";
import { matchNodeIds } from "../../src/record/match-nodes.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList } from "../../src/support/lists.js";
import { counted, show } from "../../src/support/messages.js";
import { invalid, isList } from "../../src/support/options.js";
import { tableOfFrame } from "../../src/table/data-frame.js";
import { nodesBehind } from "../../src/table/origins.js";
import { columnOf } from "../../src/table/plain-table.js";
import { Table } from "../../src/table/table.js";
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

/** Reads a partition of a graph's nodes. `Communities` are matched by label, or else by ID. */
export function readPartition(
  record: GraphRecord,
  given: unknown,
  name: string = "partition",
): LabelledPartition {
  const values =
    typeof given === "string" ? record.nodes.values(given) : valuesFor(record.nodes, given);
  if (values === undefined) {
    throw invalid(name, "Communities, a list of groups or the name of a node attribute", given);
  }
  const source = typeof given === "string" ? show(given) : name;
  return partitionBy(values, source, record.nodes);
}

/** Each node's group in `Communities` or a list; undefined for anything else. */
export function valuesFor(nodes: Table | undefined, given: unknown): unknown[] | undefined {
  if (!(given instanceof Communities)) return isList(given) ? Array.from(given) : undefined;
  const membership = tableOfFrame(given.membership);
  const groups = columnOf(membership, "group");
  const ids = matchNodeIds(columnOf(membership, "id"), nodes!);
  const groupOf = new Map(mapList(ids, (id, row) => [id, groups[row]]));
  return nodes!.ids().map((id) => groupOf.get(id));
}

/** The nodes that `Communities` divide; undefined for anything else. */
export function nodesDividedBy(given: unknown): Table | undefined {
  if (!(given instanceof Communities)) return undefined;
  return nodesBehind(columnOf(tableOfFrame(given.membership), "id"));
}

/** The partition of some nodes in which equal values make a group. */
export function partitionBy(
  values: readonly unknown[],
  name: string,
  nodes: Table | undefined,
): LabelledPartition {
  if (nodes && values.length !== nodes.size) {
    const count = counted(values.length, "value");
    const found = `${name} has ${count} for ${counted(nodes.size, "node")}`;
    throw new GraphError("wrongLength", `${found}. Give one group for each node, in node order.`);
  }
  const missing = values.findIndex(isMissing);
  if (missing >= 0) {
    const label = nodes?.values("label")[missing];
    const node = `node ${nodes?.ids()[missing] ?? missing + 1}${label ? ` (${show(label)})` : ""}`;
    const found = `${name} has no value for ${node}`;
    throw new GraphError("invalidValue", `${found}. Give every node one, or delete the node.`);
  }
  const levels = levelsOf(values);
  const numbers = new Map(levels.map((level, at) => [level, at]));
  // Equal dates and lists are different objects, which a Map tells apart.
  const numberOf = (value: unknown): number =>
    numbers.get(value) ?? levels.findIndex((level) => compareValues(level, value) === 0);
  return { count: levels.length, groups: Int32Array.from(values, numberOf), levels };
}
