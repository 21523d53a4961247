// What the measures share in reading their options.
import { identity } from "../../src/numeric/partition.js";
import { onProgress, type Report, withProgress } from "../../src/platform/progress.js";
import { nodeNames } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { type Direction, direction, type Network } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import {
  WEIGHTS_WAY_OUT,
  weightsAttr,
  weightsOf,
  type WeightSource,
} from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { flag, optional, readOptions } from "../../src/support/options.js";
import { slotsFrom } from "./arguments.js";
import { recordOf } from "./commit.js";
import type { Graph } from "./graph.js";

/** The option of a measure that ignores direction unless told otherwise. */
export interface AllDirectionOptions {
  /** Which edges of a node count: `"all"` by default. An undirected graph ignores it. */
  direction?: Direction;
}

/** The option of a measure that follows the edges forward unless told otherwise. */
export interface OutDirectionOptions {
  /** Which way edges are followed: `"out"` by default. An undirected graph ignores it. */
  direction?: Direction;
}

/** The option of the verbs that count degrees. */
export interface LoopOptions {
  /** Whether loops count: true by default. */
  loops?: boolean;
}

/** The options of the verbs that count degrees in any direction. */
export interface DirectedDegreeOptions extends AllDirectionOptions, LoopOptions {}

/** The option that every chart of an analysis takes. */
export interface TitleOptions {
  /** A heading above the picture: none by default. */
  title?: string;
}

export const loops = optional(flag, true);
export const allByDefault = optional(direction, "all");
export const outByDefault = optional(direction, "out");
export const DIRECTION_AND_LOOPS = { direction: allByDefault, loops };

/** The readers of a measure that takes weights and may take long. */
export const WEIGHTS_AND_PROGRESS = { weightsAttr, onProgress };

/** Weights for a measure that counts shortest paths, which edges of length 0 leave undefined. */
export function positiveLengths(
  record: GraphRecord,
  attr: WeightSource,
  { from, to }: Network = networkOf(record),
): Float64Array | undefined {
  const lengths = weightsOf(record, attr);
  const edge = lengths?.findIndex((length, at) => length === 0 && from[at] !== to[at]) ?? -1;
  if (edge < 0) return lengths;
  const found = `edge ${record.edges.ids()[edge]} has the weight 0, and a distance must be above 0`;
  throw new GraphError("invalidValue", `${found}. ${WEIGHTS_WAY_OUT}`);
}

/** Runs an algorithm whose only option is `onProgress`. */
export function runOnNetwork<Result>(
  graph: Graph,
  task: string,
  options: unknown,
  algorithm: (network: Network, report: Report) => Result,
): Result {
  const listener = readOptions(options, { onProgress }).onProgress;
  return withProgress(task, listener, (report) => algorithm(networkOf(recordOf(graph)), report));
}

/** The rows or columns of a matrix: some nodes, or all if none are given. */
export function namedNodes(
  graph: Graph,
  given: unknown,
): { positions: Int32Array; names: string[] } {
  const { nodes } = recordOf(graph);
  if (given === undefined || given === null) {
    return { positions: identity(nodes.size), names: nodeNames(nodes) };
  }
  const slots = slotsFrom(graph, "node", given);
  const positions = Int32Array.from(slots, (slot) => nodes.rows.positionOf(slot));
  return { positions, names: nodeNames(nodes, slots) };
}
