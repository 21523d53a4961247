import type { GraphRecord } from "../../record/record.js";
import { endKeys, type Field, fieldsOf, nodeKeys } from "../graphs/fields.js";
import { notesLine, notesOf } from "../graphs/notes.js";
import { XML_DECLARATION, xmlText, xmlType } from "./xml.js";

export function writeGraphml(record: GraphRecord): string {
  const nodeFields = fieldsOf(record.nodes);
  const edgeFields = fieldsOf(record.edges);
  const keys = new Map([...nodeKeys(record.nodes)].map(([id, key]) => [id, xmlText(key)]));
  const declarations = (scope: string, fields: readonly Field[]): string[] =>
    fields.flatMap((field, at) => {
      const naming = `id="${scope[0]}${at}" for="${scope}" attr.name="${xmlText(field.key)}"`;
      return field.isEmpty ? [] : [`  <key ${naming} attr.type="${xmlType(field)}"/>`];
    });
  const element = (
    scope: string,
    attributes: string,
    fields: readonly Field[],
    row: number,
  ): string => {
    const data = fields.map(({ values }, at) =>
      values[row] === undefined
        ? ""
        : `<data key="${scope[0]}${at}">${xmlText(values[row])}</data>`,
    );
    return `    <${scope} ${attributes}>${data.join("")}</${scope}>`;
  };
  return [
    XML_DECLARATION,
    `<!-- ${notesLine(notesOf(record, nodeFields, edgeFields))} -->`,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...declarations("node", nodeFields),
    ...declarations("edge", edgeFields),
    `  <graph edgedefault="${record.directed ? "directed" : "undirected"}">`,
    ...[...keys.values()].map((key, row) => element("node", `id="${key}"`, nodeFields, row)),
    ...endKeys(record, keys).map(([from, to], row) =>
      element("edge", `source="${from}" target="${to}"`, edgeFields, row),
    ),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
