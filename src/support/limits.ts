import { GraphError } from "./errors.js";
import { counted } from "./messages.js";

/** Sizes that still fit in Node's default heap, with room for attributes. */
export const MAX_NODES = 10_000_000;
export const MAX_EDGES = 20_000_000;
/** The cells of a dense matrix: 10,000 by 10,000, or 800 MB. */
export const MAX_CELLS = 100_000_000;
/** V8 keeps a list of more than 33 million items as a hash table, at several times the size. */
export const MAX_ROWS = 30_000_000;
/** The different texts in a table's cells. */
export const MAX_TEXTS = 15_000_000;

/** Refuses work past a limit, before any memory is taken for it. */
export function checkLimit(count: number, limit: number, noun: string, wayOut: string): void {
  if (count <= limit) return;
  const needed = count < 1e18 ? counted(Math.round(count), noun) : `10¹⁸ ${noun}s`;
  const most = limit.toLocaleString("en-US");
  throw new GraphError(
    "tooLarge",
    `this takes at least ${needed}, and the limit is ${most}. ${wayOut}`,
  );
}

export function checkGraphSize(nodeCount: number, edgeCount: number): void {
  checkLimit(nodeCount, MAX_NODES, "node", "Ask for a smaller graph.");
  checkLimit(edgeCount, MAX_EDGES, "edge", "Ask for a smaller graph.");
}

export function checkMatrixSize(rowCount: number, columnCount: number): void {
  checkLimit(rowCount * columnCount, MAX_CELLS, "matrix cell", "Work on fewer nodes at a time.");
}

/** The nodes of all the paths in one answer. */
const MAX_PATH_NODES = 5_000_000;

export function checkPathsSize(nodeCount: number, wayOut: string): void {
  checkLimit(nodeCount, MAX_PATH_NODES, "path node", wayOut);
}

/** Most formats are read as one string, and V8's longest has about 537 million characters. */
export const MAX_FILE_BYTES = 500_000_000;
/** Tables and edge lists are read in chunks. */
export const MAX_TABLE_BYTES = 4_000_000_000;

export function checkFileSize(byteCount: number, noun: string = "byte"): void {
  const wayOut = "Split the file, or give the graph as an uncompressed edge list.";
  checkLimit(byteCount, MAX_FILE_BYTES, noun, wayOut);
}
