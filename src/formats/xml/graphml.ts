// GraphML, with the labels, places and colours that yEd keeps in its own elements.
import { warn } from "../../support/warnings.js";
import { type AttributeTable, GraphBuilder } from "../graphs/builder.js";
import { malformed } from "../text/file-errors.js";
import { type Converter, converterFor } from "./values.js";
import { readXml, type XmlListener } from "./xml-parser.js";
import { required, type XmlElement } from "./xml.js";

interface Key {
  /** None for yEd's keys, whose data is elements. */
  readonly name: string | undefined;
  readonly scope: string;
  readonly convert: Converter;
  fallback?: unknown;
}

interface Owner {
  readonly table: AttributeTable;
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
      owner?.table.setIfMissing(owner.row, "label", text.trim());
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
      if (scope === "node" || scope === "all") graph.nodes.fillMissing(name, fallback);
      if (scope === "edge" || scope === "all") graph.edges.fillMissing(name, fallback);
    }
    for (const [node, group] of this.#groups) {
      graph.nodes.setIfMissing(node, "parent", graph.keys[group]);
    }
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
      table.setIfMissing(row, "x", centre("x", "width"));
      // yEd's y runs downward.
      table.setIfMissing(row, "y", 0 - centre("y", "height"));
    } else if (name === "Fill") {
      table.setIfMissing(row, "fillcolor", attributes.color);
    } else if (name === "LineStyle") {
      table.setIfMissing(row, "color", attributes.color);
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
    else this.#graph.graphAttributes.set(name, value);
  }
}
