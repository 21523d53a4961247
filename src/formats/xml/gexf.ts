// Gephi's GEXF, versions 1.1 to 1.3. Of a value that changes over time, the latest is kept.
import { clamp } from "../../numeric/vectors.js";
import { listed } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { type AttributeTable, GraphBuilder, type ReadSettings } from "../graphs/builder.js";
import { malformed } from "../text/file-errors.js";
import { isEarlier, listedSpells, type Spell, spellOf } from "./gexf-time.js";
import { type Converter, converterFor } from "./values.js";
import { readXml, type XmlListener } from "./xml-parser.js";
import { required, type XmlElement } from "./xml.js";

interface Column {
  readonly table: AttributeTable;
  readonly name: string;
  readonly convert: Converter;
  fallback?: unknown;
}

/** An open node or edge. */
interface Owner {
  readonly kind: string;
  readonly table: AttributeTable;
  readonly row: number;
  readonly spells: Spell[];
  /** When each of its values holds, for those that say. */
  readonly valueSpells: Map<string, Spell>;
}

const toNumber = converterFor("double");

export function readGexf(text: string, { hasNotes }: ReadSettings): GraphBuilder {
  const reader = new GexfReader(hasNotes);
  readXml(text, "gexf", reader);
  return reader.finish();
}

class GexfReader implements XmlListener {
  readonly #graph = new GraphBuilder();
  readonly #columns = new Map<string, Column>();
  readonly #owners: Owner[] = [];
  readonly #dynamicNames = new Set<string>();
  readonly #hasNotes: boolean;
  #lastColumn: Column | undefined;
  #hasGraph = false;

  constructor(hasNotes: boolean) {
    this.#hasNotes = hasNotes;
  }

  open(element: XmlElement): void {
    const { name, attributes } = element;
    if (name === "graph") {
      this.#hasGraph = true;
      this.#graph.name = attributes.name;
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
    } else if (name === "spell" || name === "slice") {
      this.#owners.at(-1)!.spells.push(spellOf(element) ?? {});
    } else if (name === "parent") {
      this.#addParent(required(element, "for"));
    } else if (!this.#hasNotes) {
      this.#readViz(element);
    }
  }

  close({ name, parent, text, line }: XmlElement): void {
    if (name === "node" || name === "edge") {
      this.#closeOwner(this.#owners.pop()!);
    } else if (name === "default" && this.#lastColumn) {
      this.#lastColumn.fallback = this.#lastColumn.convert(text, line);
    } else if (parent?.name === "meta" && text.trim()) {
      this.#graph.graphAttributes.set(name, text.trim());
    }
  }

  finish(): GraphBuilder {
    if (!this.#hasGraph) throw malformed(1, "the file has no <graph>");
    for (const { table, name, fallback } of this.#columns.values()) {
      if (fallback !== undefined) table.fillMissing(name, fallback);
    }
    const { edges } = this.#graph;
    if (!this.#hasNotes && edges.columns.has("weight")) edges.fillMissing("weight", 1);
    if (this.#dynamicNames.size > 0) {
      const names = listed([...this.#dynamicNames]);
      warn("dataLost", `the file changes over time: of ${names} only the latest values are kept.`);
    }
    return this.#graph;
  }

  #declare(element: XmlElement): void {
    const { attributes, parent } = element;
    const id = required(element, "id");
    const kind = parent?.attributes.class ?? "node";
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
    if (!this.#hasNotes) edges.set(row, "id_external", attributes.id);
    if (attributes.weight !== undefined) {
      edges.set(row, "weight", toNumber(attributes.weight, line));
    }
    edges.set(row, "rel", attributes.kind);
    this.#enter(element, edges, row);
  }

  #enter(element: XmlElement, table: AttributeTable, row: number): void {
    const spell = spellOf(element);
    table.set(row, "label", element.attributes.label);
    table.set(row, "start", spell?.start);
    table.set(row, "end", spell?.end);
    const spells = listedSpells(element);
    this.#owners.push({ kind: element.name, table, row, spells, valueSpells: new Map() });
  }

  #closeOwner({ table, row, spells }: Owner): void {
    if (spells.length > 0) table.set(row, "spells", spells);
  }

  #addParent(key: string): void {
    const { table, row } = this.#owners.at(-1)!;
    table.set(row, "parents", [...((table.get(row, "parents") ?? []) as string[]), key]);
  }

  #readValue(element: XmlElement): void {
    const { kind, table, row, valueSpells } = this.#owners.at(-1)!;
    const id = element.attributes.for ?? required(element, "id");
    const column = this.#columns.get(`${kind} ${id}`);
    const name = column?.name ?? id;
    const value = required(element, "value");
    const spell = spellOf(element);
    if (spell) {
      const latest = valueSpells.get(name);
      this.#dynamicNames.add(name);
      if (latest && isEarlier(spell, latest)) return;
      valueSpells.set(name, spell);
    }
    table.set(row, name, column ? column.convert(value, element.line) : value);
  }

  #readViz({ name, attributes, line }: XmlElement): void {
    const { kind, table, row } = this.#owners.at(-1)!;
    const offerNumber = (column: string, text: string = ""): void =>
      table.setIfMissing(row, column, toNumber(text, line));
    if (name === "position") {
      for (const axis of ["x", "y"]) offerNumber(axis, attributes[axis]);
    } else if (name === "size" || name === "thickness") {
      offerNumber(name, attributes.value);
    } else if (name === "color") {
      table.setIfMissing(row, kind === "node" ? "fillcolor" : "color", hexColor(attributes));
    }
  }
}

function hexColor({ hex, r, g, b, a }: XmlElement["attributes"]): string {
  const byte = (value: number): string =>
    clamp(Math.round(value) || 0, 0, 255)
      .toString(16)
      .padStart(2, "0");
  const solid = hex ?? `#${[r, g, b].map(Number).map(byte).join("")}`;
  return Number(a ?? 1) < 1 ? solid + byte(255 * Number(a)) : solid;
}
