import type { Partition } from "../numeric/partition.js";
import { GraphError } from "../support/errors.js";
import { show, suggest } from "../support/messages.js";
import { levelsOf, textOf } from "../table/values.js";
import type { GraphRecord } from "./record.js";

/** The nodes divided by `type`, in order of first appearance, unless a node has none. */
export function modesOf({ nodes }: GraphRecord): Partition | undefined {
  const types = nodes.values("type");
  const numbers = new Map([...new Set(types)].map((type, at) => [type, at]));
  if (numbers.has(undefined)) return undefined;
  return { count: numbers.size, groups: Int32Array.from(types, (type) => numbers.get(type)!) };
}

/** Whether each node has a type, which at least one must have. */
export function hasType({ nodes }: GraphRecord, type: string): boolean[] {
  const types = nodes.values("type");
  if (types.includes(type)) return types.map((own) => own === type);
  const wayOut = suggest(type, levelsOf(types).map(textOf));
  throw new GraphError("invalidArgument", `no node has the type ${show(type)}. ${wayOut}`);
}
