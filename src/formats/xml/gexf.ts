// Gephi's GEXF, versions 1.1 to 1.3. Of a value that changes over time, the last is kept.
import type { GraphRecord } from "../../record/record.js";
import { warn } from "../../support/warnings.js";
import { type Attributes, GraphBuilder, type ReadSettings } from "../graphs/builder.js";
import { endKeys, type Field, fieldsOf, nodeKeys, notesLine, notesOf } from "../graphs/notes.js";
import { malformed } from "../text/file-errors.js";
import {
  converterFor,
  readXml,
  required,
  XML_DECLARATION,
  type XmlElement,
  type XmlListener,
  xmlText,
  xmlType,
} from "./xml.js";

interface Column {
  readonly table: Attributes;
  readonly name: string;
  readonly convert: (text: string, line: number) => unknown;
  fallback?: unknown;
}

const toNumber = converterFor("double");

export function readGexf(text: string, { isOwn }: ReadSettings): GraphBuilder {
  const reader = new GexfReader(isOwn);
  readXml(text, "gexf", reader);
  return reader.finish();
}

class GexfReader implements XmlListener {
  readonly #graph = new GraphBuilder();
  readonly #columns = new Map<string, Column>();
  readonly #owners: { kind: string; table: Attributes; row: number }[] = [];
  readonly #isOwn: boolean;
  #lastColumn: Column | undefined;
  #hasGraph = false;
  #hasHistory = false;

  constructor(isOwn: boolean) {
    this.#isOwn = isOwn;
  }

  open(element: XmlElement): void {
    const { name, attributes } = element;
    if (name === "graph") {
      this.#hasGraph = true;
      this.#graph.directed = attributes.defaultedgetype === "directed";
    } else if (name === "attribute") {
      this.#declare(element);
    } else if (name === "node") {
      this.#openNode(element);
    } else if (name === "edge") {
      this.#openEdge(element);
    } else if (this.#owners.length === 0) {
      return;
    } else if (name === "attvalue") {
      this.#readValue(element);
    } else if (!this.#isOwn) {
      this.#readLook(element);
    }
  }

  close({ name, parent, text, line }: XmlElement): void {
    if (name === "node" || name === "edge") {
      this.#owners.pop();
    } else if (name === "default" && this.#lastColumn) {
      this.#lastColumn.fallback = this.#lastColumn.convert(text, line);
    } else if (parent?.name === "meta" && text.trim()) {
      this.#graph.facts.set(name, text.trim());
    }
  }

  finish(): GraphBuilder {
    if (!this.#hasGraph) throw malformed(1, "the file has no <graph>");
    for (const { table, name, fallback } of this.#columns.values()) {
      if (fallback !== undefined) table.fill(name, fallback);
    }
    const { edges } = this.#graph;
    if (!this.#isOwn && edges.columns.has("weight")) edges.fill("weight", 1);
    if (this.#hasHistory) {
      warn("dataLost", "the file changes over time: only its last values are kept.");
    }
    return this.#graph;
  }

  #declare(element: XmlElement): void {
    const { attributes, parent } = element;
    const [id, kind] = [required(element, "id"), parent?.attributes.class ?? "node"];
    const table = kind === "edge" ? this.#graph.edges : this.#graph.nodes;
    this.#lastColumn = {
      table,
      name: attributes.title ?? id,
      convert: converterFor(attributes.type),
    };
    this.#columns.set(`${kind} ${id}`, this.#lastColumn);
  }

  #openNode(element: XmlElement): void {
    const { nodes, keys } = this.#graph;
    const row = this.#graph.addNode(required(element, "id"), () => element.line);
    const outer = this.#owners.at(-1);
    nodes.set(row, "parent", element.attributes.pid ?? (outer && keys[outer.row]));
    this.#enter(element, nodes, row);
  }

  #openEdge(element: XmlElement): void {
    const { attributes, line } = element;
    const { edges, directed } = this.#graph;
    const isArc = attributes.type === undefined ? directed : attributes.type === "directed";
    const row = this.#graph.addEdgeByKeys(
      required(element, "source"),
      required(element, "target"),
      isArc,
      () => line,
    );
    if (!this.#isOwn) edges.set(row, "id_external", attributes.id);
    if (attributes.weight !== undefined) {
      edges.set(row, "weight", toNumber(attributes.weight, line));
    }
    edges.set(row, "rel", attributes.kind);
    this.#enter(element, edges, row);
  }

  #enter({ name, attributes }: XmlElement, table: Attributes, row: number): void {
    for (const own of ["label", "start", "end"]) table.set(row, own, attributes[own]);
    this.#owners.push({ kind: name, table, row });
  }

  #readValue(element: XmlElement): void {
    const { kind, table, row } = this.#owners.at(-1)!;
    const { attributes, line } = element;
    const id = attributes.for ?? required(element, "id");
    const column = this.#columns.get(`${kind} ${id}`);
    const value = required(element, "value");
    if (attributes.start ?? attributes.end ?? attributes.timestamp) this.#hasHistory = true;
    table.set(row, column?.name ?? id, column ? column.convert(value, line) : value);
  }

  #readLook({ name, attributes, line }: XmlElement): void {
    const { kind, table, row } = this.#owners.at(-1)!;
    const offerNumber = (column: string, text: string = ""): void =>
      table.offer(row, column, toNumber(text, line));
    if (name === "position") {
      for (const axis of ["x", "y"]) offerNumber(axis, attributes[axis]);
    } else if (name === "size" || name === "thickness") {
      offerNumber(name, attributes.value);
    } else if (name === "color") {
      table.offer(row, kind === "node" ? "fillcolor" : "color", hexColor(attributes));
    } else if (name === "spell") {
      this.#hasHistory = true;
    }
  }
}

function hexColor({ hex, r, g, b, a }: XmlElement["attributes"]): string {
  const byte = (value: number): string =>
    Math.min(255, Math.max(0, Math.round(value) || 0))
      .toString(16)
      .padStart(2, "0");
  const solid = hex ?? `#${[r, g, b].map(Number).map(byte).join("")}`;
  return Number(a ?? 1) < 1 ? solid + byte(255 * Number(a)) : solid;
}

const NAMESPACE = "http://www.gexf.net/1.2draft";

export function writeGexf(record: GraphRecord): string {
  const [nodeFields, edgeFields] = [fieldsOf(record.nodes), fieldsOf(record.edges)];
  const [nodes, edges] = [partsOf("node", nodeFields), partsOf("edge", edgeFields)];
  const keys = new Map([...nodeKeys(record.nodes)].map(([id, key]) => [id, xmlText(key)]));
  const edgeIds = record.edges.ids();
  const looks = looksOf(nodeFields);
  return [
    XML_DECLARATION,
    `<!-- ${notesLine(notesOf(record, nodeFields, edgeFields))} -->`,
    `<gexf xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz" version="1.2">`,
    `  <graph mode="static" defaultedgetype="${record.directed ? "directed" : "undirected"}">`,
    ...nodes.declarations,
    ...edges.declarations,
    "    <nodes>",
    ...[...keys.values()].map((key, row) => nodes.element(row, `id="${key}"`, looks(row))),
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
): { declarations: string[]; element: (row: number, naming: string, looks: string) => string } {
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
    element(row, naming, looks) {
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
      return `      <${kind} ${naming}${own.join("")}>${body}${looks}</${kind}>`;
    },
  };
}

/** A node's place and colour, once more in the form in which Gephi shows them. */
function looksOf(fields: readonly Field[]): (row: number) => string {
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
