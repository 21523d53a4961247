import { groupSizes, type Partition } from "../../src/algorithms/partition.js";
import type { GraphRecord } from "../../src/record/record.js";
import { type Measure, nodeMeasure } from "../arguments.js";

/** A division of a graph's nodes into groups. */
export class Communities {
  /** Each node's `group`. Groups count from 1, in the order of their first nodes. */
  readonly membership: Measure<"group">;
  /** The number of nodes in each group. */
  readonly sizes: readonly number[];

  /** @internal */
  constructor(record: GraphRecord, partition: Partition) {
    const groups = partition.groups.map((group) => group + 1);
    this.membership = nodeMeasure(record, "group", groups);
    this.sizes = Object.freeze([...groupSizes(partition)]);
  }
}
