import { identity } from "../../numeric/partition.js";
import type { Random } from "../../support/random.js";

/** The nodes that are due a visit, each at most once. At first it holds all, in random order. */
export class NodeQueue {
  size: number;
  private readonly ring: Int32Array;
  private readonly isWaiting: Uint8Array;
  private head: number = 0;

  constructor(nodeCount: number, random: Random) {
    this.size = nodeCount;
    this.ring = random.shuffle(identity(nodeCount));
    this.isWaiting = new Uint8Array(nodeCount).fill(1);
  }

  push(node: number): void {
    if (this.isWaiting[node]) return;
    this.isWaiting[node] = 1;
    this.ring[(this.head + this.size++) % this.ring.length] = node;
  }

  pop(): number {
    const node = this.ring[this.head];
    this.head = (this.head + 1) % this.ring.length;
    this.size--;
    this.isWaiting[node] = 0;
    return node;
  }
}
