import { THEMES } from "../../render/dot/themes.js";
import {
  READABLE_TYPES,
  type ReadableFileType,
  typeOfExtension,
} from "../../src/formats/graphs/file-types.js";
import { type GraphSource, readGraphText } from "../../src/formats/graphs/read.js";
import { extensionOf, filePath } from "../../src/formats/paths.js";
import { isRData, readDgr, unpacked } from "../../src/formats/saved/dgr.js";
import { readSavedGraph } from "../../src/formats/saved/saved-graph.js";
import { decodeText, encoding, textOrBytes } from "../../src/formats/text/decode.js";
import { namingFile } from "../../src/formats/text/file-errors.js";
import { parseJson } from "../../src/formats/text/json.js";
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
} from "../../src/support/options.js";
import { GRAPH_OPTIONS, type GraphOptions } from "../build/constructors.js";
import { graphOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgeBase, NodeBase } from "../graph/types.js";

export interface ParseGraphOptions extends GraphOptions {
  /** Overrules the file. Where the format does not say (SIF, edge lists, DL), true by default. */
  directed?: boolean;
  /** Such as `"shift_jis"`. By default UTF-8, UTF-16, what the file declares, or Windows-1252. */
  encoding?: string;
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
  encoding,
};

/**
 * Reads a graph file. Its own node IDs go to `id_external`, and are the labels where it has none.
 * If it mixes arcs and undirected edges, the graph is directed, and those edges get `dir: "none"`.
 * The type arguments name the attributes of nodes and edges, and are taken on trust.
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
    const isTable = ["csv", "tsv"].includes(extensionOf(path));
    const hint = READABLE_TYPES.find(
      (type) => type === (isTable ? "edgelist" : typeOfExtension(path)),
    );
    try {
      return graphOf(recordIn(readBytes(path), { verb: "importGraph", hint, ...settings }));
    } catch (error) {
      throw namingFile(path, error);
    }
  });
}

/**
 * Like {@link importGraph}, for the text or the bytes of a file. Without a format, the content
 * tells.
 * @example parseGraph("digraph { plan -> build -> ship }", "dot").countEdges()
 */
export function parseGraph<N extends object = {}, E extends object = {}>(
  source: string | Uint8Array | ArrayBuffer,
  type?: ReadableFileType,
  options?: ParseGraphOptions,
): LoadedGraph<N, E> {
  return within("parseGraph", () => {
    const settings = {
      ...readOptions(options, PARSE_OPTIONS),
      fileType: fileType(type, "fileType"),
    };
    return graphOf(recordIn(textOrBytes(source, "source"), { verb: "parseGraph", ...settings }));
  });
}

function recordIn(
  source: string | Uint8Array | ArrayBuffer,
  settings: GraphSource & OptionsOf<typeof PARSE_OPTIONS>,
): GraphRecord {
  const { record, isStyled } = readGraphText(decodeText(source, settings.encoding), settings);
  const theme = settings.attrTheme ?? (isStyled ? [] : THEMES.default);
  const own = record.globalAttrs.filter(({ preset }) => !(preset && settings.attrTheme));
  const { graphName: name = record.info.name, displayMsgs = record.info.displayMsgs } = settings;
  // A file must not choose the folder that later steps are written to.
  const info = { ...record.info, name, displayMsgs, backupFolder: settings.writeBackups };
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
    const record = await savedRecordIn(readBytes(path)).catch((error: unknown) => {
      throw namingFile(path, error);
    });
    stopIfAborted(signal);
    return graphOf<LoadedGraph<N, E>>({
      ...record,
      info: { ...record.info, backupFolder: writeBackups },
    });
  });
}

async function savedRecordIn(packed: Uint8Array): Promise<GraphRecord> {
  const bytes = await unpacked(packed);
  if (isRData(bytes)) return readDgr(bytes, THEMES.default);
  const text = decodeText(bytes);
  return readSavedGraph(text.trimStart().startsWith("{") ? parseJson(text) : undefined);
}
