import { GraphError } from "../support/errors.js";
import { mapList } from "../support/lists.js";
import { listed, show, suggest } from "../support/messages.js";
import { invalid } from "../support/options.js";
import type { Table } from "../table/table.js";
import { textOf } from "../table/values.js";

/** The slot of a node named by ID or label, or of an edge named by ID. */
export function slotOf(table: Table, name: unknown): number {
  if (typeof name === "string" && table.kind === "node") return slotOfLabel(table, name);
  if (typeof name !== "number") {
    throw table.kind === "node"
      ? invalid("a node", "an ID or a label", name)
      : invalid("an edge", "an ID", name);
  }
  const slot = table.rows.slotOf(name);
  if (slot !== undefined) return slot;
  if (table.kind === "node" && table.slotsWhere("label", String(name)).length > 0) {
    const wayOut = `For the label, write "${name}" in quotes, or read the graph with idsFromNames.`;
    throw new GraphError("unknownNode", `there is no node ${name}. ${wayOut}`);
  }
  const [code, verb] =
    table.kind === "node"
      ? (["unknownNode", "getNodeIds"] as const)
      : (["unknownEdge", "getEdgeIds"] as const);
  throw new GraphError(code, `there is no ${table.kind} ${name}. ${verb}() lists those there are.`);
}

/** Like {@link slotOf} for a node, but a label that no node has is no error. */
export function findSlot(nodes: Table, name: unknown): number | undefined {
  if (typeof name !== "string") return slotOf(nodes, name);
  const slots = nodes.slotsWhere("label", name);
  if (slots.length <= 1) return slots[0];
  const found = `the nodes ${listed(nodes.ids(slots))} share the label ${show(name)}`;
  throw new GraphError("ambiguousLabel", `${found}. Name one by its ID.`);
}

function slotOfLabel(nodes: Table, label: string): number {
  const slot = findSlot(nodes, label);
  if (slot !== undefined) return slot;
  const labels = nodes.values("label").filter((other) => other !== undefined);
  const nearest = labels.length > 0 ? suggest(label, labels.map(textOf)) : "Name it by its ID.";
  const isId = nodes.rows.slotOf(Number(label)) !== undefined;
  const wayOut = isId ? `For the ID, write ${Number(label)} without quotes.` : nearest;
  throw new GraphError("unknownNode", `no node has the label ${show(label)}. ${wayOut}`);
}

/** The ID of a node named by ID or label, or of an edge, once it is known to be there. */
export function idOf(table: Table, name: unknown): number {
  return table.rows.idAt(slotOf(table, name));
}

/** The place in table order of a node or edge: its number in a `Network`. */
export function positionOf(table: Table, name: unknown): number {
  return table.rows.positionOf(slotOf(table, name));
}

/** The IDs at some places in table order. */
export function idsAt(table: Table, positions: ArrayLike<number>): number[] {
  return table.ids(slotsAt(table, positions));
}

export function slotsAt(table: Table, positions: ArrayLike<number>): number[] {
  const slots = table.rows.hasGaps ? table.rows.slots() : undefined;
  return mapList(positions, (position) => slots?.[position] ?? position);
}

/** What the nodes in some slots, or all in table order, are called: the label, or else the ID. */
export function nodeNames(nodes: Table, slots?: ArrayLike<number>): string[] {
  const labels = nodes.values("label", slots);
  if (labels.every((label) => typeof label === "string")) return labels;
  const ids = nodes.ids(slots);
  return labels.map((label, at) => textOf(label ?? ids[at]));
}

/** The node IDs for one end of a table of edges. An error says which row is at fault. */
export function endIds(nodes: Table, names: ArrayLike<unknown>, end: string): number[] {
  let row = 0;
  try {
    return mapList(names, (name, at) => ((row = at), idOf(nodes, name)));
  } catch (error) {
    if (!(error instanceof GraphError)) throw error;
    throw new GraphError(error.code, `"${end}" in edge row ${row + 1}: ${error.message}`);
  }
}

/** The values of a column, or none where the table lacks it. */
export function valuesIfAny(table: Table, name: string, slots?: readonly number[]): unknown[] {
  return table.has(name) ? table.values(name, slots) : [];
}
