// The labels of the nodes whose IDs a frame holds.
import { LABEL_COLUMNS, nodesBehind } from "../origins.js";
import type { PlainTable } from "../plain-table.js";

/** The columns that `withLabels` adds to a frame's. */
export type Labels<R> = {
  [
    Name in keyof R & ("id" | "from" | "to") as Name extends "id" ? "label" : `${Name}_label`
  ]?: string;
};

type LabelTest = (labels: readonly unknown[], ids: readonly number[]) => boolean;

/** With labels beside each column of node IDs, in the first `rowCount` rows, if they pass a test. */
export function withLabels(
  table: PlainTable,
  rowCount: number = table.length,
  isWanted: LabelTest = () => true,
): PlainTable {
  const columns = [...table.columns].flatMap((column) => {
    const labelName = LABEL_COLUMNS.get(column[0]);
    const nodes = nodesBehind(column[1]);
    if (!nodes || !labelName || table.columns.has(labelName)) return [column];
    const ids = Array.prototype.slice.call(column[1], 0, rowCount) as number[];
    const labels = nodes.values(
      "label",
      ids.map((id) => nodes.rows.slotOf(id)!),
    );
    return isWanted(labels, ids) ? [column, [labelName, labels] as const] : [column];
  });
  return { length: table.length, columns: new Map(columns) };
}

/** For a reader, who needs labels only where they say more than the IDs. */
export function withTellingLabels(table: PlainTable, rowCount?: number): PlainTable {
  return withLabels(table, rowCount, (labels, ids) =>
    labels.some((label, row) => label !== undefined && label !== String(ids[row])),
  );
}
