// Which row of a table belongs to each node or edge.

import { idOf } from "../../src/record/lookup.js";
import { isOfOtherGraph, matchNodeIds } from "../../src/record/match-nodes.js";
import { warnIfIdsAreLabels } from "../../src/record/names.js";
import type { GraphRecord } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { mapList, range } from "../../src/support/lists.js";
import { counted, listed, show } from "../../src/support/messages.js";
import { RowIndex } from "../../src/table/join.js";
import { asSpelled, isFromFile, nodesBehind } from "../../src/table/origins.js";
import { columnOf, type PlainTable } from "../../src/table/plain-table.js";
import { Table } from "../../src/table/table.js";
import { textOf } from "../../src/table/values.js";

export interface Keys {
  readonly byGraph: readonly string[];
  readonly byDf: readonly string[];
}

/** For each node or edge in table order, its row of the other table, if it has one. */
type Match = readonly (number | undefined)[];

export function chooseKeys(table: Table, source: PlainTable, { byGraph, byDf }: Keys): Keys {
  if (byGraph.length !== byDf.length) {
    const found = `byGraph is [${listed(byGraph)}] and byDf is [${listed(byDf)}]`;
    throw new GraphError("wrongLength", `${found}. Give both, with as many columns in each.`);
  }
  if (byGraph.length > 0) return { byGraph, byDf };
  const shared = [...source.columns.keys()].filter((name) => table.has(name));
  const preferred = [["id"], ["from", "to"], ["label"], shared];
  const keys = preferred.find(
    (key) => key.length > 0 && key.every((name) => shared.includes(name)),
  );
  if (keys) return { byGraph: keys, byDf: keys };
  const fault = `the ${table.kind}s have none of the columns ${listed([...source.columns.keys()])}`;
  throw new GraphError("unknownColumn", `${fault}. Name the keys with byGraph and byDf.`);
}

const isEnd = (table: Table, name: string): boolean =>
  table.kind === "edge" && (name === "from" || name === "to");

export function matchByKeys(
  record: GraphRecord,
  table: Table,
  source: PlainTable,
  keys: Keys,
): Match {
  const { byGraph, byDf } = keys;
  const own = byGraph.map((name) => table.values(name));
  const ends = byDf
    .filter((_, at) => isEnd(table, byGraph[at]))
    .map((name) => columnOf(source, name));
  const given = byDf.map((name, at) => {
    const values = columnOf(source, name);
    if (isEnd(table, byGraph[at])) return endIdsIn(values, record.nodes, ends);
    if (table.kind === "node" && byGraph[at] === "id") return matchNodeIds(values, table);
    return own[at].some((value) => typeof value === "string") ? asSpelled(values) : values;
  });
  const rows = new RowIndex(given, source, byDf);
  const [from, to] = ["from", "to"].map((end) => byGraph.indexOf(end));
  const isEitherWay = table.kind === "edge" && !record.directed && from >= 0 && to >= 0;
  const swapped = isEitherWay ? own.with(from, own[to]).with(to, own[from]) : undefined;
  return range(table.size).map((at) => rows.find(own, at) ?? (swapped && rows.find(swapped, at)));
}

/**
 * Text is a label. Text that is no label is left as it is, and so matches the ID that it spells.
 */
function endIdsIn(
  values: ArrayLike<unknown>,
  nodes: Table,
  bothEnds: readonly ArrayLike<unknown>[],
): unknown[] {
  const hasText = (column: ArrayLike<unknown>): boolean => typeof asSpelled(column)[0] === "string";
  // A file that has words at one end has labels at the other too.
  const areLabels = isFromFile(values) && bothEnds.some(hasText);
  return mapList(asSpelled(values), (end) => {
    const isLabel = typeof end === "string" || (areLabels && end !== undefined);
    return isLabel && nodes.slotsWhere("label", textOf(end)).length > 0
      ? idOf(nodes, textOf(end))
      : end;
  });
}

/** Numbers in a user's own table may be the nodes' names, which need not be their IDs. */
export function warnOfDoubtfulIds(
  record: GraphRecord,
  table: Table,
  source: PlainTable,
  { byDf }: Keys,
): void {
  const isNodeId = (name: string): boolean =>
    isEnd(table, name) || (table.kind === "node" && name === "id");
  const columns = byDf.filter(isNodeId).map((name) => columnOf(source, name));
  const isDoubtful = (ids: ArrayLike<unknown>): boolean =>
    table.kind === "node" ? !nodesBehind(ids) : isFromFile(ids);
  const wayOut =
    table.kind === "node"
      ? 'To settle it, give byDf: "id", and byGraph: "id" or "label".'
      : "Read those columns as text, or give byGraph and byDf.";
  warnIfIdsAreLabels(
    record.nodes,
    columns.filter(isDoubtful).flatMap((ids) => Array.from(ids)),
    wayOut,
  );
}

/**
 * A table may cover a part of the graph, or more than the graph. Both at once is a fault, but
 * for a script's own IDs: those may be of rows that have been deleted.
 */
export function describeMismatch(
  table: Table,
  source: PlainTable,
  { byGraph, byDf }: Keys,
  match: Match,
): string | undefined {
  const used = new Set(match);
  const bareCount = match.filter((row) => row === undefined).length;
  const leftOver = range(source.length).filter((row) => !used.has(row));
  if (bareCount === 0 || leftOver.length === 0) return undefined;
  const isOwnIds = (name: string, at: number): boolean => {
    const values = columnOf(source, name);
    const isId = byGraph[at] === "id" || isEnd(table, byGraph[at]);
    return (
      isId && typeof values[0] === "number" && !isFromFile(values) && !isOfOtherGraph(values, table)
    );
  };
  if (leftOver.length < source.length && byDf.every(isOwnIds)) return undefined;
  const keyOf = (row: number): string =>
    byDf.map((name) => show(columnOf(source, name)[row])).join(" ");
  const bare = table.rows.slots()[match.indexOf(undefined)];
  const example = byGraph.map((name) => show(table.values(name, [bare])[0])).join(" ");
  const rows = `${counted(leftOver.length, "row")} of ${source.length} (${listed(leftOver, keyOf)})`;
  const without = `${counted(bareCount, table.kind)}, such as ${example}, got no row`;
  return `no ${table.kind} has the ${byGraph.join(" and ")} of ${rows}, and ${without}`;
}
