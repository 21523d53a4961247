import { ranksOf } from "../../numeric/partition.js";
import type { Report } from "../../platform/progress.js";
import type { Network } from "../../record/network.js";
import { checkLimit } from "../../support/limits.js";
import { distinctNeighbors, rowLengths } from "../structure/neighbors.js";
import { BronKerbosch, type CliqueVisitor } from "./bron-kerbosch.js";
import { cores } from "./cores.js";

/** The sizes of the cliques in a list, together. */
const MAX_LISTED_MEMBERS = 20_000_000;

/** Visits the maximal cliques of `minSize` nodes or more, direction, loops and repeats aside. */
export function forEachMaximalClique(
  network: Network,
  minSize: number,
  visit: CliqueVisitor,
  report: Report,
): void {
  const rows = distinctNeighbors(network, "all");
  const { order } = cores(rows, rowLengths(rows));
  const search = new BronKerbosch(rows, ranksOf(order), minSize, visit);
  // The dense end comes first, where a search for the largest clique soon finds a good bound.
  for (let done = 1; done <= order.length; done++) {
    search.from(order[order.length - done]);
    if (done % 64 === 0 || done === order.length) report(done, order.length);
  }
}

export function cliqueNumber(network: Network, report: Report): number {
  let best = 0;
  const raiseBound: CliqueVisitor = (_, size) => {
    best = size;
    return size + 1;
  };
  forEachMaximalClique(network, 1, raiseBound, report);
  return best;
}

/** The maximal cliques, each in rising order: the largest first, then by their members. */
export function maximalCliques(network: Network, minSize: number, report: Report): number[][] {
  const listed: number[] = [];
  const ends: number[] = [0];
  const keep: CliqueVisitor = (members, size) => {
    const wayOut = "Raise minSize, or count them with getCliqueCensus.";
    checkLimit(listed.length + size, MAX_LISTED_MEMBERS, "clique member", wayOut);
    const start = listed.length;
    for (let index = 0; index < size; index++) insertSorted(listed, start, members[index]);
    ends.push(listed.length);
  };
  forEachMaximalClique(network, minSize, keep, report);
  return ends
    .slice(1)
    .map((end, at) => listed.slice(ends[at], end))
    .sort(compareCliques);
}

function insertSorted(list: number[], start: number, value: number): void {
  let at = list.push(value) - 1;
  for (; at > start && list[at - 1] > value; at--) list[at] = list[at - 1];
  list[at] = value;
}

function compareCliques(a: readonly number[], b: readonly number[]): number {
  if (a.length !== b.length) return b.length - a.length;
  let at = 0;
  while (at < a.length - 1 && a[at] === b[at]) at++;
  return a[at] - b[at];
}
