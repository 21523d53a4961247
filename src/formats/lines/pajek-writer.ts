import type { GraphRecord } from "../../record/record.js";
import type { Table } from "../../table/table.js";
import { endKeys, type Field, fieldsOf, type Scalar, scalarText } from "../graphs/fields.js";
import { notesLine, notesOf } from "../graphs/notes.js";
import { LossReport } from "./loss-report.js";
import { joinLines } from "./words.js";

/** igraph refuses parameters that Pajek lacks, so the notes carry the fields that have no place. */
export function writePajek(record: GraphRecord): string {
  const losses = new LossReport(record);
  const nodeFields = scalarFields(record.nodes, losses);
  const edgeFields = scalarFields(record.edges, losses);
  const named = (fields: readonly Field[], wanted: string): Field | undefined =>
    fields.find(({ key }) => key === wanted);
  const isNumbers = (field: Field | undefined): field is Field =>
    field?.values.every(Number.isFinite) === true;
  const labels = named(nodeFields, "label")!;
  const edgeLabels = named(edgeFields, "label");
  const axes = [named(nodeFields, "x"), named(nodeFields, "y")];
  const coordinates = axes.every(isNumbers) ? axes : [];
  const weights = [named(edgeFields, "weight")].filter(isNumbers);
  const cells = (fields: readonly Field[], row: number): string[] =>
    fields.map(({ values }) => scalarText(values[row]!));
  const ids = record.nodes.ids();
  const vertices = ids.map((id, row) =>
    [row + 1, quoted(labels.values[row] ?? id), ...cells(coordinates, row)].join(" "),
  );
  const links = endKeys(record, new Map(ids.map((id, row) => [id, row + 1]))).map((ends, row) => {
    const caption = edgeLabels?.values[row];
    return [
      ...ends,
      ...cells(weights, row),
      ...(caption === undefined ? [] : ["l", quoted(caption)]),
    ].join(" ");
  });
  const placed = [
    ...coordinates,
    ...weights,
    edgeLabels,
    labels.values.includes(undefined) ? undefined : labels,
  ];
  losses.report("Pajek");
  return joinLines([
    `% ${notesLine(notesOf(record, nodeFields, edgeFields, (field) => !placed.includes(field)))}`,
    `*Vertices ${ids.length}`,
    ...vertices,
    record.directed ? "*Arcs" : "*Edges",
    ...links,
  ]);
}

/** Pajek has no place for lists and other objects. */
function scalarFields(table: Table, losses: LossReport): Field[] {
  const isScalar = (value: unknown): boolean => typeof value !== "object" || value instanceof Date;
  const fields = fieldsOf(table).filter(
    ({ name, type }) => type !== "json" || name === "label" || table.values(name).every(isScalar),
  );
  for (const { name } of fields) losses.keep(table, name);
  return fields;
}

function quoted(value: Scalar): string {
  const escape = (character: string): string => `&#${character.charCodeAt(0)};`;
  return `"${scalarText(value).replace(/["\n\\]|&(?=#?\w+;)/g, escape)}"`;
}
