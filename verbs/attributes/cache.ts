import { readTable } from "../../src/formats/tables/table-input.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { show, suggest } from "../../src/support/messages.js";
import { optional, readOptions, text } from "../../src/support/options.js";
import { columnOf } from "../../src/table/plain-table.js";
import { copyValue } from "../../src/table/values.js";
import { resolve } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

export interface SetCacheOptions {
  /** The name to keep it under: by default the next free number. */
  name?: string;
  /** Keeps only this column of a table. */
  col?: string;
}

/**
 * Keeps a value with the graph, for later in the chain. A function of the graph gives its result.
 * @example graph.setCache((g) => g.getPagerank(), { name: "ranks", col: "pagerank" })
 */
export function setCache<G extends Graph>(
  this: G,
  toCache: {} | ((graph: G) => unknown),
  options?: SetCacheOptions,
): G {
  const cache = new Map(recordOf(this).cache);
  const { name = freeName(cache), col } = readOptions(options, {
    name: optional(text),
    col: optional(text),
  });
  const value = resolve(this, toCache);
  const kept = col === undefined ? value : Array.from(columnOf(readTable(value, "toCache"), col));
  cache.delete(name);
  return commit(this, "setCache", { cache: cache.set(name, copyValue(kept)) });
}

function freeName(cache: GraphRecord["cache"]): string {
  let number = cache.size + 1;
  while (cache.has(String(number))) number++;
  return String(number);
}

function cachedName(cache: GraphRecord["cache"], name: unknown): string {
  const known = text(name, "name");
  if (cache.has(known)) return known;
  const wayOut = suggest(known, [...cache.keys()]);
  throw new GraphError("invalidArgument", `nothing is cached as ${show(name)}. ${wayOut}`);
}

/**
 * The value cached under a name, or the one cached last.
 * @example graph.setCache([4, 5], { name: "kept" }).getCache("kept")
 */
export function getCache(this: Graph, name?: string): unknown {
  const { cache } = recordOf(this);
  return copyValue(
    name === undefined ? [...cache.values()].at(-1) : cache.get(cachedName(cache, name)),
  );
}

/**
 * Forgets the value cached under a name, or all of them.
 * @example graph.setCache([4, 5], { name: "kept" }).deleteCache("kept")
 */
export function deleteCache<G extends Graph>(this: G, name?: string): G {
  const cache = new Map(recordOf(this).cache);
  if (name === undefined) cache.clear();
  else cache.delete(cachedName(cache, name));
  return commit(this, "deleteCache", { cache });
}
