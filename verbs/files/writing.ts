import { writeDotFile } from "../../render/dot/dot-file.js";
import {
  DRAW_OPTIONS,
  type DrawSettings,
  toDotGraph,
  toDotGraphAsync,
} from "../../render/dot/draw.js";
import { writeMermaid } from "../../render/mermaid.js";
import {
  findPictureType,
  PICTURE_TYPES,
  type PictureFileType,
} from "../../render/picture-types.js";
import { encodePicture } from "../../render/picture.js";
import {
  GRAPH_FILE_TYPES,
  type GraphFileType,
  typeOfExtension,
} from "../../src/formats/graphs/file-types.js";
import { WRITERS } from "../../src/formats/graphs/write.js";
import { extensionOf, filePath } from "../../src/formats/paths.js";
import { warnOfActions } from "../../src/formats/saved/saved-graph.js";
import { writing } from "../../src/formats/text/heap-limits.js";
import { writeFile } from "../../src/formats/write-file.js";
import { pathInFolder } from "../../src/platform/files.js";
import type { GraphRecord } from "../../src/record/record.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { GraphError } from "../../src/support/errors.js";
import { show, suggest } from "../../src/support/messages.js";
import { abortSignal, oneOf, optional, readOptions } from "../../src/support/options.js";
import type { PlainTable } from "../../src/table/plain-table.js";
import { csvBytes } from "../../src/table/to-csv.js";
import type { RenderOptions } from "../draw/drawing.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { loadPlots } from "../graph/late-parts.js";
import type { EdgeRow } from "../graph/types.js";

const EXPORT_TYPES = [...new Set([...PICTURE_TYPES, ...GRAPH_FILE_TYPES])];

export interface ExportOptions<Edge = object> extends RenderOptions<Edge> {
  /** The format: by default, that of the file's extension. */
  fileType?: PictureFileType | GraphFileType;
}

/**
 * The text of a graph file. A format that cannot hold something warns. GraphML, GEXF, GML, DOT and
 * the JSON formats keep every ID and attribute, with its type.
 * @example graph.formatGraph("graphml")
 */
export function formatGraph(this: Graph, fileType: GraphFileType): string {
  return textOfGraph(recordOf(this), oneOf(GRAPH_FILE_TYPES)(fileType, "fileType"));
}

function textOfGraph(record: GraphRecord, type: GraphFileType): string {
  if (type === "json") warnOfActions(record);
  return writing(record, type, () => {
    if (type === "mermaid") return writeMermaid(record);
    return type === "dot" ? writeDotFile(record, toDotGraph(record)) : WRITERS[type](record);
  });
}

/**
 * Writes the picture that `renderGraph` gives, as SVG, PNG, PDF, PostScript or HTML, or else a
 * graph file as `formatGraph` does. A DOT file is both. Missing folders are made.
 * @example await graph.exportGraph("advice.png", { layout: "circle", width: 600 })
 */
export async function exportGraph<G extends Graph>(
  this: G,
  fileName: string | URL,
  options?: ExportOptions<EdgeRow<G>>,
): Promise<void> {
  const path = filePath(fileName, "fileName");
  const { fileType, ...settings } = readOptions(options, {
    fileType: optional(oneOf(EXPORT_TYPES)),
    ...DRAW_OPTIONS,
  });
  const content = contentOf(recordOf(this), fileType ?? exportTypeOf(path), settings);
  await writeFile(path, content, settings.signal);
}

function exportTypeOf(path: string): PictureFileType | GraphFileType {
  const extension = extensionOf(path);
  const type =
    findPictureType(path) ??
    typeOfExtension(path) ??
    (extension === "txt" ? "edgelist" : undefined);
  if (type) return type;
  const wayOut =
    extension === "csv"
      ? "Use exportCsv."
      : `${suggest(extension, EXPORT_TYPES)} Or give fileType.`;
  throw new GraphError(
    "invalidArgument",
    `the extension of ${show(path)} names no format. ${wayOut}`,
  );
}

async function contentOf(
  record: GraphRecord,
  type: PictureFileType | GraphFileType,
  settings: DrawSettings,
): Promise<string | Uint8Array> {
  if (type === "dot") return writeDotFile(record, await toDotGraphAsync(record, settings));
  const pictureType = PICTURE_TYPES.find((own) => own === type);
  if (pictureType) {
    return encodePicture(await (await loadPlots()).drawRecord(record, settings), pictureType, {
      signal: settings.signal,
    });
  }
  return textOfGraph(record, type as GraphFileType);
}

export interface SaveGraphOptions {
  /** Aborts the work. */
  signal?: AbortSignal;
}

/**
 * Saves the whole graph for `openGraph`: its tables, selection, log, cache and global attributes.
 * Actions are code, and are left out with a warning. A crash leaves an older file whole.
 * @example await graph.saveGraph("advice.json")
 */
export async function saveGraph(
  this: Graph,
  file: string | URL,
  options?: SaveGraphOptions,
): Promise<void> {
  const path = filePath(file, "file");
  const { signal } = readOptions(options, { signal: abortSignal });
  stopIfAborted(signal);
  await writeFile(path, textOfGraph(recordOf(this), "json"), signal);
}

export interface ExportCsvOptions extends SaveGraphOptions {
  /** The file of the nodes: `"nodes.csv"` by default. */
  ndfName?: string;
  /** The file of the edges: `"edges.csv"` by default. */
  edfName?: string;
  /** The folder of both: the working folder by default. */
  outputPath?: string | URL;
  /** Names the columns as that database's importer wants them. By default they keep their names. */
  colnamesType?: "neo4j" | "graphframes";
}

const COLUMN_NAMES = {
  neo4j: [
    { id: "nodes:ID", type: ":LABEL" },
    { from: ":START_ID", to: ":END_ID", rel: ":TYPE" },
  ],
  graphframes: [{}, { from: "src", to: "dst" }],
};

/**
 * Writes the node table and the edge table as CSV. Text that a spreadsheet would run as a formula
 * gets an apostrophe in front, which `readCsv` takes off again.
 * @example await graph.exportCsv({ outputPath: "tables" })
 */
export async function exportCsv(this: Graph, options?: ExportCsvOptions): Promise<void> {
  const { ndfName, edfName, outputPath, colnamesType, signal } = readOptions(options, {
    ndfName: optional(filePath, "nodes.csv"),
    edfName: optional(filePath, "edges.csv"),
    outputPath: optional(filePath, "."),
    colnamesType: optional(oneOf(["neo4j", "graphframes"])),
    signal: abortSignal,
  });
  const paths = [ndfName, edfName].map((name) => pathInFolder(outputPath, name));
  if (paths[0] === paths[1]) {
    throw new GraphError(
      "invalidArgument",
      `ndfName and edfName are both ${show(ndfName)}. Give each its own.`,
    );
  }
  stopIfAborted(signal);
  const { nodes, edges } = recordOf(this);
  const contents = [nodes, edges].map((table, at) =>
    csvBytes(renamed(table.toPlain(), colnamesType ? COLUMN_NAMES[colnamesType][at] : {}), false),
  );
  await Promise.all(contents.map((bytes, at) => writeFile(paths[at], bytes, signal)));
}

function renamed(
  { length, columns }: PlainTable,
  names: Record<string, string | undefined>,
): PlainTable {
  const nameFor = (name: string): string => (Object.hasOwn(names, name) ? names[name]! : name);
  return {
    length,
    columns: new Map([...columns].map(([name, values]) => [nameFor(name), values])),
  };
}
