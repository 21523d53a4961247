import { correlation } from "../../numeric/correlation.js";
import type { Partition } from "../../numeric/partition.js";
import { dot } from "../../numeric/vectors.js";
import type { Network } from "../../record/network.js";

/** The values at the tails and at the heads of the edges; an undirected edge runs both ways. */
function atEnds(
  { directed, from, to }: Network,
  tailValues: ArrayLike<number>,
  headValues: ArrayLike<number>,
): [Float64Array, Float64Array] {
  const count = directed ? from.length : 2 * from.length;
  const tails = new Float64Array(count);
  const heads = new Float64Array(count);
  for (let at = 0; at < count; at++) {
    tails[at] = tailValues[at < from.length ? from[at] : to[at - from.length]];
    heads[at] = headValues[at < from.length ? to[at] : from[at - from.length]];
  }
  return [tails, heads];
}

/** Pearson's correlation over the edges (Newman 2003, "Mixing patterns in networks"). */
export function numericAssortativity(
  network: Network,
  tailValues: ArrayLike<number>,
  headValues: ArrayLike<number>,
): number {
  return correlation(...atEnds(network, tailValues, headValues));
}

/** The share of edges within groups beyond chance, over the most that it could be (the same). */
export function nominalAssortativity(network: Network, { count, groups }: Partition): number {
  const [tails, heads] = atEnds(network, groups, groups);
  const outCounts = new Float64Array(count);
  const inCounts = new Float64Array(count);
  let inside = 0;
  tails.forEach((tail, at) => {
    outCounts[tail]++;
    inCounts[heads[at]]++;
    if (tail === heads[at]) inside++;
  });
  const expected = dot(outCounts, inCounts) / tails.length ** 2;
  return (inside / tails.length - expected) / (1 - expected);
}
