import {
  nominalAssortativity,
  numericAssortativity,
} from "../../src/algorithms/structure/assortativity.js";
import { networkOf } from "../../src/record/network-cache.js";
import { degrees } from "../../src/record/network.js";
import { numbersOf } from "../../src/record/weights.js";
import {
  flag,
  optional,
  readOptions,
  text,
  warnOfUnusedOptions,
} from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { readPartition } from "../graph/partition.js";
import type { NodeAttr } from "../graph/types.js";

export interface AssortativityOptions {
  /** Reads numbers as the names of categories: by default only other values are. */
  nominal?: boolean;
}

/**
 * How alike the two ends of the edges are, from −1 to 1; NaN if they do not vary. It correlates the
 * source's out-degree with the target's in-degree, or a numeric attribute; for text it is Newman's
 * nominal coefficient. Loops and parallel edges count, and weights do not. Every node must have a
 * value.
 * @example friends.getAssortativity("team")
 */
export function getAssortativity<G extends Graph>(
  this: G,
  attr?: NodeAttr<G>,
  options?: AssortativityOptions,
): number {
  const name = optional(text)(attr, "attr");
  const { nominal } = readOptions(options, { nominal: optional(flag) });
  const record = recordOf(this);
  const network = networkOf(record);
  if (name === undefined) {
    if (nominal) warnOfUnusedOptions(options, ["nominal"], "getAssortativity: without attr, it");
    return numericAssortativity(network, degrees(network, "out"), degrees(network, "in"));
  }
  if (nominal ?? record.nodes.values(name).some((value) => typeof value !== "number")) {
    return nominalAssortativity(network, readPartition(record, name));
  }
  const values = numbersOf(record.nodes, name, "Mend it with setNodeAttrs, or pass nominal: true.");
  return numericAssortativity(network, values, values);
}
