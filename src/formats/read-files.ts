// The readers that only a file can lead to.
import type { GlobalAttr, GraphRecord } from "../record/record.js";
import type { Matrix } from "../table/matrix.js";
import type { PlainTable } from "../table/plain-table.js";
import { withConventions } from "./edges/conventions.js";
import type { NamedEdges } from "./edges/named-edges.js";
import { type EdgeFileSettings, readEdgeFile, readMatrixFile } from "./edges/read.js";
import { isRData, readDgr, unpacked } from "./saved/dgr.js";
import { readSavedGraph } from "./saved/read.js";
import { parseCsvTable, type TableSettings } from "./tables/read.js";
import { textOfFile } from "./text/chunks.js";
import { decodeText } from "./text/decode.js";
import { inFile } from "./text/file-errors.js";
import { checkReadable } from "./text/heap-limits.js";
import { parseJson } from "./text/json.js";

export function readCsvTable(path: string, settings: TableSettings = {}): PlainTable {
  return inFile(path, () => parseCsvTable(textOfFile(path, settings.encoding), settings));
}

export function edgesInFile(path: string, settings: EdgeFileSettings): NamedEdges {
  return inFile(path, () => {
    const edges = readEdgeFile(textOfFile(path, settings.encoding), settings);
    return withConventions(edges, "keep");
  });
}

export function matrixInFile(path: string): Matrix {
  return inFile(path, () => readMatrixFile(textOfFile(path)));
}

export async function savedRecordIn(
  packed: Uint8Array,
  theme: readonly GlobalAttr[],
): Promise<GraphRecord> {
  const bytes = await unpacked(packed);
  if (isRData(bytes)) return readDgr(bytes, theme);
  const json = decodeText(bytes);
  checkReadable(json, "json");
  return readSavedGraph(json.trimStart().startsWith("{") ? parseJson(json) : undefined);
}
