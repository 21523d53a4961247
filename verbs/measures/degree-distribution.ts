import type { PicturePromise } from "../../render/picture-promise.js";
import { divide, largest } from "../../src/numeric/vectors.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees, type Direction } from "../../src/record/network.js";
import { range } from "../../src/support/lists.js";
import { flag, optional, type OptionsOf, readOptions } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import type { ChartOptions } from "../draw/channels.js";
import { promiseChart } from "../draw/promise-chart.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type DirectedDegreeOptions, DIRECTION_AND_LOOPS } from "../graph/measure-options.js";

const COLUMNS = { all: "total_degree", in: "indegree", out: "outdegree" } as const;
const AXES = { all: "Degree", in: "In-degree", out: "Out-degree" };

/** A row for each `degree`. The other column is named after the direction. */
export type DegreeTable<Way extends Direction, Suffix extends string> = DataFrame<
  { degree: number } & Record<`${(typeof COLUMNS)[Way]}_${Suffix}`, number>
>;

export interface DegreePlotOptions extends DirectedDegreeOptions, ChartOptions {
  /** Draws dots on logarithmic axes, which leave out degree 0: false by default. */
  logScale?: boolean;
  /** Shows the share of nodes with each degree or more: false by default. */
  cumulative?: boolean;
}

function tally(graph: Graph, given: OptionsOf<typeof DIRECTION_AND_LOOPS>): Float64Array {
  const all = degrees(networkOf(recordOf(graph)), given.direction, given.loops);
  const counts = new Float64Array(largest(all, -1) + 1);
  for (let node = 0; node < all.length; node++) counts[all[node]]++;
  return counts;
}

function degreeTable(graph: Graph, options: unknown, suffix: "hist" | "dist"): DataFrame<never> {
  const given = readOptions(options, DIRECTION_AND_LOOPS);
  const values = divide(tally(graph, given), suffix === "dist" ? recordOf(graph).nodes.size : 1);
  const name = `${COLUMNS[given.direction]}_${suffix}`;
  return frameOf({ degree: range(values.length), [name]: values }) as DataFrame<never>;
}

/**
 * How many nodes have each degree from 0 to the largest, in `total_degree_hist`, `indegree_hist` or
 * `outdegree_hist`. Parallel edges all count, and with `"all"` a loop counts twice.
 * @example graph.getDegreeHistogram({ direction: "in" }).column("indegree_hist")
 */
export function getDegreeHistogram<Way extends Direction = "all">(
  this: Graph,
  options?: DirectedDegreeOptions & { direction?: Way },
): DegreeTable<Way, "hist"> {
  return degreeTable(this, options, "hist");
}

/**
 * The share of the nodes with each degree from 0 to the largest, in `total_degree_dist`,
 * `indegree_dist` or `outdegree_dist`. Degrees are counted as in `getDegreeHistogram`.
 * @example graph.getDegreeDistribution().column("total_degree_dist")
 */
export function getDegreeDistribution<Way extends Direction = "all">(
  this: Graph,
  options?: DirectedDegreeOptions & { direction?: Way },
): DegreeTable<Way, "dist"> {
  return degreeTable(this, options, "dist");
}

/**
 * Draws the degree distribution.
 * @example await friends.plotDegreeDistribution({ title: "Friends per person" })
 */
export function plotDegreeDistribution(this: Graph, options?: DegreePlotOptions): PicturePromise {
  const readers = {
    ...DIRECTION_AND_LOOPS,
    logScale: optional(flag, false),
    cumulative: optional(flag, false),
  };
  return promiseChart("plotDegreeDistribution", options, readers, ({ plotShares }, given) => {
    const { nodes, directed } = recordOf(this);
    const shares = divide(tally(this, given), nodes.size);
    return plotShares(shares, { ...given, label: AXES[directed ? given.direction : "all"] });
  });
}
