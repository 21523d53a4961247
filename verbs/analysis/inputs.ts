// What the measures share in reading their options.
import type { Direction } from "../../src/algorithms/network.js";
import { GraphError } from "../../src/errors.js";
import { onProgress } from "../../src/platform/progress.js";
import { networkOf } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { weightsAttr, weightsOf } from "../../src/record/weights.js";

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

/** The readers of a measure that takes weights and may take long. */
export const WEIGHTS_AND_PROGRESS = { weightsAttr, onProgress };

/** Weights for a measure that counts shortest paths, which edges of length 0 leave undefined. */
export function positiveLengths(
  record: GraphRecord,
  attr: string | false | undefined,
): Float64Array | undefined {
  const lengths = weightsOf(record, attr);
  const { from, to } = networkOf(record);
  const edge = lengths?.findIndex((length, at) => length === 0 && from[at] !== to[at]) ?? -1;
  if (edge < 0) return lengths;
  const found = `edge ${record.edges.ids()[edge]} has the weight 0, and a distance must be above 0`;
  const wayOut = "Mend it with setEdgeAttrs, or pass weightsAttr: false.";
  throw new GraphError("invalidValue", `${found}. ${wayOut}`);
}
