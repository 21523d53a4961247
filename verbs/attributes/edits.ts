// What the node and edge twins of the attribute verbs share. Each takes a table and gives the next.
import { selectedSlots } from "../../selections/selection.js";
import { checkWritable } from "../../src/record/edit.js";
import { replacing, tableOf } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { listed, show } from "../../src/support/messages.js";
import {
  anything,
  asList,
  flag,
  optional,
  plainObject,
  readOptions,
  text,
} from "../../src/support/options.js";
import { warn } from "../../src/support/warnings.js";
import { perRow } from "../../src/table/plain-table.js";
import { BASE_COLUMNS, type Table, type TableKind } from "../../src/table/table.js";
import { textOf } from "../../src/table/values.js";
import { resolve, slotsFrom } from "../graph/arguments.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

/** Changes a table at some slots. Where they are undefined, every row is meant. */
export type Edit = (table: Table, slots: readonly number[] | undefined) => Table;

/** Commits an edit of the node or edge table, at some slots or at all. */
export function edit<Next>(
  graph: Graph,
  verb: string,
  kind: TableKind,
  change: Edit,
  slots?: readonly number[],
): Next {
  return commit(graph, verb, replacing(change(tableOf(recordOf(graph), kind), slots)));
}

/** Commits an edit of the selected nodes or edges. */
export function editSelected<Next>(
  graph: Graph,
  verb: string,
  kind: TableKind,
  change: Edit,
): Next {
  return edit(graph, verb, kind, change, selectedSlots(recordOf(graph), kind));
}

/** The slots that a `nodes` or `edges` option names, if it is given. */
export function optionalSlots(graph: Graph, kind: TableKind, names: unknown): number[] | undefined {
  return names === undefined ? undefined : slotsFrom(graph, kind, names);
}

/** An empty list of nodes is like an empty selection, and stays quiet. */
export function warnOfNoEdge(
  graph: Graph,
  verb: string,
  ends: { from: unknown; to: unknown },
): void {
  const [from, to] = [ends.from, ends.to].map((nodes) =>
    nodes === undefined ? [] : asList(resolve(graph, nodes)),
  );
  if (from.length === 0 || to.length === 0) return;
  const found = `${verb}: no edge runs from ${listed(from)} to ${listed(to)}, so nothing is set`;
  warn("noEffect", `${found}. Check the direction, or add the edge first.`);
}

export const attrName = (value: unknown): string => text(value, "an attribute's name");

/** Writes a column that a user has named. */
export function write(
  table: Table,
  name: unknown,
  slots: readonly number[] | undefined,
  values: ArrayLike<unknown>,
): Table {
  return table.write(checkWritable(table, attrName(name)), slots ?? table.rows.slots(), values);
}

export function setting(name: unknown, given: unknown): Edit {
  return (table, slots = table.rows.slots()) => {
    const values = perRow(given, attrName(name), slots.length, (at) => table.row(slots[at]));
    return write(table, name, slots, values);
  };
}

/** Each column is made in turn, so that a later one can read an earlier. */
export function mutating(columns: unknown): Edit {
  const edits = Object.entries(plainObject(columns, "the new attributes")).map(([name, given]) =>
    setting(name, given),
  );
  return (table, slots) => edits.reduce((current, change) => change(current, slots), table);
}

export function copying(from: unknown, to: unknown): Edit {
  return (table) => {
    if (from === to) {
      throw new GraphError(
        "invalidArgument",
        `${show(from)} would be copied onto itself. Choose another name.`,
      );
    }
    return write(table, to, undefined, table.values(attrName(from)));
  };
}

function checkRemovable(table: Table, name: string): void {
  const base: readonly string[] = BASE_COLUMNS[table.kind];
  if (name !== "id" && !base.includes(name)) return void table.column(name);
  const fault = `every ${table.kind} table has a column ${show(name)}, which cannot go`;
  throw new GraphError("invalidArgument", `${fault}. Copy it, or set it to undefined.`);
}

export function dropping(names: readonly string[]): Edit {
  return (table) => {
    for (const name of names) checkRemovable(table, name);
    return names.reduce((current, name) => current.withoutColumn(name), table);
  };
}

export function renaming(from: unknown, to: unknown): Edit {
  return (table) => {
    checkRemovable(table, attrName(from));
    if (!table.has(attrName(to))) return table.withColumnRenamed(attrName(from), attrName(to));
    const fault = `there is a ${table.kind} attribute ${show(to)} already`;
    throw new GraphError("invalidArgument", `${fault}. Drop it first, or copy onto it.`);
  };
}

export function recoding(from: unknown, codes: unknown, options: unknown): Edit {
  return (table) => {
    const target = `${table.kind}AttrTo`;
    const read = readOptions(options, { otherwise: anything, [target]: optional(text) });
    const replacements = new Map(Object.entries(plainObject(codes, "the new values")));
    const values = table.values(attrName(from)).map((value) => {
      if (value !== undefined && replacements.has(textOf(value))) {
        return replacements.get(textOf(value));
      }
      return read.otherwise === undefined ? value : read.otherwise;
    });
    return write(table, read[target] ?? from, undefined, values);
  };
}

export const skipMissing = optional(flag, false);

export function valuesAt<Values>(
  table: Table,
  name: unknown,
  slots: readonly number[] | undefined,
  skips: boolean,
): Values {
  const values = table.values(attrName(name), slots);
  return (skips ? values.filter((value) => value !== undefined) : values) as Values;
}
