// Which format a text is in, if the caller does not say.

import { GraphError } from "../../support/errors.js";
import { mostCommon } from "../../support/lists.js";
import { warn } from "../../support/warnings.js";
import { hasNetworkxStamp, seemsAdjacencyList, seemsLgl } from "../edges/adjacency-lists.js";
import { findEdgeDialect, sampleLines } from "../edges/dialect.js";
import { findEndColumns } from "../edges/end-names.js";
import { isCsv } from "../edges/listing.js";
import { hasOwnMark } from "../edges/marks.js";
import { seemsSif } from "../lines/sif.js";
import { isWord } from "../tables/cell-types.js";
import type { Cells } from "../tables/grid.js";
import { scanSample } from "../tables/scanner.js";
import { AS_GRAPHML } from "../text/binary-files.js";
import type { TextSource } from "../text/chunks.js";
import { type ReadableFileType, typeOfSignature } from "./file-types.js";

/** Text formats that are not read, and would otherwise pass for an edge list. */
const FOREIGN_FORMATS: [start: RegExp, kind: string, wayOut: string][] = [
  [/^(?:#.*\n|\s)*LEDA\.GRAPH/, "in LEDA's format", AS_GRAPHML],
  [/^(?:c(?: .*)?\n|\s)*p (?:max|min|sp|edge|col|asn) +\d+ +\d+/, "in a DIMACS format", AS_GRAPHML],
  [/^>>(?:di)?(?:graph|sparse)6<</, "in graph6 or sparse6", AS_GRAPHML],
  [
    /^\s*(?:<[?!][^>]*>\s*){0,20}<svg\b/,
    "a picture in SVG",
    "Give the data that it was drawn from.",
  ],
  [/^\s*<(?:!doctype html|html)\b/i, "a web page", "Download the file itself."],
  [/^version https:\/\/git-lfs/, "a pointer of Git LFS", "Download the file itself."],
];

/** The content overrules the `hint` of the file's name, because files get renamed. */
export function findType(
  source: TextSource,
  hint: ReadableFileType | undefined,
): ReadableFileType | undefined {
  const head = withLineFeeds(source.head);
  const signed = typeOfSignature(head);
  if (signed) return signed;
  const foreign = FOREIGN_FORMATS.find(([start]) => start.test(head));
  if (foreign) throw new GraphError("malformedFile", `the file is ${foreign[1]}. ${foreign[2]}`);
  const byLines = hasOwnMark(source) ? "edgelist" : typeOfLines(head);
  if (hint === "edgelist" || hint === "ncol" || (hint === undefined && byLines)) {
    return typeOfLists(head, hint) ?? hint ?? byLines;
  }
  // The notes at the top of a file may be longer than its head.
  return typeOfSignature(withLineFeeds(source.whole())) ?? hint ?? typeOfLists(head, hint);
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r+\n?/g, (breaks) =>
    breaks.endsWith("\n") ? "\n" : "\n".repeat(breaks.length),
  );
}

function typeOfLists(
  head: string,
  hint: ReadableFileType | undefined,
): "adjlist" | "lgl" | undefined {
  if (hasNetworkxStamp(head)) return "adjlist";
  if (hint === undefined && seemsLgl(head)) return "lgl";
  if (!seemsAdjacencyList(head)) return undefined;
  const wayOut = 'To settle it, give the fileType "adjlist" or "edgelist".';
  warn("guessed", `each line is read as a node and its neighbours, and not as one edge. ${wayOut}`);
  return "adjlist";
}

/** SIF has a word between its names; an edge list has lines that are alike. */
function typeOfLines(head: string): "sif" | "edgelist" | undefined {
  const lines = sampleLines(head);
  if (lines.length === 0 || /^\s*[<{[]/.test(lines[0])) return undefined;
  const dialect = findEdgeDialect(head, 0, undefined);
  if (isCsv(dialect) || dialect.hasDicts) return "edgelist";
  const rows = scanSample(head, { ...dialect, hasComments: true })
    .sample()
    .filter((cells) => cells.length > 1 && !/^[#%]/.test(cells[0] ?? ""));
  if (rows.slice(0, 5).some((cells) => findEndColumns(cells)?.isStandard)) return "edgelist";
  if (seemsSif(rows)) return "sif";
  const usual = mostCommon(rows.map(({ length }) => length));
  const fits = (cells: Cells): boolean =>
    cells.length === usual || (cells.length <= 3 && !isWord(cells[2]));
  return rows.length > 0 && rows.every(fits) ? "edgelist" : undefined;
}
