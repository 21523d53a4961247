import type { CliqueVisitor } from "../../src/algorithms/cohesion/bron-kerbosch.js";
import {
  cliqueNumber,
  forEachMaximalClique,
  maximalCliques,
} from "../../src/algorithms/cohesion/cliques.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { nodeMatrix } from "../../src/record/adjacency-matrix.js";
import { nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { checkMatrixSize } from "../../src/support/limits.js";
import { range } from "../../src/support/lists.js";
import { optional, readOptions, wholeNumber } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { Matrix } from "../../src/table/matrix.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { runOnNetwork } from "../graph/measure-options.js";

export interface CliqueOptions extends ProgressOptions {
  /** Leaves out the cliques with fewer nodes: 1 by default, so that an isolate is one. */
  minSize?: number;
}

const CLIQUE_OPTIONS = { minSize: optional(wholeNumber(0), 1), onProgress };

function visitCliques(graph: Graph, options: unknown, visit: CliqueVisitor): void {
  const given = readOptions(options, CLIQUE_OPTIONS);
  withProgress("cliques", given.onProgress, (report) =>
    forEachMaximalClique(networkOf(recordOf(graph)), given.minSize, visit, report),
  );
}

/**
 * The maximal cliques, largest first, each as node IDs in table order. Direction, loops, repeats
 * and weights are ignored. The limit is 20 million IDs in all.
 * @example friends.getMaxCliques({ minSize: 3 })
 */
export function getMaxCliques(this: Graph, options?: CliqueOptions): number[][] {
  const given = readOptions(options, CLIQUE_OPTIONS);
  const record = recordOf(this);
  const cliques = withProgress("cliques", given.onProgress, (report) =>
    maximalCliques(networkOf(record), given.minSize, report),
  );
  const ids = record.nodes.ids();
  for (const clique of cliques) clique.forEach((node, at) => (clique[at] = ids[node]));
  return cliques;
}

/**
 * The number of nodes in the largest clique. Direction, loops, repeats and weights are ignored.
 * @example friends.getCliqueNumber()
 */
export function getCliqueNumber(this: Graph, options?: ProgressOptions): number {
  return runOnNetwork(this, "cliques", options, cliqueNumber);
}

/**
 * How many maximal cliques there are of each size, from 1 to the largest. Direction, loops, repeats
 * and weights are ignored. The limit is 50 million cliques.
 * @example friends.getCliqueCensus()
 */
export function getCliqueCensus(
  this: Graph,
  options?: CliqueOptions,
): DataFrame<{ size: number; count: number }> {
  const counts: number[] = [];
  visitCliques(this, options, (_, size) => {
    while (counts.length < size) counts.push(0);
    counts[size - 1]++;
  });
  return frameOf({ size: range(counts.length, 1), count: counts });
}

/**
 * How many maximal cliques of each size, from 1 to the largest, each node is in. Direction, loops,
 * repeats and weights are ignored. The limit is 50 million cliques.
 * @example friends.getCliqueCounts().get("Ada", "3")
 */
export function getCliqueCounts(this: Graph, options?: CliqueOptions): Matrix {
  const { nodes } = recordOf(this);
  const bySize: Float64Array[] = [];
  visitCliques(this, options, (members, size) => {
    if (size > bySize.length) checkMatrixSize(nodes.size, size);
    while (bySize.length < size) bySize.push(new Float64Array(nodes.size));
    for (let at = 0; at < size; at++) bySize[size - 1][members[at]]++;
  });
  const width = bySize.length;
  const cells = new Float64Array(nodes.size * width);
  bySize.forEach((counts, at) =>
    counts.forEach((count, node) => (cells[node * width + at] = count)),
  );
  const names = { rowNames: nodeNames(nodes), columnNames: range(width, 1).map(String) };
  return new Matrix(cells, nodes.size, width, names);
}

/**
 * How many maximal cliques each two nodes share; the diagonal is a node's own count. Direction,
 * loops, repeats and weights are ignored. The limits are 10,000 nodes and 50 million cliques.
 * @example friends.getCliqueComembership({ minSize: 3 }).get("Ada", "Bo")
 */
export function getCliqueComembership(this: Graph, options?: CliqueOptions): Matrix {
  const record = recordOf(this);
  const width = record.nodes.size;
  checkMatrixSize(width, width);
  const cells = new Float64Array(width * width);
  visitCliques(this, options, (members, size) => {
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < size; column++) cells[members[row] * width + members[column]]++;
    }
  });
  return nodeMatrix(record, cells);
}
