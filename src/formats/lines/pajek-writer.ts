import { networkOf } from "../../record/network-cache.js";
import { modesOf } from "../../record/node-types.js";
import type { GraphRecord } from "../../record/record.js";
import { range } from "../../support/lists.js";
import type { Table } from "../../table/table.js";
import { endKeys, type Field, fieldsOf, type Scalar, scalarText } from "../graphs/fields.js";
import { notesLine, notesOf } from "../graphs/notes.js";
import { LossReport } from "./loss-report.js";
import { flipY } from "./pajek-rows.js";
import { DOWNWARD_COMMENT } from "./pajek.js";
import { joinLines } from "./words.js";

/** The lines of a section, and the fields that they hold exactly. */
interface Section {
  readonly lines: string[];
  readonly placed: readonly (Field | undefined)[];
}

/** igraph refuses parameters that Pajek lacks, so the notes carry the fields that have no place. */
export function writePajek(record: GraphRecord): string {
  const losses = new LossReport(record);
  const nodeFields = scalarFields(record.nodes, losses);
  const edgeFields = scalarFields(record.edges, losses);
  const modes = twoModes(record);
  const order = modes?.flat() ?? range(record.nodes.size);
  const vertices = vertexSection(record, nodeFields, order);
  const links = linkSection(record, edgeFields, order);
  const placed = [...vertices.placed, ...links.placed];
  const notes = notesOf(record, nodeFields, edgeFields, (field) => !placed.includes(field));
  const isReordered = order.some((row, at) => row !== at);
  losses.report("Pajek");
  return joinLines([
    `% ${notesLine({ ...notes, nodeOrder: isReordered ? order : undefined })}`,
    ...(named(nodeFields, "y") ? [DOWNWARD_COMMENT] : []),
    `*Vertices ${order.length}${modes ? ` ${modes[0].length}` : ""}`,
    ...vertices.lines,
    record.directed ? "*Arcs" : "*Edges",
    ...links.lines,
  ]);
}

/** The rows of each mode, if the nodes are of two types and every edge joins one of each. */
function twoModes(record: GraphRecord): number[][] | undefined {
  const modes = modesOf(record);
  if (modes?.count !== 2) return undefined;
  const { groups } = modes;
  const { from, to } = networkOf(record);
  if (from.some((tail, edge) => groups[tail] === groups[to[edge]])) return undefined;
  return [0, 1].map((mode) => range(groups.length).filter((row) => groups[row] === mode));
}

function vertexSection(
  { nodes }: GraphRecord,
  fields: readonly Field[],
  order: readonly number[],
): Section {
  const ids = nodes.ids();
  const labels = named(fields, "label")!;
  const xs = named(fields, "x");
  const ys = named(fields, "y");
  const places = ids.map((_, row) => {
    const x = numberAt(xs, row);
    const y = numberAt(ys, row);
    return x === undefined || y === undefined ? [] : [x, flipY(y)];
  });
  const lines = order.map((row, at) =>
    [at + 1, quoted(labels.values[row] ?? ids[row]), ...places[row].map(scalarText)].join(" "),
  );
  const isExact = places.every(
    ([, y], row) => y !== undefined && Object.is(flipY(y), ys!.values[row]),
  );
  const placed = [
    ...(labels.values.includes(undefined) ? [] : [labels]),
    ...(isExact ? [xs, ys] : []),
  ];
  return { lines, placed };
}

/** Among weights, a missing one is written as Pajek's default of 1. */
function linkSection(
  record: GraphRecord,
  fields: readonly Field[],
  order: readonly number[],
): Section {
  const ids = record.nodes.ids();
  const numbers = new Map(order.map((row, at) => [ids[row], at + 1]));
  const weights = named(fields, "weight");
  const labels = named(fields, "label");
  const isWeighted = weights?.values.some(Number.isFinite);
  const lines = endKeys(record, numbers).map((ends, row) => {
    const weight = isWeighted ? [scalarText(numberAt(weights, row) ?? 1)] : [];
    const label = labels?.values[row];
    return [...ends, ...weight, ...(label === undefined ? [] : ["l", quoted(label)])].join(" ");
  });
  return { lines, placed: weights?.values.every(Number.isFinite) ? [labels, weights] : [labels] };
}

function named(fields: readonly Field[], wanted: string): Field | undefined {
  return fields.find(({ key }) => key === wanted);
}

function numberAt(field: Field | undefined, row: number): number | undefined {
  const value = field?.values[row];
  return Number.isFinite(value) ? (value as number) : undefined;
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
  return `"${scalarText(value).replace(/["\n\r\\]|&(?=#?\w+;)/g, escape)}"`;
}
