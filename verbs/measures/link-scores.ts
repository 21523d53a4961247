import { bestLinks } from "../../src/algorithms/ties/best-links.js";
import {
  type LinkScore,
  rankedRows,
  SCORE_RULES,
  scoreOfPair,
} from "../../src/algorithms/ties/link-scores.js";
import { onProgress, type ProgressOptions, withProgress } from "../../src/platform/progress.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { mapList } from "../../src/support/lists.js";
import {
  checked,
  oneOf,
  optional,
  readOptions,
  stepLimit,
  warnOfUnusedOptions,
} from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { markAsNodeIds } from "../../src/table/origins.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { NodeName } from "../graph/types.js";
import { readDyads } from "../inference/relations.js";

export interface LinkScoreOptions extends ProgressOptions {
  /** The pairs `[from, to]` to score, whether they are joined or not. */
  pairs?: readonly (readonly NodeName[])[];
  /** Without `pairs`, how many of the best unjoined pairs to give: 10 by default. */
  top?: number;
}

const linkScore = oneOf(Object.keys(SCORE_RULES) as LinkScore[]);

/**
 * How likely a link is between some pairs, or the likeliest pairs that have none, best first.
 * Direction, weights, loops and repeats are ignored.
 *
 * - `commonNbrs` counts the shared neighbours, and `jaccard` divides by the neighbours of either.
 * - `adamicAdar` adds 1 / log(degree) for each, and `resourceAllocation` 1 / degree.
 * - `preferentialAttachment` multiplies the two degrees.
 * @example friends.getLinkScores("adamicAdar", { top: 3 })
 */
export function getLinkScores(
  this: Graph,
  method: LinkScore,
  options?: LinkScoreOptions,
): DataFrame<{ from: number; to: number; score: number }> {
  const record = recordOf(this);
  const rule = SCORE_RULES[linkScore(method, "method")];
  const read = readOptions(options, {
    pairs: optional(checked<unknown[]>("a list of [from, to] pairs", Array.isArray)),
    top: optional(stepLimit, 10),
    onProgress,
  });
  if (read.pairs) warnOfUnusedOptions(options, ["top"], "getLinkScores: with pairs, it");
  const pairs = read.pairs && readDyads(record, read.pairs, "each pair");
  const rows = rankedRows(networkOf(record));
  const links = withProgress("link scores", read.onProgress, (report) =>
    pairs
      ? mapList(pairs.from, (from, at) => {
          const to = pairs.to[at];
          return { from, to, score: scoreOfPair(rows, rule, from, to) };
        })
      : bestLinks(rows, rule, read.top, report),
  );
  const idsOf = (end: "from" | "to"): number[] =>
    markAsNodeIds(
      idsAt(
        record.nodes,
        links.map((link) => link[end]),
      ),
      record.nodes,
    );
  return frameOf({ from: idsOf("from"), to: idsOf("to"), score: links.map(({ score }) => score) });
}
