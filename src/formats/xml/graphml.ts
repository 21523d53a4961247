// GraphML, with the labels, places and colours that yEd keeps in its own elements.
import type { GraphRecord } from "../../record/record.js";
import { warn } from "../../support/warnings.js";
import { type Attributes, GraphBuilder } from "../graphs/builder.js";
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

interface Key {
  /** None for yEd's keys, whose data is elements. */
  readonly name: string | undefined;
  readonly scope: string;
  readonly convert: (text: string, line: number) => unknown;
  fallback?: unknown;
}

interface Owner {
  readonly table: Attributes;
  readonly row: number;
}

export function readGraphml(text: string): GraphBuilder {
  const reader = new GraphmlReader();
  readXml(text, "graphml", reader);
  return reader.finish();
}

class GraphmlReader implements XmlListener {
  readonly #graph = new GraphBuilder();
  readonly #keys = new Map<string, Key>();
  /** The open nodes and edges: a node may hold a graph. */
  readonly #owners: Owner[] = [];
  readonly #edgeDefaults: boolean[] = [];
  /** The group that each node of a nested graph is in. */
  readonly #groups = new Map<number, number>();
  #lastKey: Key | undefined;
  #graphCount = 0;

  open(element: XmlElement): void {
    const { name, parent } = element;
    if (name === "key") this.#openKey(element);
    else if (name === "graph") this.#openGraph(element);
    else if (parent?.name !== "graph") this.#readGraphics(element);
    else if (name === "node") this.#openNode(element);
    else if (name === "edge") this.#openEdge(element);
    else if (name === "hyperedge") this.#openHyperedge(element);
  }

  close(element: XmlElement): void {
    const { name, parent, text, line } = element;
    const owner = this.#owners.at(-1);
    if (name === "data") {
      this.#closeData(element);
    } else if (name === "graph") {
      this.#edgeDefaults.pop();
    } else if (name === "default" && this.#lastKey) {
      this.#lastKey.fallback = this.#lastKey.convert(text, line);
    } else if (parent?.name === "graph" && ["node", "edge", "hyperedge"].includes(name)) {
      this.#owners.pop();
    } else if (name.endsWith("Label") && text.trim()) {
      owner?.table.offer(owner.row, "label", text.trim());
    }
  }

  finish(): GraphBuilder {
    const graph = this.#graph;
    if (this.#graphCount === 0) throw malformed(1, "the file has no <graph>");
    if (this.#graphCount > 1) {
      warn("guessed", `the file's ${this.#graphCount} graphs are read as one.`);
    }
    for (const { name, scope, fallback } of this.#keys.values()) {
      if (name === undefined || fallback === undefined) continue;
      if (scope === "node" || scope === "all") graph.nodes.fill(name, fallback);
      if (scope === "edge" || scope === "all") graph.edges.fill(name, fallback);
    }
    for (const [node, group] of this.#groups) graph.nodes.offer(node, "parent", graph.keys[group]);
    return graph;
  }

  #openKey(element: XmlElement): void {
    const { attributes } = element;
    const id = required(element, "id");
    const name = attributes["yfiles.type"] ? undefined : (attributes["attr.name"] ?? id);
    const scope = attributes.for ?? "all";
    this.#lastKey = { name, scope, convert: converterFor(attributes["attr.type"]) };
    // Cytoscape gives the keys of nodes and of edges the same IDs.
    this.#keys.set(`${scope} ${id}`, this.#lastKey).set(`any ${id}`, this.#lastKey);
  }

  #openGraph({ attributes }: XmlElement): void {
    const directed = attributes.edgedefault?.trim().toLowerCase() !== "undirected";
    if (this.#edgeDefaults.push(directed) > 1) return;
    this.#graphCount++;
    this.#graph.directed = directed;
  }

  #openNode(element: XmlElement): void {
    const row = this.#graph.addNode(required(element, "id"), () => element.line);
    const group = this.#owners.at(-1);
    if (group?.table === this.#graph.nodes) this.#groups.set(row, group.row);
    this.#owners.push({ table: this.#graph.nodes, row });
  }

  #openEdge(element: XmlElement): void {
    const { attributes, line } = element;
    const isArc =
      attributes.directed === undefined
        ? this.#edgeDefaults.at(-1)!
        : /true|1/i.test(attributes.directed);
    const { edges } = this.#graph;
    const row = this.#graph.addEdgeByKeys(
      required(element, "source"),
      required(element, "target"),
      isArc,
      () => line,
    );
    edges.set(row, "id_external", attributes.id);
    edges.set(row, "tailport", attributes.sourceport);
    edges.set(row, "headport", attributes.targetport);
    this.#owners.push({ table: edges, row });
  }

  /** A hyperedge becomes a node, with an edge to each of its ends. */
  #openHyperedge({ attributes, line }: XmlElement): void {
    const { nodes } = this.#graph;
    const row = this.#graph.addNode(attributes.id ?? `hyperedge ${nodes.length + 1}`, () => line);
    nodes.set(row, "type", "hyperedge");
    this.#owners.push({ table: nodes, row });
  }

  #readGraphics(element: XmlElement): void {
    const { name, attributes, parent, line } = element;
    if (this.#owners.length === 0) return;
    const { table, row } = this.#owners.at(-1)!;
    if (name === "endpoint" && parent?.name === "hyperedge") {
      this.#graph.addEdgeByKeys(
        this.#graph.keys[row],
        required(element, "node"),
        false,
        () => line,
      );
    } else if (name === "Geometry") {
      const centre = (start: string, size: string): number =>
        Number(attributes[start] ?? 0) + Number(attributes[size] ?? 0) / 2;
      table.offer(row, "x", centre("x", "width"));
      table.offer(row, "y", centre("y", "height"));
    } else if (name === "Fill") {
      table.offer(row, "fillcolor", attributes.color);
    } else if (name === "LineStyle") {
      table.offer(row, "color", attributes.color);
    }
  }

  #closeData(element: XmlElement): void {
    const id = required(element, "key");
    const scope = element.parent!.name;
    const key = this.#keys.get(`${scope} ${id}`) ?? this.#keys.get(`any ${id}`);
    const name = key ? key.name : id;
    if (name === undefined || (element.text === "" && key?.fallback !== undefined)) return;
    const value = key ? key.convert(element.text, element.line) : element.text;
    const owner = this.#owners.at(-1);
    if (scope !== "graph" && scope !== "port") owner?.table.set(owner.row, name, value);
    else if (owner || value === "") return;
    else if (name === "name") this.#graph.name = element.text.trim();
    else this.#graph.facts.set(name, value);
  }
}

export function writeGraphml(record: GraphRecord): string {
  const [nodeFields, edgeFields] = [fieldsOf(record.nodes), fieldsOf(record.edges)];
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
