import { type Partition, partitionOf } from "../../numeric/partition.js";

/** Union-find, by size and with path halving (Tarjan and van Leeuwen 1984). */
export class DisjointSets {
  /** A member's parent, or minus the size of the set at its root. */
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).fill(-1);
  }

  /** The member that stands for a member's set. */
  find(member: number): number {
    const { parents } = this;
    for (let parent = parents[member]; parent >= 0; parent = parents[member]) {
      if (parents[parent] < 0) return parent;
      member = parents[member] = parents[parent];
    }
    return member;
  }

  /** Joins the sets of two members, and tells whether they were apart. */
  join(first: number, second: number): boolean {
    const { parents } = this;
    const a = this.find(first);
    const b = this.find(second);
    if (a === b) return false;
    const larger = parents[a] <= parents[b] ? a : b;
    const smaller = a + b - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }

  sizeOf(member: number): number {
    return -this.parents[this.find(member)];
  }

  toPartition(): Partition {
    const roots = new Int32Array(this.parents.length);
    for (let member = 0; member < roots.length; member++) roots[member] = this.find(member);
    return partitionOf(roots);
  }
}
