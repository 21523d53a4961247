// How the verbs that find paths turn weights into lengths of 0 or more.
import { reweighted, type Reweighting } from "../../src/algorithms/paths/bellman-ford.js";
import { isIndexed, type LazyLengths } from "../../src/record/arcs.js";
import { slotsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import type { Direction } from "../../src/record/network.js";
import type { GraphRecord } from "../../src/record/record.js";
import { leastNumber, numberAt, type RowFunction, weightsOf } from "../../src/record/weights.js";
import { GraphError } from "../../src/support/errors.js";
import { showCycle } from "./acyclic.js";

/** Lengths that are read only where a search goes, or undefined if a weight is bad or negative. */
export function storedLengths(record: GraphRecord, name: string): LazyLengths | undefined {
  if (name === "id") return undefined;
  const { edges } = record;
  const column = edges.column(name);
  const least = isIndexed(record) ? leastNumber(edges, name) : column.least(edges.rows.slotCount);
  if (!(least >= 0)) return undefined;
  return { at: (slot) => column.get(slot) as number, all: () => weightsOf(record, name) };
}

/** Lengths for which the function is called only where a search goes. */
export function computedLengths({ edges }: GraphRecord, weightOf: RowFunction): LazyLengths {
  return { at: (slot) => numberAt(edges, weightOf, slot, 0) };
}

/** Lengths with the same shortest paths from the sources as the weights, some of them negative. */
export function withoutNegatives(
  record: GraphRecord,
  direction: Direction,
  weights: Float64Array,
  sources: ArrayLike<number>,
): Reweighting {
  const found = reweighted(networkOf(record), direction, weights, sources);
  if (!("negativeCycle" in found)) return found;
  const cycle = showCycle(record, slotsAt(record.nodes, found.negativeCycle));
  const reason =
    record.directed && direction !== "all"
      ? "so no path through it is shortest"
      : "since an edge without direction can be walked to and fro";
  const wayOut = "Mend a weight with setEdgeAttrs, or pass weightsAttr: false.";
  throw new GraphError("invalidValue", `${cycle} is a negative cycle, ${reason}. ${wayOut}`);
}
