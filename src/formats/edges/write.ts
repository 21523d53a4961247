// Edge lists and NCOL, written so that igraph, NetworkX and this library read them alike.

import type { GraphRecord } from "../../record/record.js";
import { counted } from "../../support/messages.js";
import { endKeys } from "../graphs/fields.js";
import { LossReport, LOST_DIRECTION } from "../lines/loss-report.js";
import { seemsSif } from "../lines/sif.js";
import { joinLines } from "../lines/words.js";
import { scanSample } from "../tables/scanner.js";
import { findEdgeDialect } from "./dialect.js";
import { judgeFirstRow } from "./first-row.js";
import { OWN_MARKS } from "./marks.js";
import { findMatrixForm } from "./matrix-table.js";
import { outlineOf } from "./read.js";

/** A name that a reader would not take for a comment, a dictionary or more than one cell. */
const isSafe = (name: string): boolean =>
  /^[^\s#%"'{](?:[^"]*[^\s"])?$/.test(name) && name !== "NA";

export function writeEdgeList(record: GraphRecord): string {
  const losses = new LossReport(record);
  const names = losses.names(isSafe);
  const separator = [...names.values()].some((name) => /[\s,;|]/.test(name)) ? "\t" : " ";
  const { lines, alone } = linesOfEdges(record, names, losses, separator);
  losses.report("An edge list");
  const lone = alone.map((name) => (separator === "\t" ? `"${name}"` : name));
  const all = [...lines, ...lone];
  return record.directed ? markedIfDoubtful(all) : joinLines([...all, OWN_MARKS.undirected]);
}

/** NCOL has no comments, no spaces in names, and no nodes without edges. */
export function writeNcol(record: GraphRecord): string {
  const losses = new LossReport(record);
  const names = losses.names((name) => isSafe(name) && !/[\s,;|]/.test(name));
  const { lines, alone } = linesOfEdges(record, names, losses, " ");
  if (alone.length > 0) losses.add(`${counted(alone.length, "node")} without edges`);
  if (!record.directed) losses.add(LOST_DIRECTION);
  losses.report("NCOL");
  return markedIfDoubtful(lines);
}

/** So many lines are read back, to see how a reader would take them. */
const TRIAL_LINES = 200;

/** A list that could be taken for one with a header, or for another format, ends with a mark. */
function markedIfDoubtful(lines: readonly string[]): string {
  const trial = joinLines(lines.slice(0, TRIAL_LINES));
  const grid = scanSample(trial, findEdgeDialect(trial, 0, undefined));
  if (grid.rowCount === 0) return trial;
  const startsWithEdge = grid.width(0) > 1 && judgeFirstRow(grid) === "edge";
  const isPlain = startsWithEdge && !findMatrixForm(outlineOf(grid)) && !seemsSif(grid.sample());
  return joinLines(isPlain ? lines : [...lines, OWN_MARKS.directed]);
}

function linesOfEdges(
  record: GraphRecord,
  names: Map<number, string>,
  losses: LossReport,
  separator: string,
): { lines: string[]; alone: string[] } {
  const weights = losses.weights();
  const ends = endKeys(record, names);
  const linked = new Set(ends.flat());
  return {
    lines: ends.map((pair, edge) => (weights ? [...pair, weights[edge]] : pair).join(separator)),
    alone: [...names.values()].filter((name) => !linked.has(name)),
  };
}
