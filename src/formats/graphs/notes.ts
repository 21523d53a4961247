// A format knows few types, and restricts names. So a writer leaves notes in a comment, from which
// the reader restores the IDs, and each column's name, place and type.
import type { GlobalAttr, GraphRecord } from "../../record/record.js";
import {
  checked,
  listOf,
  oneOf,
  optional,
  plainObject,
  type Reader,
  text,
  wholeNumber,
} from "../../support/options.js";
import type { Table } from "../../table/table.js";
import { globalAttrs, list, objectsOf } from "../saved/record-parts.js";
import { asFileFault } from "../text/file-errors.js";
import { parseJson } from "../text/json.js";
import { type Field, FIELD_TYPES, type FieldNote, scalarText, unicodeEscape } from "./fields.js";

export interface TableNotes {
  readonly count: number;
  /** Left out where they count from 1. */
  readonly ids?: readonly number[];
  /** With `carried` values where the file has no other place for them. */
  readonly fields: readonly (FieldNote & { readonly carried?: readonly unknown[] })[];
  /** Attributes that are no fields, but there for other programs, such as a DOT file's `pos`. */
  readonly drawn?: readonly string[];
}

export interface Notes {
  readonly directed: boolean;
  readonly name?: string;
  /** Whether the keys of nodes and edges are their IDs, so that rows may come, go and move. */
  readonly hasOwnIds?: boolean;
  readonly nodes: TableNotes;
  readonly edges: TableNotes;
  readonly globalAttrs?: readonly GlobalAttr[];
  /** The row of each of the file's nodes, where the format has them in another order. */
  readonly nodeOrder?: readonly number[];
}

export function notesOf(
  record: GraphRecord,
  nodes: readonly Field[],
  edges: readonly Field[],
  isCarried: (field: Field) => boolean = () => false,
): Notes {
  const tableNotes = (table: Table, fields: readonly Field[]): TableNotes => ({
    count: table.size,
    ids: table.ids().every((id, at) => id === at + 1) ? undefined : table.ids(),
    fields: fields.map((field) => {
      const { name, key, type, values, isEmpty } = field;
      const texts = (): unknown[] =>
        (isEmpty ? [] : values).map((value) => (value === undefined ? null : scalarText(value)));
      return { name, key, type, carried: isCarried(field) ? texts() : undefined };
    }),
  });
  const { directed, info } = record;
  return {
    directed,
    name: info.name,
    nodes: tableNotes(record.nodes, nodes),
    edges: tableNotes(record.edges, edges),
  };
}

/** One line of ASCII that can end no comment. */
export function notesLine(notes: Notes): string {
  return `graphverbs ${JSON.stringify(notes).replace(/[^ -~]|[<>]|-(?=-)|\*(?=\/)/g, unicodeEscape)}`;
}

/** The notes in a comment near the top of a file, if it has them. */
export function findNotes(source: string): unknown {
  const found = /^(?:[^\n]*\n){0,2}?[ \t]*(?:<!--|#|%|\/[/*]) graphverbs (\{"[^\n]*\})/.exec(
    source.trimStart(),
  );
  return found ? parseJson(found[1]) : undefined;
}

function permutation(count: number): Reader<number[]> {
  const isRow = (row: unknown): boolean =>
    Number.isInteger(row) && Number(row) >= 0 && Number(row) < count;
  return checked(
    "a list of all rows",
    (rows) =>
      Array.isArray(rows) && rows.length === count && new Set(rows.filter(isRow)).size === count,
  );
}

export function readNotes(json: unknown): Notes {
  const fields = objectsOf((field) => ({
    name: text(field.name, "name"),
    key: text(field.key, "key"),
    type: oneOf(FIELD_TYPES)(field.type, "type"),
    carried: optional(list)(field.carried, "carried"),
  }));
  const tableNotes = (value: unknown, name: string): TableNotes => {
    const table = plainObject(value, name);
    const ids = optional(listOf(wholeNumber(1)))(table.ids, "ids");
    const count = checked<number>("the number of IDs", (given) => given === (ids?.length ?? given));
    const drawn = optional(listOf(text))(table.drawn, "drawn");
    return {
      count: count(wholeNumber(0)(table.count, "count"), "count"),
      ids,
      fields: fields(table.fields, "fields"),
      drawn,
    };
  };
  return asFileFault(() => {
    const notes = plainObject(json, "the graphverbs comment");
    const nodes = tableNotes(notes.nodes, "nodes");
    return {
      directed: notes.directed === true,
      name: optional(text)(notes.name, "name"),
      hasOwnIds: notes.hasOwnIds === true,
      nodes,
      nodeOrder: optional(permutation(nodes.count))(notes.nodeOrder, "nodeOrder"),
      edges: tableNotes(notes.edges, "edges"),
      globalAttrs: optional(globalAttrs)(notes.globalAttrs, "globalAttrs"),
    };
  });
}
