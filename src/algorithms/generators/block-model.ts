import { sum } from "../../numeric/vectors.js";
import { checkGraphSize } from "../../support/limits.js";
import type { Random } from "../../support/random.js";
import { EdgeList } from "./edge-list.js";
import { allowedPairs, pairAt, type PairRule } from "./pairs.js";
import { forEachSuccess } from "./uniform.js";

/**
 * Holland, Laskey and Leinhardt (1983), "Stochastic blockmodels: first steps". `chances` has a row
 * and a column for each block. The time grows with the edges, and not with the pairs of nodes.
 */
export function blockModel(
  sizes: readonly number[],
  chances: Float64Array,
  rule: PairRule,
  random: Random,
): EdgeList {
  const { length } = sizes;
  const pairCount = (row: number, column: number): number => {
    if (row === column) return allowedPairs(sizes[row], rule);
    return rule.directed || row < column ? sizes[row] * sizes[column] : 0;
  };
  const means = chances.map(
    (chance, at) => chance * pairCount(Math.floor(at / length), at % length),
  );
  checkGraphSize(sum(sizes), sum(means));
  const starts = [0];
  for (const size of sizes) starts.push(starts[starts.length - 1] + size);
  const edges = new EdgeList();
  for (let row = 0; row < length; row++) {
    for (let column = 0; column < length; column++) {
      const width = sizes[column];
      forEachSuccess(pairCount(row, column), chances[row * length + column], random, (pair) => {
        const [from, to] =
          row === column ? pairAt(pair, width, rule) : [Math.floor(pair / width), pair % width];
        edges.add(starts[row] + from, starts[column] + to);
      });
    }
  }
  return edges;
}
