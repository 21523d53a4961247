import { type GraphRecord, Selection, tableOf } from "../src/record/record.js";
import { GraphError } from "../src/support/errors.js";
import { oneOf, optional } from "../src/support/options.js";
import type { TableKind } from "../src/table/table.js";

/** How newly chosen nodes or edges meet those that are selected already. */
export type SetOp = "union" | "intersect" | "difference";

/** Reads the `setOp` option. */
export const setOp = optional(oneOf<SetOp>(["union", "intersect", "difference"]), "union");

const SELECTING_VERB = { node: "selectNodes", edge: "selectEdges" };

/** The selection, which must be there, and of `kind` if that is given. */
export function selectionOf(record: GraphRecord, kind?: TableKind): Selection {
  const { selection } = record;
  if (selection && (kind === undefined || selection.kind === kind)) return selection;
  const found = selection ? `${selection.kind}s are selected, not ${kind}s` : "nothing is selected";
  throw new GraphError("noSelection", `${found}. Call ${SELECTING_VERB[kind ?? "node"]} first.`);
}

/** The slots of the selected nodes or edges, in the order of the selection. */
export function selectedSlots(record: GraphRecord, kind: TableKind): number[] {
  const { rows } = tableOf(record, kind);
  return selectionOf(record, kind).ids.map((id) => rows.slotOf(id)!);
}

export function distinct(ids: readonly number[]): readonly number[] {
  return ids.length < 2 ? ids : [...new Set(ids)];
}

/** Meets the current selection with chosen IDs. A selection of the other kind counts as empty. */
export function combineSelection(
  record: GraphRecord,
  kind: TableKind,
  chosen: readonly number[],
  operation: SetOp,
): Selection {
  const current = record.selection?.kind === kind ? record.selection.ids : [];
  if (operation === "union") return new Selection(kind, distinct(current.concat(chosen)));
  const lookup = new Set(chosen);
  const keepsChosen = operation === "intersect";
  return new Selection(
    kind,
    current.filter((id) => lookup.has(id) === keepsChosen),
  );
}

export function complementSelection(record: GraphRecord): Selection {
  const { kind, ids } = selectionOf(record);
  const selected = new Set(ids);
  return new Selection(
    kind,
    tableOf(record, kind)
      .ids()
      .filter((id) => !selected.has(id)),
  );
}
