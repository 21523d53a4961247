import {
  comparePartitions,
  COMPARISON_METHODS,
  type ComparisonMethod,
} from "../../src/algorithms/communities/compare-partitions.js";
import { GraphError, within } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import { invalid, isList, oneOf, optional } from "../../src/support/options.js";
import { type Grouping, partitionBy, valuesFor } from "../graph/partition.js";
import { Communities } from "../results/communities.js";

/**
 * How alike two partitions of the same nodes are. Two `Communities` are matched by node ID, and a
 * list by node order.
 *
 * - `vi`, the default: the variation of information, in nats; 0 if they are the same.
 * - `nmi`: the mutual information over the mean entropy; 1 if they are the same.
 * - `splitJoin`: the nodes outside their group's best match, summed over both directions.
 * - `rand`: the share of pairs on which they agree.
 * - `adjustedRand`: the same, less chance; NaN if both are one group, or all single nodes.
 * @example
 * compareCommunities(friends.findCommunities("walktrap"), friends.getNodeAttrs("team"), "nmi")
 */
export function compareCommunities(a: Grouping, b: Grouping, method?: ComparisonMethod): number {
  return within("compareCommunities", () => {
    const measure = optional(oneOf(COMPARISON_METHODS), "vi")(method, "method");
    const idsA = nodesOf(a, "a");
    const idsB = nodesOf(b, "b");
    if (idsA.length !== idsB.length) {
      const found = `a has ${counted(idsA.length, "node")}, and b has ${idsB.length}`;
      throw new GraphError("wrongLength", `${found}. Compare partitions of the same nodes.`);
    }
    const ids = a instanceof Communities ? idsA : idsB;
    const first = partitionBy(valuesFor(ids, a)!, "a", ids);
    return comparePartitions(first, partitionBy(valuesFor(ids, b)!, "b", ids), measure);
  });
}

function nodesOf(given: unknown, name: string): number[] {
  if (given instanceof Communities) return given.membership.column("id");
  if (isList(given)) return range(given.length, 1);
  throw invalid(name, "Communities, or a list of groups such as getNodeAttrs gives", given);
}
