import type { Partition } from "../algorithms/partition.js";
import type { GraphRecord } from "./record.js";

/** The nodes divided by `type`, in order of first appearance, unless a node has none. */
export function modesOf({ nodes }: GraphRecord): Partition | undefined {
  const types = nodes.values("type");
  const numbers = new Map([...new Set(types)].map((type, at) => [type, at]));
  if (numbers.has(undefined)) return undefined;
  return { count: numbers.size, groups: Int32Array.from(types, (type) => numbers.get(type)!) };
}
