import { components } from "../../src/algorithms/structure/components.js";
import { parallelGroups } from "../../src/algorithms/structure/parallel-edges.js";
import { groupByKey, membersOf } from "../../src/numeric/counting-sort.js";
import type { Partition } from "../../src/numeric/partition.js";
import { createTable } from "../../src/record/create.js";
import { idsAt, nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Changes, GraphRecord } from "../../src/record/record.js";
import { hasValues } from "../../src/record/weights.js";
import { mapList, range } from "../../src/support/lists.js";
import { listed } from "../../src/support/messages.js";
import { readOptions } from "../../src/support/options.js";
import type { CombineMethod } from "../../src/table/combine-rows.js";
import { plainTable } from "../../src/table/plain-table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph, SelectionState } from "../graph/graph.js";
import { type PartitionInput, readPartition } from "../graph/partition.js";
import type { EdgesOf, NodeAttr, NodeBase, Replaced, Reshaped } from "../graph/types.js";
import {
  type Combine,
  type CombinedEdges,
  type CombineOptions,
  mergeEdges,
  mergingOptions,
} from "./merge-edges.js";

type Contracted<G extends Graph, Rules> = Reshaped<
  G,
  NodeBase & { members: number[] },
  Replaced<CombinedEdges<EdgesOf<G>, Rules>, { count: number }>,
  SelectionState
>;

/** `labelOf` is given a group's number and its members' positions. */
function contracting(
  record: GraphRecord,
  { count, groups }: Partition,
  labelOf: (group: number, members: Int32Array) => unknown,
  options: unknown,
): Changes {
  const merging = readOptions(options, mergingOptions(record.edges));
  const byGroup = groupByKey(groups, count);
  const nodes = plainTable({
    label: range(count).map((group) => labelOf(group, membersOf(byGroup, group))),
    members: range(count).map((group) => idsAt(record.nodes, membersOf(byGroup, group))),
  });
  const network = networkOf(record);
  const [from, to] = [network.from, network.to].map((ends) => ends.map((node) => groups[node]));
  const bundles = parallelGroups({ directed: record.directed, nodeCount: count, from, to }).filter(
    ([edge]) => from[edge] !== to[edge],
  );
  const idsOf = (ends: Int32Array): number[] => bundles.map(([edge]) => ends[edge] + 1);
  const merged = mergeEdges(record.edges, bundles, merging)
    .withColumn("from", idsOf(from))
    .withColumn("to", idsOf(to));
  // A rule for `count` lets a second contraction add up the counts of the first.
  const hasCounts = merging.combine.has("count") && merged.has("count");
  const counts = bundles.map((bundle) => bundle.length);
  const edges = hasCounts ? merged : merged.withColumn("count", counts);
  return { nodes: createTable("node", nodes), edges, selection: undefined };
}

/**
 * Makes each group one node, labelled with the group's value, and with the old IDs in `members`.
 * The new IDs count from 1, in the order of the values. Edges within a group go, and those between
 * two merge into the first, with their number in `count`. The selection is cleared.
 * @example graph.transformToContracted("team", { combine: { hours: "sum" } })
 */
export function transformToContracted<
  G extends Graph,
  Rules extends Combine<EdgesOf<G>> | CombineMethod = {},
>(
  this: G,
  partition: PartitionInput<NodeAttr<G>>,
  options?: CombineOptions<Rules, EdgesOf<G>>,
): Contracted<G, Rules> {
  const record = recordOf(this);
  const groups = readPartition(record, partition);
  const changes = contracting(record, groups, (group) => groups.levels[group], options);
  return commit(this, "transformToContracted", changes);
}

/**
 * Like `transformToContracted`, for the strong components, which leaves no cycle. A node's ID is
 * its number in `getSConnectedCmpts`, and its label lists those of its first members.
 * @example graph.deleteEdge({ from: "Flo", to: "Ada" }).transformToCondensation().getNodeDf()
 */
export function transformToCondensation<
  G extends Graph,
  Rules extends Combine<EdgesOf<G>> | CombineMethod = {},
>(this: G, options?: CombineOptions<Rules, EdgesOf<G>>): Contracted<G, Rules> {
  const record = recordOf(this);
  const names = hasValues(record.nodes, "label") ? nodeNames(record.nodes) : undefined;
  const labelOf = (_: number, members: Int32Array): string | undefined =>
    names &&
    listed(
      mapList(members, (node) => names[node]),
      String,
    );
  const changes = contracting(record, components(networkOf(record), "strong"), labelOf, options);
  return commit(this, "transformToCondensation", changes);
}
