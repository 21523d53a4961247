import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Graph } from "graphverbs";
import { scratchFolder, takeWarnings } from "../../support.js";

/** The path of a new file. */
export function fileOf(content: string | Uint8Array, name = "edges.csv"): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** A graph's edges by the names of their ends, as `a>b c>d`. */
export function linksOf(graph: Graph): string {
  const edges = graph.asDataFrame("edges").toRows();
  return edges.map(({ from, to }) => `${from}>${to}`).join(" ");
}

/** The messages of the warnings so far, as one text. */
export const warningText = () =>
  takeWarnings()
    .map(({ message }) => message)
    .join("\n");
