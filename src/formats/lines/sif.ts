// Cytoscape's Simple Interaction Format: a node, a relation, and the nodes that it leads to.
import type { GraphRecord } from "../../record/record.js";
import { GraphBuilder } from "../graphs/builder.js";
import { endKeys } from "../graphs/fields.js";
import { isWord } from "../tables/cell-types.js";
import type { Cells } from "../tables/grid.js";
import { malformed } from "../text/file-errors.js";
import { LossReport, LOST_DIRECTION } from "./loss-report.js";
import { joinLines, linesOf } from "./words.js";

/** Every line needs a relation. This one stands for none. */
const NO_RELATION = "-";

/**
 * There are few relations, and none is a node. In `Ann Bo knows`, the last word is the rare one.
 */
export function seemsSif(rows: readonly Cells[]): boolean {
  const [sources, relations, targets] = [0, 1, 2].map(
    (at) => new Set(rows.map((cells) => cells[at])),
  );
  const fits = (cells: Cells): boolean =>
    cells.length > 2 &&
    isWord(cells[1]) &&
    isWord(cells[0]) === isWord(cells[2]) &&
    !sources.has(cells[1]);
  return (
    rows.length > 0 &&
    rows.every(fits) &&
    relations.size <= Math.min(Math.max(2, rows.length / 2), targets.size + 1)
  );
}

export function readSif(text: string): GraphBuilder {
  const graph = new GraphBuilder();
  // Names may hold spaces only in a file that has tabs.
  const separator = /\S *\t/.test(text) && /\t *\S|\t\n/.test(text) ? "\t" : /\s+/;
  for (const line of linesOf(text)) {
    const [source, rel, ...targets] = line.text
      .split(separator)
      .map((word) => word.trim())
      .filter((word) => word !== "");
    if (rel !== undefined && targets.length === 0) {
      throw malformed(line.number, "a relation leads to no node", "Write: source relation target.");
    }
    const from = graph.nodeFor(source);
    for (const target of targets) {
      graph.edges.set(
        graph.addEdge(from, graph.nodeFor(target)),
        "rel",
        rel === NO_RELATION ? undefined : rel,
      );
    }
  }
  return graph;
}

export function writeSif(record: GraphRecord): string {
  const losses = new LossReport(record);
  const isWritable = (name: unknown): name is string =>
    typeof name === "string" && name !== "" && name === name.trim() && !/\p{C}/u.test(name);
  const names = losses.names(isWritable);
  const rels = record.edges.values("rel");
  if (rels.every((rel) => rel === undefined || (isWritable(rel) && rel !== NO_RELATION))) {
    losses.keep(record.edges, "rel");
  }
  if (!record.directed) losses.add(LOST_DIRECTION);
  losses.report("SIF");
  const ends = endKeys(record, names);
  const linked = new Set(ends.flat());
  const lines = ends.map(([from, to], edge) =>
    [from, isWritable(rels[edge]) ? rels[edge] : NO_RELATION, to].join("\t"),
  );
  const alone = [...names.values()].filter((name) => !linked.has(name));
  return joinLines([...lines, ...alone.map((name) => (ends.length > 0 ? name : `${name}\t`))]);
}
