// What makes two graphs equal, and how a test runner shows it.
import { THEMES } from "../../render/dot/themes.js";
import type { GlobalAttr, GraphRecord } from "../../src/record/record.js";
import { rowSource, sourceOf, tableSource } from "../../src/table/frames/source.js";
import { BASE_COLUMNS, type Table } from "../../src/table/table.js";

export interface GraphContents {
  readonly directed: boolean;
  readonly nodes: string[];
  readonly edges: string[];
  readonly nodeAttrs: string[];
  readonly edgeAttrs: string[];
  /** The calls that lead from the default theme to the graph's global attributes. */
  readonly globalAttrs: string[];
}

export function graphContents(record: GraphRecord): GraphContents {
  const { directed, nodes, edges } = record;
  return {
    directed,
    nodes: rowsOf(nodes),
    edges: rowsOf(edges),
    nodeAttrs: attributeNames(nodes),
    edgeAttrs: attributeNames(edges),
    globalAttrs: changesOfTheme(record.globalAttrs),
  };
}

/** The call that makes a graph again. */
export function graphSource(contents: GraphContents): string {
  const { directed, nodes, edges, nodeAttrs, edgeAttrs, globalAttrs } = contents;
  const edgeNames = edgeAttrs.length > 0 ? ["from", "to", ...edgeAttrs] : [];
  const tables = `nodesDf: ${tableSource(nodes, nodeAttrs)}, edgesDf: ${tableSource(edges, edgeNames)}`;
  return [`createGraph({ directed: ${directed}, ${tables} })`, ...globalAttrs].join("\n  .");
}

function attributeNames(table: Table): string[] {
  return table.names.slice(BASE_COLUMNS[table.kind].length).sort();
}

const columnNames = (table: Table): string[] => [
  "id",
  ...BASE_COLUMNS[table.kind],
  ...attributeNames(table),
];

/** A missing value is left out, but the first row names each attribute that has no value at all. */
function rowsOf(table: Table): string[] {
  const attributes = attributeNames(table);
  const columns = columnNames(table).map((name) => {
    const values = table.values(name);
    const isEmpty = attributes.includes(name) && values.every((value) => value === undefined);
    return { name, values, isEmpty };
  });
  return columns[0].values.map((_, row) =>
    rowSource(
      columns
        .filter(({ values, isEmpty }) => values[row] !== undefined || (isEmpty && row === 0))
        .map(({ name, values }) => [name, values[row]]),
    ),
  );
}

function changesOfTheme(attrs: readonly GlobalAttr[]): string[] {
  const find = (
    all: readonly GlobalAttr[],
    { attr, attrType }: GlobalAttr,
  ): GlobalAttr | undefined =>
    all.find((other) => other.attr === attr && other.attrType === attrType);
  const deleted = THEMES.default.filter((usual) => !find(attrs, usual));
  const isBare = deleted.length === THEMES.default.length;
  const deletions = (isBare ? [undefined] : deleted).map(
    (usual) =>
      `deleteGlobalGraphAttrs(${usual ? sourceOf({ attr: usual.attr, attrType: usual.attrType }) : ""})`,
  );
  const additions = attrs
    .filter((own) => find(THEMES.default, own)?.value !== own.value)
    .map(({ attr, value, attrType }) => sourceOf([attr, value, attrType]).slice(1, -1))
    .map((args) => `addGlobalGraphAttrs(${args})`);
  return [...deletions, ...additions.sort()];
}

/** Whether {@link graphContents} would be equal. It stops at the first difference. */
export function haveSameContents(a: GraphRecord, b: GraphRecord): boolean {
  return (
    a.directed === b.directed &&
    areSame(changesOfTheme(a.globalAttrs), changesOfTheme(b.globalAttrs)) &&
    haveSameRows(a.nodes, b.nodes) &&
    haveSameRows(a.edges, b.edges)
  );
}

function haveSameRows(a: Table, b: Table): boolean {
  const names = columnNames(a);
  const isShared = (name: string): boolean =>
    a.rows === b.rows && (name === "id" || a.column(name) === b.column(name));
  return (
    a.size === b.size &&
    areSame(names, columnNames(b)) &&
    names.every((name) => isShared(name) || areSame(a.values(name), b.values(name)))
  );
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return (
    a.length === b.length &&
    a.every((value, at) => Object.is(value, b[at]) || sourceOf(value) === sourceOf(b[at]))
  );
}
