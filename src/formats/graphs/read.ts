import type { GraphRecord } from "../../record/record.js";
import { show } from "../../support/messages.js";
import { oneOf, warnOfUnusedOptions } from "../../support/options.js";
import { readDot } from "../dot/read.js";
import { readAdjacencyList, readLgl } from "../edges/adjacency-lists.js";
import { type EdgeFileSettings, readEdgeFile, warnOfNoEdges } from "../edges/read.js";
import { recordOfEdges } from "../edges/to-record.js";
import { readCytoscape } from "../json/cytoscape.js";
import { readNodeLink } from "../json/node-link.js";
import { readDl } from "../lines/dl.js";
import { readMatrixMarket } from "../lines/matrix-market.js";
import { readPajek } from "../lines/pajek.js";
import { readSif } from "../lines/sif.js";
import { readSavedGraph } from "../saved/read.js";
import { EDGE_FILE_OPTION_NAMES } from "../tables/options.js";
import type { TextSource } from "../text/chunks.js";
import { malformed, withoutLines } from "../text/file-errors.js";
import { checkReadable } from "../text/heap-limits.js";
import { parseJson } from "../text/json.js";
import { readGexf } from "../xml/gexf.js";
import { readGraphml } from "../xml/graphml.js";
import type { GraphReader } from "./builder.js";
import { type ReadableFileType, typeOfJson } from "./file-types.js";
import { findType, withLineFeeds } from "./find-type.js";
import { readGml } from "./gml.js";
import { type NodeSettings, withNodeSettings } from "./node-names.js";
import { findNotes, type Notes, readNotes } from "./notes.js";
import { toRecord } from "./to-record.js";

const READERS = {
  graphml: readGraphml,
  gml: readGml,
  pajek: readPajek,
  sif: readSif,
  adjlist: readAdjacencyList,
  lgl: readLgl,
  gexf: readGexf,
  dl: readDl,
  mtx: readMatrixMarket,
  dot: readDot,
} satisfies Record<string, GraphReader>;

export interface GraphSource extends Omit<EdgeFileSettings, "trusts" | "form">, NodeSettings {
  readonly verb: string;
  /** The format that the caller names. */
  readonly fileType?: ReadableFileType;
  /** The format that the file's name suggests. */
  readonly hint?: ReadableFileType;
}

/** The record, and whether its global attributes are the file's own, in place of a theme's. */
export interface ReadGraph {
  readonly record: GraphRecord;
  readonly isStyled: boolean;
}

const JSON_TYPES = ["json", "graphology", "cytoscape"] as const;
type JsonType = (typeof JSON_TYPES)[number];

const EDGE_TABLE_TYPES = ["edgelist", "ncol", "matrix"] as const;
type EdgeTableType = (typeof EDGE_TABLE_TYPES)[number];

function isEdgeTable(type: ReadableFileType | undefined): type is EdgeTableType {
  return EDGE_TABLE_TYPES.some((own) => own === type);
}

export function readGraph(source: TextSource, from: GraphSource): ReadGraph {
  const type = from.fileType ?? findType(source, from.hint);
  if (!isEdgeTable(type)) {
    const { record, isStyled } = readWholeText(withLineFeeds(source.whole()), type, from);
    warnOfUnusedOptions(from, EDGE_FILE_OPTION_NAMES, `${from.verb}: the format ${show(type)}`);
    return { record: withNodeSettings(record, from, true), isStyled };
  }
  const form = from.fileType && (type === "matrix" ? type : "edgelist");
  const edges = readEdgeFile(source, { ...from, form, trusts: "names" });
  const record = recordOfEdges(from.verb, edges, from.directed);
  return { record: withNodeSettings(record, from, false), isStyled: false };
}

function readWholeText(
  text: string,
  type: Exclude<ReadableFileType, EdgeTableType> | undefined,
  from: GraphSource,
): ReadGraph {
  if (!/\S/.test(text)) checkEmpty(type);
  if (type === undefined) {
    throw malformed(1, "the text is in no known format", "Name one with fileType.");
  }
  checkReadable(text, type);
  if (type === "json" || type === "graphology" || type === "cytoscape") {
    return readJson(text, parseJson(text), type, from);
  }
  const notes = checkedNotes(findNotes(text));
  const graph = READERS[type](text, { directed: from.directed, hasNotes: notes !== undefined });
  return { record: toRecord(from.verb, graph, notes, from.directed), isStyled: type === "dot" };
}

function checkedNotes(json: unknown): Notes | undefined {
  return json === undefined ? undefined : readNotes(json);
}

function readJson(
  text: string,
  json: unknown,
  type: JsonType,
  { verb, directed }: GraphSource,
): ReadGraph {
  const kind = type === "json" ? typeOfJson(json) : type;
  if (kind === "json") {
    const record = readSavedGraph(json);
    return { record: { ...record, directed: directed ?? record.directed }, isStyled: true };
  }
  const graph = (kind === "cytoscape" ? readCytoscape : readNodeLink)(text, json);
  return { record: toRecord(verb, graph, checkedNotes(graph.notes), directed), isStyled: false };
}

/** Like {@link readGraph}, for JSON that is an object already. */
export function readGraphObject(json: object, from: GraphSource): ReadGraph {
  const type = oneOf(JSON_TYPES)(from.fileType ?? "json", "the format of an object");
  warnOfUnusedOptions(from, EDGE_FILE_OPTION_NAMES, `${from.verb}: an object`);
  const { record, isStyled } = withoutLines(() => readJson("", json, type, from));
  return { record: withNodeSettings(record, from, true), isStyled };
}

/** A failed export often leaves an empty file. Only a list of edges may rightly be one. */
function checkEmpty(type: ReadableFileType | undefined): void {
  if (type !== "sif") throw malformed(1, "the file is empty", "Export it again.");
  warnOfNoEdges();
}
