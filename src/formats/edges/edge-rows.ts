// A table of edges for the verbs to which a number is a node's ID, and text is its label.

import { mapList } from "../../support/lists.js";
import {
  columnOf,
  type PlainTable,
  withColumns,
  withExternalNames,
} from "../../table/plain-table.js";
import { isPath } from "../paths.js";
import type { EndSettings } from "./choose-ends.js";
import {
  isReadTable,
  namedEdgesOf,
  readEdgeTable,
  readNamedEdges,
  splitTable,
} from "./edge-input.js";
import { checkEnds, type NamedEdges } from "./named-edges.js";

export interface EdgeRows {
  /** `from`, `to` and the attributes. */
  readonly table: PlainTable;
  /** If there are names, `from` and `to` hold places among them. */
  readonly names?: readonly (string | number)[];
  /** The names of the two columns that held the ends. */
  readonly endColumns: readonly [from: string, to: string];
  /** What the file says, if anything. */
  readonly directed?: boolean;
}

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

/** Other columns named `from` and `to` get the suffix `_external`. */
function withEnds(
  attributes: PlainTable,
  from: ArrayLike<unknown>,
  to: ArrayLike<unknown>,
): PlainTable {
  const table = withExternalNames({ length: from.length, columns: attributes.columns }, [
    "from",
    "to",
  ]);
  return withColumns(table, { from, to });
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
