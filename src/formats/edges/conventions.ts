// What other programs mean by the columns of their edge tables.

import { GraphError } from "../../support/errors.js";
import { mapList } from "../../support/lists.js";
import { show } from "../../support/messages.js";
import { withColumns } from "../../table/plain-table.js";
import { nameByPlace } from "../../table/unnamed-columns.js";
import { textOf } from "../../table/values.js";
import { isBlank, isNumber, isWord } from "../tables/cell-types.js";
import { type Cells, SAMPLE_SIZE } from "../tables/grid.js";
import type { NamedEdges } from "./named-edges.js";

/** Gephi's and Neo4j's names for columns that have a meaning here. */
const OWN_NAMES: [own: string, theirs: RegExp][] = [
  ["weight", /^weight(?::(?:int|long|float|double))?$/i],
  ["label", /^label$/i],
  ["rel", /^:TYPE$/],
];

/** `Weight` becomes `weight`, in its place or beside it, and Gephi's `Type` gives the direction. */
export function withConventions(edges: NamedEdges, theirNames: "keep" | "replace"): NamedEdges {
  const { attributes } = edges;
  const columns = new Map<string, ArrayLike<unknown>>();
  for (const [name, values] of attributes.columns) {
    const own = ownName(name, values, edges);
    const isFree = own !== undefined && !attributes.columns.has(own) && !columns.has(own);
    if (!isFree || theirNames === "keep") columns.set(name, values);
    if (isFree) columns.set(own, values);
  }
  return withDirections({ ...edges, attributes: { length: attributes.length, columns } });
}

function ownName(
  name: string,
  values: ArrayLike<unknown>,
  { endColumns }: NamedEdges,
): string | undefined {
  const isThird = name === nameByPlace(2) && endColumns.every((end, at) => end === nameByPlace(at));
  if (isThird) return thirdName(values);
  return OWN_NAMES.find(([, theirs]) => theirs.test(name))?.[0];
}

function thirdName(values: ArrayLike<unknown>): string {
  const texts = mapList(values, (value) => (typeof value === "string" ? value : undefined));
  const refuse = (row: number): Error => {
    const found = `the weight in row ${row + 1} is ${show(texts[row])}, which is not a number`;
    return new GraphError("invalidValue", `${found}. Mend it, or drop the row.`);
  };
  const wordRow = texts.findIndex(isWord);
  return nameOfThirdColumn(wordRow < 0 ? undefined : wordRow, texts.slice(0, SAMPLE_SIZE), refuse);
}

/**
 * Without a header, a third column is the weights, or the relations if it has a row with a word.
 * But a word among numbers is a slip, for which `refuse` gives the error.
 */
export function nameOfThirdColumn(
  wordRow: number | undefined,
  sample: Cells,
  refuse: (row: number) => Error,
): "weight" | "rel" {
  if (wordRow === undefined) return "weight";
  const others = sample.filter((cell, row) => row !== wordRow && !isBlank(cell));
  if (2 * others.filter(isNumber).length <= others.length + 1) return "rel";
  throw refuse(wordRow);
}

function withDirections(edges: NamedEdges): NamedEdges {
  const { attributes } = edges;
  const [, types = []] = [...attributes.columns].find(([name]) => /^type$/i.test(name)) ?? [];
  const isDirection = (type: unknown): boolean => /^(?:un)?directed$/i.test(textOf(type));
  if (types.length === 0 || !Array.prototype.every.call(types, isDirection)) return edges;
  const dir = mapList(types, (type) => (/^un/i.test(type as string) ? "none" : undefined));
  if (!dir.includes(undefined)) return { ...edges, directed: false };
  const isMixed = dir.includes("none") && !attributes.columns.has("dir");
  return {
    ...edges,
    directed: true,
    attributes: isMixed ? withColumns(attributes, { dir }) : attributes,
  };
}
