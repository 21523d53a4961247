import {
  comparePartitions,
  COMPARISON_METHODS,
  type ComparisonMethod,
} from "../../src/algorithms/communities/compare-partitions.js";
import { GraphError, within } from "../../src/support/errors.js";
import { counted } from "../../src/support/messages.js";
import { invalid, isList, oneOf, optional } from "../../src/support/options.js";
import { type Grouping, nodesDividedBy, partitionBy, valuesFor } from "../graph/partition.js";
import { Communities } from "../results/communities.js";

/**
 * How alike two partitions of the same nodes are. Two `Communities` are matched by label, or
 * else by ID, and a list by node order.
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
    const countA = countOf(a, "a");
    const countB = countOf(b, "b");
    if (countA !== countB) {
      const found = `a has ${counted(countA, "node")}, and b has ${countB}`;
      throw new GraphError("wrongLength", `${found}. Compare partitions of the same nodes.`);
    }
    const nodes = nodesDividedBy(a) ?? nodesDividedBy(b);
    const first = partitionBy(valuesFor(nodes, a)!, "a", nodes);
    return comparePartitions(first, partitionBy(valuesFor(nodes, b)!, "b", nodes), measure);
  });
}

function countOf(given: unknown, name: string): number {
  if (given instanceof Communities) return given.membership.length;
  if (isList(given)) return given.length;
  throw invalid(name, "Communities, or a list of groups such as getNodeAttrs gives", given);
}
