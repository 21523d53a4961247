import { createRecord } from "../../record/create.js";
import type { GraphRecord } from "../../record/record.js";
import { range } from "../../support/lists.js";
import { asSpelled } from "../../table/origins.js";
import { plainTable, withColumns } from "../../table/plain-table.js";
import { freeName } from "../../support/free-name.js";
import { withConventions } from "./conventions.js";
import { checkEnds, type NamedEdges } from "./named-edges.js";

/** As in every graph file, the file's own names go to `id_external`, and are the labels. */
export function recordOfEdges(
  verb: string,
  given: NamedEdges,
  directed: boolean | undefined,
): GraphRecord {
  checkEnds(given);
  const edges = withConventions(given, "replace");
  const { names, attributes } = edges;
  const nodes = plainTable({ label: names, id_external: names, ...modeColumns(edges) });
  const columns = new Map<string, ArrayLike<unknown>>();
  const isTaken = (name: string): boolean => name === "from" || name === "to" || columns.has(name);
  for (const [name, values] of attributes.columns) {
    if (isEmpty(values)) continue;
    if (name === "id") columns.set(freeName("id_external", isTaken), asSpelled(values));
    else columns.set(freeName(name, isTaken), values);
  }
  return createRecord(verb, {
    directed: directed ?? edges.directed ?? true,
    nodes,
    edges: withColumns({ length: edges.from.length, columns }, { from: edges.from, to: edges.to }),
    endNames: range(names.length, 1),
  });
}

/** The `type` column of a two-mode matrix. */
export function modeColumns({
  names,
  matrix,
}: Pick<NamedEdges, "names" | "matrix">): Record<string, string[]> {
  const actorCount = matrix?.actorCount;
  if (actorCount === undefined) return {};
  return { type: names.map((_, place) => (place < actorCount ? "actor" : "event")) };
}

function isEmpty(values: ArrayLike<unknown>): boolean {
  return !Array.prototype.some.call(values, (value) => value !== undefined);
}
