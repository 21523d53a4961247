// A DOT file draws as the picture does, and holds the graph's data too.
import { escapeDot } from "../../src/formats/dot/escapes.js";
import { GRAPHVIZ_EDGE_NAMES, GRAPHVIZ_NODE_NAMES } from "../../src/formats/dot/graphviz-names.js";
import { DATA_PREFIX, NO_DATA } from "../../src/formats/dot/read.js";
import {
  type Field,
  fieldsOf,
  identifierFor,
  scalarText,
} from "../../src/formats/graphs/fields.js";
import { notesLine, notesOf } from "../../src/formats/graphs/notes.js";
import type { GraphRecord } from "../../src/record/record.js";
import { type DotAttrs, type DotGraph, type DotValue, writeDot } from "./syntax.js";

/** Data must not go under these names, as Graphviz would act on it. */
const RESERVED_NAMES: ReadonlySet<string> = new Set([
  ...GRAPHVIZ_NODE_NAMES,
  ...GRAPHVIZ_EDGE_NAMES,
  "weight",
  "key",
  "lp",
  "xlp",
]);

/** Adds the record's data to its drawing, and writes that. */
export function writeDotFile(record: GraphRecord, drawing: DotGraph): string {
  const keyFor = (name: string): string =>
    identifierFor(name.startsWith(DATA_PREFIX) ? `a_${name}` : name, () => false);
  const [nodeFields, edgeFields] = [fieldsOf(record.nodes, keyFor), fieldsOf(record.edges, keyFor)];
  const { nodes, edges, ...rest } = notesOf(record, nodeFields, edgeFields);
  const notes = {
    ...rest,
    nodes: { ...nodes, drawn: addData(drawing.nodes, nodeFields) },
    edges: { ...edges, drawn: addData(drawing.edges, edgeFields) },
    globalAttrs: record.globalAttrs,
  };
  return `/* ${notesLine(notes)} */\n${writeDot(drawing)}`;
}

/** Gives the names of the attributes that were there, and are no fields. */
function addData(
  rows: readonly { readonly attrs: DotAttrs }[],
  fields: readonly Field[],
): string[] {
  const drawn = new Set<string>();
  rows.forEach(({ attrs }, row) => {
    for (const name of attrs.keys()) drawn.add(name);
    for (const { key, values } of fields) {
      const value = dataValue(values[row]);
      if (value === attrs.get(key)) continue;
      attrs.set(RESERVED_NAMES.has(key) ? DATA_PREFIX + key : key, value ?? { word: NO_DATA });
    }
  });
  for (const { key } of fields) drawn.delete(key);
  return [...drawn];
}

function dataValue(value: Field["values"][number]): DotValue | undefined {
  if (
    value === undefined ||
    (typeof value === "number" && Number.isFinite(value) && !Object.is(value, -0))
  ) {
    return value;
  }
  return escapeDot(scalarText(value));
}
