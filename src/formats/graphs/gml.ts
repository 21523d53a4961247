// Himsolt's Graph Modelling Language: nested lists of keys and values.
import { show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { type Row, setField } from "../../table/values.js";
import { decodeEntities } from "../text/entities.js";
import { checkNesting, lineAt, malformed } from "../text/file-errors.js";
import { isObject } from "../text/json.js";
import { numberOrCode, numberOrName } from "../text/numbers.js";
import { type AttributeTable, GraphBuilder, type NodeKey, type ReadSettings } from "./builder.js";

type Line = () => number;

const NAMING_KEYS = new Set(["id", "source", "target", "label", "name"]);
/** NetworkX writes this before the item of a list of one, and `"[]"` for a list of none. */
const LIST_START = "_networkx_list_start";

function oneOrList(values: unknown[]): unknown {
  if (values.length === 1) return values[0];
  return values[0] === LIST_START ? values.slice(1) : values;
}

class GmlScanner {
  readonly #text: string;
  readonly #token = /\s*(?:#[^\n]*|("[^"]*"?|[[\]]|[^\s"[\]]+)|$)/y;

  constructor(text: string) {
    this.#text = text;
  }

  /** The line of the last token, worked out only if it is asked for. */
  line(): Line {
    const offset = this.#token.lastIndex;
    return () => lineAt(this.#text, Math.max(0, offset - 1));
  }

  next(): string | undefined {
    while (this.#token.lastIndex < this.#text.length) {
      const token = this.#token.exec(this.#text)![1];
      if (token !== undefined) return token;
    }
    return undefined;
  }

  /**
   * The keys of a list whose `[` has been read, or at depth 0 of the file. Read each one's value.
   */
  *keys(depth: number): Generator<string> {
    checkNesting(depth, this.line());
    for (let key = this.next(); key !== (depth === 0 ? undefined : "]"); key = this.next()) {
      if (key === undefined) {
        throw malformed(this.line()(), "the file ends inside a list", "Add the missing ].");
      }
      if (/^["[\]\d-]/.test(key)) {
        throw malformed(this.line()(), `${show(key)} stands where a key should`);
      }
      yield key;
    }
  }

  openList(key: string): void {
    if (this.next() !== "[") throw malformed(this.line()(), `${key} must be followed by [`);
  }

  /** A list is an object, in which a key that repeats has a list of values. */
  list(depth: number): Map<string, unknown> {
    const values = new Map<string, unknown[]>();
    for (const key of this.keys(depth)) {
      if (!values.has(key)) values.set(key, []);
      values.get(key)!.push(this.value(key, depth));
    }
    return new Map([...values].map(([key, all]) => [key, oneOrList(all)]));
  }

  value(key: string, depth: number): unknown {
    const start = this.line();
    const token = this.next();
    if (token === undefined || token === "]") throw malformed(start(), "a key has no value");
    if (token === "[") {
      const object: Row = {};
      for (const [name, value] of this.list(depth + 1)) setField(object, name, value);
      return object;
    }
    if (token[0] !== '"') return NAMING_KEYS.has(key) ? numberOrName(token) : numberOrCode(token);
    if (token.length > 1 && token.endsWith('"')) return decodeEntities(token.slice(1, -1));
    throw malformed(start(), "a string is never closed", 'Add the missing ".');
  }
}

export function readGml(text: string, { hasNotes }: ReadSettings): GraphBuilder {
  const scanner = new GmlScanner(text);
  let graph: GraphBuilder | undefined;
  let creator: unknown;
  for (const key of scanner.keys(0)) {
    if (key.toLowerCase() === "graph" && !graph) {
      graph = readGraphList(scanner, hasNotes);
      continue;
    }
    const value = scanner.value(key, 0);
    if (key === "Creator") creator = value;
    if (key === "graph" && isObject(value)) {
      warn("dataLost", "only the file's first graph is read.");
    }
  }
  if (!graph) throw malformed(1, "the file has no graph [ … ]", "Check fileType.");
  const isUpward = [creator, graph.graphAttributes.get("Creator")].includes("Gephi");
  readGraphics(graph.nodes, "fillcolor", isUpward);
  readGraphics(graph.edges, "color", isUpward);
  for (const table of [graph.nodes, graph.edges]) readEmptyLists(table);
  return graph;
}

function readGraphList(scanner: GmlScanner, hasNotes: boolean): GraphBuilder {
  const graph = new GraphBuilder();
  scanner.openList("graph");
  for (const key of scanner.keys(1)) {
    const kind = key.toLowerCase();
    if (kind !== "node" && kind !== "edge") {
      graph.graphAttributes.set(key, scanner.value(key, 1));
      continue;
    }
    const line = scanner.line();
    scanner.openList(key);
    const fields = scanner.list(2);
    const take = (name: string): NodeKey => takeKey(fields, kind, name, line);
    if (kind === "node") {
      addFields(graph.nodes, graph.addNode(take("id"), line), fields);
    } else {
      addFields(
        graph.edges,
        graph.addEdgeByKeys(take("source"), take("target"), true, line),
        fields,
      );
    }
  }
  const { graphAttributes: facts } = graph;
  graph.directed = /^(?:1|true)$/i.test(String(facts.get("directed")));
  graph.isArc.fill(graph.directed);
  const name = facts.get("name") ?? facts.get("label");
  graph.name = typeof name === "string" && !hasNotes ? name : undefined;
  for (const used of ["directed", "multigraph", "name", "label"]) facts.delete(used);
  return graph;
}

function takeKey(fields: Map<string, unknown>, kind: string, name: string, line: Line): NodeKey {
  const key = fields.get(name);
  fields.delete(name);
  if (typeof key === "string" || typeof key === "number") return key;
  throw malformed(line(), `a ${kind} needs one ${name}`);
}

function addFields(table: AttributeTable, row: number, fields: Map<string, unknown>): void {
  for (const [key, value] of fields) table.set(row, key === "id" ? "id_external" : key, value);
  const caption = fields.get("LabelGraphics");
  if (isObject(caption)) table.setIfMissing(row, "label", caption.text);
}

/** The y of yEd and Cytoscape runs downward, and that of Gephi upward. */
function readGraphics(table: AttributeTable, colorName: string, isUpward: boolean): void {
  table.columns.get("graphics")?.forEach((graphics, row) => {
    if (!isObject(graphics)) return;
    const { x, y, fill } = graphics;
    table.setIfMissing(row, "x", x);
    table.setIfMissing(row, "y", typeof y === "number" && !isUpward ? 0 - y : y);
    table.setIfMissing(row, colorName, fill);
  });
}

function readEmptyLists({ columns }: AttributeTable): void {
  for (const values of columns.values()) {
    if (!values.some(Array.isArray)) continue;
    values.forEach((value, row) => (value === "[]" || value === "()") && (values[row] = []));
  }
}
