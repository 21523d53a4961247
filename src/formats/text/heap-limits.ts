// A format that is read or written as one string takes heap in proportion to its size. Node dies
// when the heap is full, so what would not fit is refused beforehand.
import { heapLimit } from "../../platform/memory.js";
import type { GraphRecord } from "../../record/record.js";
import { GraphError } from "../../support/errors.js";
import { checkLimit, MAX_FILE_BYTES } from "../../support/limits.js";

/** Any heap that Node gives itself holds this much. */
const SURE_BYTES = 100_000_000;
const MORE_HEAP = "give Node more memory with --max-old-space-size";

/**
 * The bytes of heap that reading takes for each character, as measured on plain weighted graphs.
 */
// prettier-ignore
const READING_COSTS: Record<string, number | undefined> = {
  graphml: 5, gexf: 5, gml: 7, json: 8, graphology: 8, cytoscape: 8, dot: 12, pajek: 14, sif: 16,
};
/** Lists of bare numbers cost the most. */
const MAX_READING_COST = 36;
/** The same for writing, for each cell of the tables. */
// prettier-ignore
const WRITING_COSTS: Record<string, number | undefined> = {
  json: 20, mtx: 30, edgelist: 40, ncol: 40, sif: 40, pajek: 40, gml: 90, dot: 300, mermaid: 300,
};
const USUAL_WRITING_COST = 135;

function checkHeap(count: number, cost: number, noun: string, wayOut: string): void {
  if (count * cost <= SURE_BYTES) return;
  checkLimit(count, Math.floor(heapLimit() / cost), noun, `${wayOut}, or ${MORE_HEAP}.`);
}

export function checkReadable(text: string, type: string): void {
  const cost = READING_COSTS[type] ?? MAX_READING_COST;
  checkHeap(text.length, cost, "character", "Give the graph as an edge list");
}

/** Runs the writer of a graph file. */
export function writing(record: GraphRecord, type: string, write: () => string): string {
  checkHeap(countCells(record), WRITING_COSTS[type] ?? USUAL_WRITING_COST, "cell", "Use exportCsv");
  try {
    return write();
  } catch (error) {
    if (!(error instanceof RangeError && /string length/i.test(error.message))) throw error;
    const found = `the text would be longer than the limit of ${MAX_FILE_BYTES / 1e6} MB`;
    throw new GraphError("tooLarge", `${found}. Use exportCsv.`, { cause: error });
  }
}

function countCells({ nodes, edges }: GraphRecord): number {
  return nodes.size * (nodes.names.length + 1) + edges.size * (edges.names.length + 1);
}
