// The arcs of one node at a time, for searches that should cost only what they visit.
import type { RowSlots } from "../table/row-slots.js";
import type { Table } from "../table/table.js";
import { incidentEdges, otherEnd } from "./incidence.js";
import { cachedNetwork, networkOf } from "./network-cache.js";
import { type Adjacency, adjacencyOf, builtAdjacency, type Direction } from "./network.js";
import type { GraphRecord } from "./record.js";

/** The lengths of the edges: in table order, by slot and on demand, or all 1. */
export type EdgeLengths = Float64Array | LazyLengths | undefined;

export interface LazyLengths {
  readonly at: (slot: number) => number;
  /** All of them in table order, if that is quicker for a long search. */
  readonly all?: () => Float64Array | undefined;
}

export function lengthAt({ edges }: GraphRecord, lengths: EdgeLengths, slot: number): number {
  if (lengths instanceof Float64Array) return lengths[edges.rows.positionOf(slot)];
  return lengths ? lengths.at(slot) : 1;
}

/** Reading this share of the edges from the tables takes as long as indexing them all. */
const BREAK_EVEN_SHARE = 1 / 16;

/** How many more arcs the searches of one version may read from its tables. */
interface Allowance {
  readonly nodeRows: RowSlots;
  arcCount: number;
}

const allowances = new WeakMap<Table, Allowance>();
const searchedLineages = new WeakSet<object>();

/** The first search of all must index the graph in one way or another, so it has no allowance. */
function allowanceOf({ nodes, edges }: GraphRecord): Allowance {
  const known = allowances.get(edges);
  if (known?.nodeRows === nodes.rows) return known;
  const isFirst = !searchedLineages.has(edges.rows.lineage);
  const allowance = { nodeRows: nodes.rows, arcCount: isFirst ? 0 : BREAK_EVEN_SHARE * edges.size };
  searchedLineages.add(edges.rows.lineage);
  allowances.set(edges, allowance);
  return allowance;
}

/** Whether the searches of this version have come to use arrays of the whole graph. */
export function isIndexed(record: GraphRecord): boolean {
  return allowanceOf(record).arcCount <= 0;
}

const NO_ARCS = new Int32Array(0);

/**
 * Reads the arcs of nodes, with nodes and edges named by slot. Just after an edit they come from
 * the tables, whose indexes outlive edits. Once that has cost as much as compressed rows would, it
 * builds those. The arcs are in table order either way, so a search gives one answer.
 */
export class Arcs {
  /** The length of each arc that was read last. */
  lengths: Float64Array = new Float64Array(0);
  readonly slotCount: number;
  private readonly record: GraphRecord;
  private readonly direction: Direction;
  private readonly allowance: Allowance;
  private edgeLengths: EdgeLengths;
  private rows: Adjacency | undefined;
  /** The arcs that were read last stand in these two lists, from `first` on. */
  private heads: Int32Array = NO_ARCS;
  private edges: Int32Array = NO_ARCS;
  private first: number = 0;
  /** The slot of each position, where the lists hold positions that are not slots. */
  private nodeSlots: readonly number[] | undefined;
  private edgeSlots: readonly number[] | undefined;

  constructor(record: GraphRecord, direction: Direction, lengths: EdgeLengths) {
    const network = cachedNetwork(record);
    this.slotCount = record.nodes.rows.slotCount;
    this.record = record;
    this.direction = direction;
    this.allowance = allowanceOf(record);
    this.edgeLengths = lengths;
    this.rows = network && builtAdjacency(network, direction);
  }

  /** Gives the number of a node's arcs, and overwrites those of the node before. */
  read(node: number): number {
    if (this.allowance.arcCount <= 0) this.index();
    const count = this.rows ? this.readRow(node, this.rows) : this.readTables(node);
    this.allowance.arcCount -= count + 1;
    this.readLengths(count);
    return count;
  }

  /** The far end of one of the arcs that were read last. */
  head(arc: number): number {
    const head = this.heads[this.first + arc];
    return this.nodeSlots ? this.nodeSlots[head] : head;
  }

  edge(arc: number): number {
    const edge = this.edges[this.first + arc];
    return this.edgeSlots ? this.edgeSlots[edge] : edge;
  }

  lengthOf(edge: number): number {
    return lengthAt(this.record, this.edgeLengths, edge);
  }

  private index(): void {
    const { edgeLengths } = this;
    this.rows ??= adjacencyOf(networkOf(this.record), this.direction);
    if (!(edgeLengths instanceof Float64Array)) {
      this.edgeLengths = edgeLengths?.all?.() ?? edgeLengths;
    }
  }

  private readRow(node: number, { offsets, neighbors, edges }: Adjacency): number {
    if (this.heads !== neighbors) {
      this.heads = neighbors;
      this.edges = edges;
      this.nodeSlots = slotsIfGaps(this.record.nodes.rows);
      this.edgeSlots = slotsIfGaps(this.record.edges.rows);
    }
    const position = this.record.nodes.rows.positionOf(node);
    this.first = offsets[position];
    return offsets[position + 1] - this.first;
  }

  private readTables(node: number): number {
    const { record } = this;
    const id = record.nodes.rows.idAt(node);
    const slots = incidentEdges(record, id, this.direction);
    if (slots.length > this.heads.length) {
      this.heads = new Int32Array(2 * slots.length);
      this.edges = new Int32Array(2 * slots.length);
    }
    slots.forEach((slot, at) => {
      this.heads[at] = record.nodes.rows.slotOf(otherEnd(record, slot, id))!;
      this.edges[at] = slot;
    });
    return slots.length;
  }

  private readLengths(count: number): void {
    if (count > this.lengths.length) this.lengths = new Float64Array(2 * count).fill(1);
    const { edgeLengths, edges, first, lengths } = this;
    if (edgeLengths instanceof Float64Array && this.rows) {
      for (let arc = 0; arc < count; arc++) lengths[arc] = edgeLengths[edges[first + arc]];
    } else if (edgeLengths) {
      for (let arc = 0; arc < count; arc++) lengths[arc] = this.lengthOf(this.edge(arc));
    }
  }
}

function slotsIfGaps(rows: RowSlots): readonly number[] | undefined {
  return rows.hasGaps ? rows.slots() : undefined;
}
