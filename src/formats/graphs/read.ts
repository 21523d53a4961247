import type { GraphRecord } from "../../record/record.js";
import { readDot } from "../dot/read.js";
import { readEdgeList } from "../edges/edge-list.js";
import { readCytoscape } from "../json/cytoscape.js";
import { readNodeLink } from "../json/node-link.js";
import { readDl } from "../lines/dl.js";
import { readMatrixMarket } from "../lines/matrix-market.js";
import { readPajek } from "../lines/pajek.js";
import { readSif } from "../lines/sif.js";
import { readSavedGraph } from "../saved/saved-graph.js";
import { malformed } from "../text/file-errors.js";
import { parseJson } from "../text/json.js";
import { readGexf } from "../xml/gexf.js";
import { readGraphml } from "../xml/graphml.js";
import type { GraphBuilder, GraphReader } from "./builder.js";
import { type ReadableFileType, typeOfJson, typeOfLines, typeOfSignature } from "./file-types.js";
import { readGml } from "./gml.js";
import { findNotes, type Notes, readNotes } from "./notes.js";
import { toRecord } from "./to-record.js";

const READERS = {
  graphml: readGraphml,
  gml: readGml,
  pajek: readPajek,
  sif: readSif,
  edgelist: readEdgeList,
  ncol: readEdgeList,
  gexf: readGexf,
  dl: readDl,
  mtx: readMatrixMarket,
  dot: readDot,
} satisfies Record<string, GraphReader>;

export interface GraphSource {
  readonly verb: string;
  /** The format that the caller names. */
  readonly fileType?: ReadableFileType;
  /** The format that the file's name suggests. The content overrules it: files get renamed. */
  readonly hint?: ReadableFileType;
  readonly directed?: boolean;
}

/** The record, and whether its global attributes are the file's own, in place of a theme's. */
export function readGraphText(
  source: string,
  from: GraphSource,
): { record: GraphRecord; isStyled: boolean } {
  const { verb, directed } = from;
  const text = source.replace(/\r+\n?/g, (breaks) =>
    breaks.endsWith("\n") ? "\n" : "\n".repeat(breaks.length),
  );
  const type = from.fileType ?? typeOfSignature(text) ?? from.hint ?? typeOfLines(text);
  if (!/\S/.test(text)) checkEmpty(type);
  if (type === undefined) {
    throw malformed(1, "the text is in no known format", "Name one with fileType.");
  }
  const finished = (graph: GraphBuilder, notes: Notes | undefined): GraphRecord =>
    toRecord(verb, graph, notes, directed);
  const checkedNotes = (json: unknown): Notes | undefined =>
    json === undefined ? undefined : readNotes(json);
  if (type !== "json" && type !== "graphology" && type !== "cytoscape") {
    const notes = checkedNotes(findNotes(text));
    const graph = READERS[type](text, { directed, hasNotes: notes !== undefined });
    return { record: finished(graph, notes), isStyled: type === "dot" };
  }
  const json = parseJson(text);
  const kind = type === "json" ? typeOfJson(json) : type;
  if (kind === "json") {
    const record = readSavedGraph(json);
    return { record: { ...record, directed: directed ?? record.directed }, isStyled: true };
  }
  const graph = (kind === "cytoscape" ? readCytoscape : readNodeLink)(text, json);
  return { record: finished(graph, checkedNotes(graph.notes)), isStyled: false };
}

/** A failed export often leaves an empty file. Only a list of edges may rightly be one. */
function checkEmpty(type: ReadableFileType | undefined): void {
  if (type !== "edgelist" && type !== "ncol" && type !== "sif") {
    throw malformed(1, "the file is empty", "Export it again.");
  }
}
