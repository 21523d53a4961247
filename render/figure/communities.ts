import { groupByKey, membersOf } from "../../src/numeric/counting-sort.js";
import type { Partition } from "../../src/numeric/partition.js";
import { range } from "../../src/support/lists.js";
import { groupColor, NEUTRAL } from "../colour/group-colors.js";
import type { Picture } from "../picture.js";
import { type PlacedNetwork, plotHulls } from "./hulls.js";

/** Draws a hull around each group. A node alone is grey, and the edges between groups are faint. */
export function plotGroupHulls(
  { count, groups }: Partition,
  placed: PlacedNetwork,
): Promise<Picture> {
  const { from, to } = placed.network;
  const byGroup = groupByKey(groups, count);
  const hulls = range(count).map((group) => ({
    nodes: membersOf(byGroup, group),
    color: groupColor(group),
    nesting: 0,
  }));
  const isAlone = (group: number): boolean => hulls[group].nodes.length === 1;
  const nodeColors = Array.from(groups, (group) => (isAlone(group) ? NEUTRAL : groupColor(group)));
  const isFaint = (edge: number): boolean => groups[from[edge]] !== groups[to[edge]];
  return plotHulls({
    ...placed,
    hulls: hulls.filter((_, group) => !isAlone(group)),
    nodeColors,
    isFaint,
  });
}
