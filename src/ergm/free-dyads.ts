import { sum } from "../numeric/vectors.js";
import { mapList } from "../support/lists.js";
import type { Model } from "./model.js";
import { MutableGraph } from "./mutable-graph.js";
import { NO_TIES, sidesOf, type TieList } from "./sample-space.js";

/** The dyads that the constraints leave free to change, without any that are `excluded`. */
export class FreeDyads {
  readonly count: number;
  /** The nodes that may be tails, in table order. */
  readonly tails: Int32Array;
  private readonly isOrdered: boolean;
  private readonly blocks: Int32Array;
  private readonly headsByBlock: number[][] = [];
  private readonly fixed: MutableGraph | undefined;

  constructor(
    { space, constraints }: Pick<Model, "space" | "constraints">,
    excluded: TieList = NO_TIES,
  ) {
    const [tails, heads] = sidesOf(space);
    this.tails = tails;
    this.isOrdered = space.directed || space.modes !== undefined;
    this.blocks = constraints.blocks ?? new Int32Array(space.nodeCount);
    for (const head of heads) (this.headsByBlock[this.blocks[head]] ??= []).push(head);
    const { fixedDyads } = constraints;
    const from = Int32Array.from([...fixedDyads.from, ...excluded.from]);
    const to = Int32Array.from([...fixedDyads.to, ...excluded.to]);
    this.fixed = from.length > 0 ? new MutableGraph(space, { from, to }) : undefined;
    const pairCount = sum(
      mapList(tails, (tail) => this.candidatesOf(tail).length - (space.modes ? 0 : 1)),
    );
    const fixed = this.fixed?.toEdges() ?? NO_TIES;
    const fixedCount = fixed.from.filter(
      (tail, at) => this.blocks[tail] === this.blocks[fixed.to[at]],
    ).length;
    this.count = pairCount / (this.isOrdered ? 1 : 2) - fixedCount;
  }

  /** For two different nodes, of different modes where there are two. */
  has(tail: number, head: number): boolean {
    return this.blocks[tail] === this.blocks[head] && !this.fixed?.has(tail, head);
  }

  /**
   * Visits the free dyads of one tail, in table order. An undirected one has its earlier node
   * there.
   */
  forEachHead(tail: number, visit: (tail: number, head: number) => void): void {
    for (const head of this.candidatesOf(tail)) {
      if ((this.isOrdered ? head !== tail : head > tail) && !this.fixed?.has(tail, head)) {
        visit(tail, head);
      }
    }
  }

  private candidatesOf(tail: number): readonly number[] {
    return this.headsByBlock[this.blocks[tail]] ?? [];
  }
}

/** The dyads that count as observations. */
export function observedDyads(model: Model): FreeDyads {
  return new FreeDyads(model, model.missing);
}
