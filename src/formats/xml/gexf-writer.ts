import type { GraphRecord } from "../../record/record.js";
import { endKeys, type Field, fieldsOf, nodeKeys } from "../graphs/fields.js";
import { notesLine, notesOf } from "../graphs/notes.js";
import { XML_DECLARATION, xmlText, xmlType } from "./xml.js";

const NAMESPACE = "http://www.gexf.net/1.2draft";

export function writeGexf(record: GraphRecord): string {
  const nodeFields = fieldsOf(record.nodes);
  const edgeFields = fieldsOf(record.edges);
  const nodes = partsOf("node", nodeFields);
  const edges = partsOf("edge", edgeFields);
  const keys = new Map([...nodeKeys(record.nodes)].map(([id, key]) => [id, xmlText(key)]));
  const edgeIds = record.edges.ids();
  const viz = vizElementsOf(nodeFields);
  return [
    XML_DECLARATION,
    `<!-- ${notesLine(notesOf(record, nodeFields, edgeFields))} -->`,
    `<gexf xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz" version="1.2">`,
    `  <graph mode="static" defaultedgetype="${record.directed ? "directed" : "undirected"}">`,
    ...nodes.declarations,
    ...edges.declarations,
    "    <nodes>",
    ...[...keys.values()].map((key, row) => nodes.element(row, `id="${key}"`, viz(row))),
    "    </nodes>",
    "    <edges>",
    ...endKeys(record, keys).map(([from, to], row) =>
      edges.element(row, `id="${edgeIds[row]}" source="${from}" target="${to}"`, ""),
    ),
    "    </edges>",
    "  </graph>",
    "</gexf>\n",
  ].join("\n");
}

/** A label and an edge's weight are XML attributes; every other field is declared. */
function partsOf(
  kind: string,
  fields: readonly Field[],
): { declarations: string[]; element: (row: number, naming: string, viz: string) => string } {
  const isInline = ({ key, type }: Field): boolean =>
    key === "label" || (kind === "edge" && key === "weight" && type === "number");
  const inline = fields.filter(isInline);
  const declared = fields.filter((field) => !field.isEmpty && !isInline(field));
  const lines = declared.map(
    (field, at) =>
      `      <attribute id="${at}" title="${xmlText(field.key)}" type="${xmlType(field)}"/>`,
  );
  return {
    declarations:
      lines.length > 0 ? [`    <attributes class="${kind}">`, ...lines, "    </attributes>"] : [],
    element(row, naming, viz) {
      const own = inline.map(({ key, values }) =>
        values[row] === undefined ? "" : ` ${key}="${xmlText(values[row])}"`,
      );
      const data = declared
        .map(({ values }, at) =>
          values[row] === undefined
            ? ""
            : `<attvalue for="${at}" value="${xmlText(values[row])}"/>`,
        )
        .join("");
      const body = data && `<attvalues>${data}</attvalues>`;
      return `      <${kind} ${naming}${own.join("")}>${body}${viz}</${kind}>`;
    },
  };
}

/** A node's place and colour, once more in the form in which Gephi shows them. */
function vizElementsOf(fields: readonly Field[]): (row: number) => string {
  const [x, y, fills] = ["x", "y", "fillcolor"].map(
    (name) => fields.find(({ key }) => key === name)?.values ?? [],
  );
  return (row) => {
    const channels = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})/i.exec(String(fills[row]));
    const [r, g, b] = channels?.slice(1).map((byte) => Number.parseInt(byte, 16)) ?? [];
    const isPlaced = Number.isFinite(x[row]) && Number.isFinite(y[row]);
    const position = isPlaced ? `<viz:position x="${x[row]}" y="${y[row]}" z="0"/>` : "";
    return position + (channels ? `<viz:color r="${r}" g="${g}" b="${b}"/>` : "");
  };
}
