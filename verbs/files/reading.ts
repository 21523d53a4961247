import { THEMES } from "../../render/dot/themes.js";
import {
  hintOfExtension,
  READABLE_TYPES,
  type ReadableFileType,
} from "../../src/formats/graphs/file-types.js";
import { type ReadGraph, readGraph, readGraphObject } from "../../src/formats/graphs/read.js";
import type { ObjectForm } from "../../src/formats/json/objects.js";
import { extensionOf, filePath } from "../../src/formats/paths.js";
import { savedRecordIn } from "../../src/formats/read-files.js";
import { EDGE_FILE_OPTIONS, type EdgeFileOptions } from "../../src/formats/tables/options.js";
import { readTable, type TableInput } from "../../src/formats/tables/table-input.js";
import { textOfContent, textOfFile } from "../../src/formats/text/chunks.js";
import { textOrBytes } from "../../src/formats/text/decode.js";
import { inFile, namingFile } from "../../src/formats/text/file-errors.js";
import { isObject } from "../../src/formats/text/json.js";
import { readBytes } from "../../src/platform/files.js";
import { type GraphRecord, lastOfEach } from "../../src/record/record.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { GraphError, within } from "../../src/support/errors.js";
import {
  abortSignal,
  flag,
  oneOf,
  optional,
  type OptionsOf,
  readOptions,
  text,
} from "../../src/support/options.js";
import { GRAPH_OPTIONS, type GraphOptions } from "../build/constructors.js";
import { graphOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeBase, NodeBase } from "../graph/types.js";

export interface ParseGraphOptions extends GraphOptions, EdgeFileOptions {
  /** Overrules the file. Where the format does not say (SIF, edge lists, DL), true by default. */
  directed?: boolean;
  /** A table or a CSV file with a row for each node: its name in the file, and its attributes. */
  nodes?: TableInput;
  /** The node attribute that has the labels. By default it is `label`, or else the name. */
  labelAttr?: string;
  /** Makes names that are positive integers the IDs, so that `34` and `"34"` are one node. */
  idsFromNames?: boolean;
}

export interface ImportGraphOptions extends ParseGraphOptions {
  /** The format: by default that which the content or the extension shows. */
  fileType?: ReadableFileType;
}

export interface OpenGraphOptions extends Pick<GraphOptions, "writeBackups"> {
  /** Aborts the work. */
  signal?: AbortSignal;
}

/** A graph from a file. Without type arguments, any attribute may be named. */
export type LoadedGraph<N, E> = [keyof N | keyof E] extends [never]
  ? Graph
  : Graph<NodeBase & N, EdgeBase & E>;

const fileType = optional(oneOf(READABLE_TYPES));

const PARSE_OPTIONS = {
  ...GRAPH_OPTIONS,
  attrTheme: (value: unknown, name: string) =>
    value === undefined ? undefined : GRAPH_OPTIONS.attrTheme(value, name),
  displayMsgs: optional(flag),
  directed: optional(flag),
  ...EDGE_FILE_OPTIONS,
  nodes: optional(readTable),
  labelAttr: optional(text),
  idsFromNames: optional(flag),
};

/**
 * Reads a graph file, an edge list, or a matrix in CSV. Any may be in gzip. The file's own node IDs
 * go to `id_external`, and are the labels where it has none. If it mixes arcs and undirected edges,
 * the graph is directed, and those edges get `dir: "none"`. The type arguments name the attributes
 * of nodes and edges, and are taken on trust.
 * @example
 * await graph.exportGraph("advice.graphml"); importGraph<{ age: number }>("advice.graphml")
 */
export function importGraph<N extends object = {}, E extends object = {}>(
  graphFile: string | URL,
  options?: ImportGraphOptions,
): LoadedGraph<N, E> {
  return within("importGraph", () => {
    const path = filePath(graphFile, "graphFile");
    const settings = readOptions(options, { ...PARSE_OPTIONS, fileType });
    if (extensionOf(path) === "dgr") {
      throw new GraphError("invalidArgument", `${path} is a saved graph. Read it with openGraph.`);
    }
    const from = { verb: "importGraph", hint: hintOfExtension(path), ...settings };
    return graphOf(
      inFile(path, () =>
        withSettings(readGraph(textOfFile(path, settings.encoding), from), settings),
      ),
    );
  });
}

/**
 * Reads a graph as {@link importGraph} does, from text, from bytes or from an object. The object
 * may be what `toJSON` and `toObject` give, or the data of D3, graphology, Cytoscape.js or
 * vis-network. Without a format, the content tells.
 * @example parseGraph("digraph { plan -> build -> ship }", "dot").countEdges()
 */
export function parseGraph<N extends object = {}, E extends object = {}>(
  source: string | Uint8Array | ArrayBuffer | object,
  type?: ReadableFileType | ObjectForm,
  options?: ParseGraphOptions,
): LoadedGraph<N, E> {
  return within("parseGraph", () => {
    const from = {
      verb: "parseGraph",
      ...readOptions(options, PARSE_OPTIONS),
      fileType: fileType(type === "d3" || type === "vis" ? "graphology" : type, "fileType"),
    };
    const json = jsonObjectOf(source);
    const read = json
      ? readGraphObject(json, from)
      : readGraph(textOfContent(textOrBytes(source, "source"), from.encoding), from);
    return graphOf(withSettings(read, from));
  });
}

/** A graph of graphology's, like one of ours, gives its data through `toJSON`. */
function jsonObjectOf(source: unknown): object | undefined {
  if (Array.isArray(source)) return source;
  if (!isObject(source) || ArrayBuffer.isView(source)) return undefined;
  const json: unknown = typeof source.toJSON === "function" ? source.toJSON() : source;
  return Object.prototype.toString.call(json) === "[object Object]" || Array.isArray(json)
    ? (json as object)
    : undefined;
}

function withSettings(
  { record, isStyled }: ReadGraph,
  settings: OptionsOf<typeof PARSE_OPTIONS>,
): GraphRecord {
  const theme = settings.attrTheme ?? (isStyled ? [] : THEMES.default);
  const own = record.globalAttrs.filter(({ preset }) => !(preset && settings.attrTheme));
  const { graphName: name = record.info.name, displayMsgs = record.info.displayMsgs } = settings;
  const { maxLogSteps = record.info.maxLogSteps, writeBackups } = settings;
  // A file must not choose the folder that later steps are written to.
  const info = { ...record.info, name, displayMsgs, maxLogSteps, backupFolder: writeBackups };
  return { ...record, globalAttrs: lastOfEach([...theme, ...own]), info };
}

/**
 * Opens what `saveGraph` or a backup wrote, or DiagrammeR's `.dgr`. Backups go on only if
 * `writeBackups` asks for them again.
 * @example await graph.saveGraph("advice.json"); const again = await openGraph("advice.json");
 */
export function openGraph<N extends object = {}, E extends object = {}>(
  file: string | URL,
  options?: OpenGraphOptions,
): Promise<LoadedGraph<N, E>> {
  return within("openGraph", async () => {
    const path = filePath(file, "file");
    const { signal, writeBackups } = readOptions(options, {
      signal: abortSignal,
      writeBackups: GRAPH_OPTIONS.writeBackups,
    });
    stopIfAborted(signal);
    const record = await savedRecordIn(readBytes(path), THEMES.default).catch((error: unknown) => {
      throw namingFile(path, error);
    });
    stopIfAborted(signal);
    return graphOf<LoadedGraph<N, E>>({
      ...record,
      info: { ...record.info, backupFolder: writeBackups },
    });
  });
}
