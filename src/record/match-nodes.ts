// A result of one graph may be laid on another, in which the same nodes have other IDs.

import { mapList } from "../support/lists.js";
import { show } from "../support/messages.js";
import { warn } from "../support/warnings.js";
import { nodesBehind } from "../table/origins.js";
import { Table } from "../table/table.js";
import { textOf } from "../table/values.js";

export function isOfOtherGraph(ids: ArrayLike<unknown>, nodes: Table): boolean {
  return nodesBehind(ids)?.rows.sharesIdsWith(nodes.rows) === false;
}

/**
 * A column of node IDs, as the IDs that `nodes` has for those nodes. They go by label if the column
 * is known to come from another graph, and both have labels to go by. An ID is missing if its label
 * is not there.
 */
export function matchNodeIds(ids: ArrayLike<unknown>, nodes: Table): ArrayLike<unknown> {
  if (!isOfOtherGraph(ids, nodes)) return ids;
  const source = nodesBehind(ids)!;
  const labels = source.values(
    "label",
    mapList(ids, (id) => source.rows.slotOf(id as number)!),
  );
  const owners = labels.map((label) =>
    typeof label === "string" ? nodes.ids(nodes.slotsWhere("label", label)) : [],
  );
  if (owners.some((found, row) => found.length > 0 && !found.includes(ids[row] as number))) {
    const isUnique =
      owners.every(({ length }) => length <= 1) && new Set(labels).size === labels.length;
    if (isUnique) return owners.map(([id]) => id);
  }
  warnOfOtherLabels(ids, labels, nodes);
  return ids;
}

function warnOfOtherLabels(
  ids: ArrayLike<unknown>,
  labels: readonly unknown[],
  nodes: Table,
): void {
  const ownLabels = mapList(ids, (id) => {
    const slot = nodes.rows.slotOf(id as number);
    return slot === undefined ? undefined : nodes.column("label").get(slot);
  });
  const isOther = (label: unknown, row: number): boolean =>
    label !== undefined && ownLabels[row] !== undefined && textOf(label) !== textOf(ownLabels[row]);
  const row = labels.findIndex(isOther);
  if (row < 0) return;
  const found = `node ${show(ids[row])} is ${show(labels[row])} in one graph and ${show(ownLabels[row])} in the other`;
  warn("guessed", `nodes are matched by ID, though ${found}. Give both graphs the same labels.`);
}
