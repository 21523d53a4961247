// What every reader fills as it goes through a file.
import type { GlobalAttr } from "../../record/record.js";
import { GraphError } from "../../support/errors.js";
import { checkGraphSize, checkLimit, MAX_CELLS } from "../../support/limits.js";
import { show } from "../../support/messages.js";
import { malformed } from "../text/file-errors.js";
import { isObject } from "../text/json.js";

/** What a file calls a node. */
export type NodeKey = string | number;

export interface ReadSettings {
  /** Overrules what the file says. */
  readonly directed?: boolean;
  /** Whether the file carries the library's notes, and so needs no guesses. */
  readonly hasNotes: boolean;
}

export type GraphReader = (text: string, settings: ReadSettings) => GraphBuilder;

const MAX_COLUMNS = 10_000;

/** Columns that grow as attributes turn up. */
export class AttributeTable {
  readonly columns: Map<string, unknown[]> = new Map();
  length: number = 0;

  /** Adds rows, and gives the position of the first. */
  add(count: number = 1): number {
    this.length += count;
    this.#checkSize();
    return this.length - count;
  }

  get(row: number, name: string): unknown {
    return this.columns.get(name)?.[row];
  }

  set(row: number, name: string, value: unknown): void {
    if (value === undefined || value === null) return;
    let column = this.columns.get(name);
    if (column === undefined) {
      this.columns.set(name, (column = []));
      checkLimit(this.columns.size, MAX_COLUMNS, "attribute", "Leave some out of the file.");
      this.#checkSize();
    }
    column[row] = value;
  }

  /** Sets a value where there is none. */
  setIfMissing(row: number, name: string, value: unknown): void {
    if (this.get(row, name) === undefined) this.set(row, name, value);
  }

  /** Gives a value to every row that has none. */
  fillMissing(name: string, value: unknown): void {
    for (let row = 0; row < this.length; row++) this.setIfMissing(row, name, value);
  }

  #checkSize(): void {
    checkLimit(
      this.length * this.columns.size,
      2 * MAX_CELLS,
      "table cell",
      "Leave attributes out.",
    );
  }
}

export class GraphBuilder {
  readonly nodes: AttributeTable = new AttributeTable();
  readonly edges: AttributeTable = new AttributeTable();
  readonly keys: NodeKey[] = [];
  /** What the file calls each edge, in the formats that `toObject` makes. */
  readonly edgeKeys: unknown[] = [];
  /** The positions of the edges' ends. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  /** Whether each edge is an arc. */
  readonly isArc: boolean[] = [];
  /** What the file says of the whole graph, which goes to its cache. */
  readonly graphAttributes: Map<string, unknown> = new Map();
  /** Whether the graph is directed if it has no edge, and an edge if it does not say. */
  directed: boolean = true;
  name: string | undefined;
  globalAttrs: GlobalAttr[] | undefined;
  /** The library's notes, in a format that holds them as data. */
  notes: unknown;
  readonly #positions = new Map<string, number>();
  readonly #forwardReferences: [ends: number[], edge: number, key: NodeKey, line: () => number][] =
    [];

  /** The position of each node, by the text of its key. */
  get positions(): ReadonlyMap<string, number> {
    return this.#positions;
  }

  /** Whether the notes say that keys are IDs. */
  get hasOwnIds(): boolean {
    return isObject(this.notes) && this.notes.hasOwnIds === true;
  }

