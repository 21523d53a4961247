// What the readers of other programs' JSON share.
import { show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import {
  type AttributeTable,
  GraphBuilder,
  type NodeKey,
  undeclaredNode,
} from "../graphs/builder.js";
import { lineAt, malformed } from "../text/file-errors.js";
import { isObject, type JsonObject } from "../text/json.js";

/** `JSON.parse` keeps no places, so a fault is put on the line where its text last stands. */
export class JsonGraph {
  readonly graph: GraphBuilder = new GraphBuilder();
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  lineOf(value: unknown): () => number {
    return () => lineAt(this.#text, this.#text.lastIndexOf(JSON.stringify(value) ?? ""));
  }

  objects(list: unknown, name: string): JsonObject[] {
    if (list === undefined) return [];
    if (Array.isArray(list) && list.every(isObject)) return list;
    throw malformed(this.lineOf(name)(), `${name} must be a list of objects`);
  }

  /** The field of an item that names a node. */
  key(item: JsonObject, field: string): NodeKey {
    const key = keyOf(item[field]);
    if (key !== undefined) return key;
    throw malformed(this.lineOf(Object.values(item)[0])(), `a node or an edge has no ${field}`);
  }

  addNode(key: NodeKey): number {
    return this.graph.addNode(key, this.lineOf(key));
  }

  /** The position of the node that an end of an edge names. */
  positionOf(key: NodeKey, positions: Positions): number {
    const position = positions.get(String(key));
    if (position !== undefined) return position;
    throw undeclaredNode(key, positions, this.lineOf(key)());
  }

  /** NetworkX writes some of these as a list of pairs. */
  readGraphAttributes(given: unknown): void {
    const isPairs = Array.isArray(given) && given.every(Array.isArray);
    const all: unknown = isPairs ? Object.fromEntries(given as [string, unknown][]) : given;
    const { name, graphverbs, ...rest } = isObject(all) ? all : ({} as JsonObject);
    this.graph.name = typeof name === "string" ? name : undefined;
    this.graph.notes = graphverbs;
    for (const [key, value] of Object.entries(rest)) this.graph.graphAttributes.set(key, value);
  }

  /** Lists under other names than those that were read may be edges, which must not go missing. */
  checkOtherLists(parent: JsonObject, edgeLists: readonly string[]): void {
    const read = ["nodes", "graph", "data", "style", ...edgeLists];
    const hasEdgeList = edgeLists.some((name) => name in parent);
    for (const [name, value] of Object.entries(parent)) {
      const isTable = Array.isArray(value) && typeof value[0] === "object";
      if (!isTable || read.includes(name)) continue;
      const wayOut = 'If it holds the edges, call it "edges", and give each a source and a target.';
      const found = `the list ${show(name)} is not read`;
      if (!hasEdgeList) throw malformed(this.lineOf(name)(), found, wayOut);
      warn("dataLost", `${found}. ${wayOut}`);
    }
  }
}

/** The position of each node, by the text of a name that edges may use for it. */
export type Positions = ReadonlyMap<string, number>;

/** The positions by one field, if every node has it and no two have the same. */
export function positionsBy(nodes: readonly JsonObject[], field: string): Positions | undefined {
  const positions = new Map<string, number>();
  for (const node of nodes) {
    const key = keyOf(node[field]);
    if (key === undefined || positions.has(String(key))) return undefined;
    positions.set(String(key), positions.size);
  }
  return positions;
}

export function namesAll(
  positions: Positions | undefined,
  ends: readonly NodeKey[],
): positions is Positions {
  return positions !== undefined && ends.every((end) => positions.has(String(end)));
}

/** NetworkX's nodes may be tuples, which it writes as lists. */
export function keyOf(value: unknown): NodeKey | undefined {
  if (typeof value === "string" || typeof value === "number") return value;
  return Array.isArray(value) || typeof value === "boolean" ? tupleText(value) : undefined;
}

function tupleText(value: unknown): string {
  return Array.isArray(value) ? `(${value.map(tupleText).join(", ")})` : JSON.stringify(value);
}

export function setAll(
  table: AttributeTable,
  row: number,
  values: JsonObject,
  except: readonly string[] = [],
): void {
  for (const [name, value] of Object.entries(values)) {
    if (!except.includes(name)) table.set(row, name, value);
  }
}
