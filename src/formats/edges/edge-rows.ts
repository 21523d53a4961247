// The rows of edges whose ends have to be found: in a file, or in columns of any name.

import { mapList } from "../../support/lists.js";
import { isPath } from "../../support/options.js";
import { columnOf, type PlainTable, withColumns } from "../../table/plain-table.js";
import type { EndSettings } from "./choose-ends.js";
import { namedEdgesOf, readNamedEdges, splitTable } from "./edge-input.js";
import { type EdgeRows, isReadTable, readEdgeTable, withEnds } from "./edge-table.js";
import { checkEnds, type NamedEdges } from "./named-edges.js";

/** A row that lacks an end is an error if `isStrict`, and otherwise has the place `NO_END`. */
export function readEdgeRows(
  input: unknown,
  name: string,
  ends: Pick<EndSettings, "from" | "to">,
  isStrict: boolean,
): EdgeRows {
  const settings = { ...ends, trusts: "fromAndTo" } as const;
  const given = isPath(input) ? undefined : readEdgeTable(input, name);
  if (given && !isReadTable(given)) {
    const {
      ends: [from, to],
      endColumns,
      attributes,
    } = splitTable(given, settings);
    return { table: withEnds(attributes, from, to), endColumns };
  }
  const edges = given ? namedEdgesOf(given, settings) : readNamedEdges(input, name, settings);
  if (isStrict) checkEnds(edges);
  const { from, to, attributes, endColumns, directed } = edges;
  return {
    table: withEnds(attributes, from, to),
    names: idsAndLabels(edges),
    endColumns,
    directed,
  };
}

/** With the ends written out. */
export function expandedRows({ table, names }: EdgeRows): PlainTable {
  if (names === undefined) return table;
  const [from, to] = ["from", "to"].map((end) =>
    mapList(columnOf(table, end), (place) => names[place as number]),
  );
  return withColumns(table, { from, to });
}

const ID = /^[1-9]\d{0,14}(?:\.0)?$/;

/**
 * A file's column is one of IDs if it has nothing else. But if such numbers stand among the words
 * of the other column, all are labels: 7 must not be a node's ID at one end and a label at the
 * other.
 */
function idsAndLabels({ names, from, to, matrix }: NamedEdges): readonly (string | number)[] {
  const isId = names.map((name) => ID.test(name));
  const isMixed = (ends: Int32Array): boolean =>
    ends.some((place) => isId[place] === true) && ends.some((place) => isId[place] === false);
  if (!isId.includes(true) || (isId.includes(false) && (matrix || isMixed(from) || isMixed(to)))) {
    return names;
  }
  return names.map((name, place) => (isId[place] ? Number(name) : name));
}