  /** Declares a node, and gives its position. */
  addNode(key: NodeKey, line: () => number): number {
    if (!this.#positions.has(String(key))) return this.nodeFor(key);
    throw malformed(line(), `two nodes have the ID ${show(key)}`, "Give each its own.");
  }

  /** The position of a node, which is added if it is new. */
  nodeFor(key: NodeKey): number {
    let position = this.#positions.get(String(key));
    if (position === undefined) {
      checkGraphSize(this.keys.length + 1, 0);
      this.#positions.set(String(key), (position = this.nodes.add()));
      this.keys.push(key);
    }
    return position;
  }

  /** Adds nodes that are known by their numbers, from 1. */
  addNumberedNodes(count: number, line: number): void {
    checkDeclared(count, 0, line);
    for (let node = this.nodes.add(count); node < this.nodes.length; node++) {
      this.keys.push(node + 1);
    }
  }

  /** Adds an edge between two positions, and gives its own. */
  addEdge(from: number, to: number, isArc: boolean = this.directed): number {
    checkGraphSize(0, this.from.length + 1);
    this.from.push(from);
    this.to.push(to);
    this.isArc.push(isArc);
    return this.edges.add();
  }

  /** Adds an edge between two nodes that the file declares, perhaps further down. */
  addEdgeByKeys(source: NodeKey, target: NodeKey, isArc: boolean, line: () => number): number {
    const from = this.#positions.get(String(source));
    const to = this.#positions.get(String(target));
    const edge = this.addEdge(from ?? -1, to ?? -1, isArc);
    if (from === undefined) this.#forwardReferences.push([this.from, edge, source, line]);
    if (to === undefined) this.#forwardReferences.push([this.to, edge, target, line]);
    return edge;
  }

  /** Finds the nodes that edges named before they were declared. */
  resolveReferences(): void {
    for (const [ends, edge, key, line] of this.#forwardReferences.splice(0)) {
      // A table with missing values has its integers written as 7.0.
      const whole = String(key).replace(/^(\d+)\.0+$/, "$1");
      ends[edge] = this.#positions.get(String(key)) ?? this.#positions.get(whole) ?? -1;
      if (ends[edge] < 0) throw undeclaredNode(key, this.#positions, line());
    }
  }

  /** Moves each node to the position that a permutation gives for it. */
  moveNodes(targets: readonly number[]): void {
    for (const values of [this.keys, ...this.nodes.columns.values()]) {
      const old = values.slice();
      targets.forEach((target, node) => (values[target] = old[node]));
    }
    for (const ends of [this.from, this.to]) ends.forEach((node, at) => (ends[at] = targets[node]));
  }

  /** Types the first nodes as actors, and the rest as events. */
  setModes(actorCount: number): void {
    this.keys.forEach((_, node) =>
      this.nodes.setIfMissing(node, "type", node < actorCount ? "actor" : "event"),
    );
  }
}

/** The error for an end that names no node. Spaces, case or accents are the usual cause. */
export function undeclaredNode(
  key: NodeKey,
  positions: ReadonlyMap<string, number>,
  line: number,
): GraphError {
  const loosely = (name: string): string => name.normalize().replace(/\s/g, "").toLowerCase();
  const wanted = loosely(String(key));
  const near = [...positions.keys()].find((name) => loosely(name) === wanted);
  const wayOut =
    near === undefined ? "Add the node." : `Spell it exactly as the node ${show(near)} is.`;
  return malformed(line, `an edge names the node ${show(key)}, which the file lacks`, wayOut);
}

/** Refuses the sizes that a file announces, before anything is made for them. */
export function checkDeclared(nodeCount: number, edgeCount: number, line: number): void {
  try {
    checkGraphSize(nodeCount, edgeCount);
  } catch (error) {
    (error as Error).message = `line ${line}: ${(error as Error).message}`;
    throw error;
  }
}

/** Adds the cell of a matrix as an edge. Read as undirected, two mirrored cells are one edge. */
export function cellAdder(
  graph: GraphBuilder,
  mergesMirrors: boolean,
): (row: number, column: number, weight: number | undefined) => number | undefined {
  const seen = new Set<string>();
  return (row, column, weight) => {
    if (mergesMirrors && row !== column) {
      if (seen.delete(`${column} ${row} ${weight}`)) return undefined;
      seen.add(`${row} ${column} ${weight}`);
    }
    const edge = graph.addEdge(row, column);
    graph.edges.set(edge, "weight", weight);
    return edge;
  };
}
