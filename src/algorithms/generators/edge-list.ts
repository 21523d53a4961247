import { type PlainTable, plainTable } from "../../table/plain-table.js";

/** Collects edges between node positions, where their number is not known beforehand. */
export class EdgeList {
  readonly from: number[] = [];
  readonly to: number[] = [];

  add(from: number, to: number): void {
    this.from.push(from);
    this.to.push(to);
  }

  /** The edge table of a new graph, whose node IDs count from 1. */
  toRows(attributes: Record<string, ArrayLike<unknown>> = {}): PlainTable {
    const idAt = (position: number): number => position + 1;
    return plainTable({ from: this.from.map(idAt), to: this.to.map(idAt), ...attributes });
  }
}
