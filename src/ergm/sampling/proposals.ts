import type { Random } from "../../support/random.js";
import type { Model } from "../model.js";
import { Ties } from "../mutable-graph.js";
import { countDyads, sidesOf, type TieList } from "../sample-space.js";
import type { Walk } from "./chain-state.js";

/** How a chain picks the dyad to toggle. */
export type Proposal = "TNT" | "random" | "triadic";

/** The dyads that a chain may toggle. */
export type Scope = "all" | "missing" | "observed";

/**
 * Proposes moves. Each kind of move is reversible by itself, so that any mix of them leaves the
 * model's distribution as it is.
 */
export class Proposer {
  /** Tries one move. */
  readonly step: () => void;
  private readonly walk: Walk;
  private readonly ties: Ties;
  private readonly random: Random;
  private readonly firstSide: Int32Array;
  private readonly secondSide: Int32Array;
  private readonly modes: Uint8Array | undefined;
  private readonly dyadCount: number;
  private readonly missing: TieList;
  private readonly frozen: Ties | undefined;

  constructor(model: Model, walk: Walk, random: Random, proposal: Proposal, scope: Scope) {
    const { space, missing } = model;
    this.walk = walk;
    this.ties = walk.ties;
    this.random = random;
    [this.firstSide, this.secondSide] = sidesOf(space);
    this.modes = space.modes;
    this.dyadCount = countDyads(space);
    this.missing = missing;
    this.frozen =
      scope === "observed" && missing.from.length ? new Ties(space, missing) : undefined;
    this.step = this.choose(model, proposal, scope);
  }

  private choose({ constraints }: Model, proposal: Proposal, scope: Scope): () => void {
    if ((scope === "missing" ? this.missing.from.length : this.dyadCount) === 0) return () => {};
    if (scope === "missing") return () => this.toggleMissing();
    if (constraints.degrees) return () => this.keepDegrees();
    if (constraints.edges) return () => this.moveEdge();
    if (proposal === "random") return () => this.toggleAny();
    if (proposal === "TNT" || this.modes) return () => this.tieOrNoTie();
    return () => ((this.random.bits() & 3) === 0 ? this.toggleShortcut() : this.tieOrNoTie());
  }

  private below(bound: number): number {
    return (((this.random.bits() >>> 0) / 2 ** 32) * bound) | 0;
  }

  private anyTail(): number {
    return this.firstSide[this.below(this.firstSide.length)];
  }

  private anyHead(tail: number): number {
    if (this.modes) return this.secondSide[this.below(this.secondSide.length)];
    const head = this.below(this.ties.nodeCount - 1);
    return head < tail ? head : head + 1;
  }

  /** A chain that accepted every toggle would keep the parity of its edge count between draws. */
  private rests(): boolean {
    return (this.random.bits() & 15) === 0;
  }

  /** Tries a toggle. The walk holds the odds for adding the edge. */
  private toggle(tail: number, head: number, isTied: boolean): void {
    const { walk } = this;
    if (this.frozen?.has(tail, head)) return;
    if (!isTied) return walk.decideWith(tail, head);
    walk.odds = 1 / walk.odds;
    walk.decideWithout(tail, head);
  }

  private toggleEvenly(tail: number, head: number): void {
    this.walk.odds = 1;
    if (!this.rests()) this.toggle(tail, head, this.ties.has(tail, head));
  }

  private toggleAny(): void {
    const tail = this.anyTail();
    this.toggleEvenly(tail, this.anyHead(tail));
  }

  private toggleMissing(): void {
    const at = this.below(this.missing.from.length);
    this.toggleEvenly(this.missing.from[at], this.missing.to[at]);
  }

  /** An edge half the time, and any dyad otherwise (Morris, Handcock and Hunter 2008). */
  private tieOrNoTie(): void {
    const { ties } = this;
    const picksEdge = this.random.bits() < 0;
    if (picksEdge && ties.count === 0) return;
    const edge = picksEdge ? this.below(ties.count) : 0;
    const tail = picksEdge ? ties.tails[edge] : this.anyTail();
    const head = picksEdge ? ties.heads[edge] : this.anyHead(tail);
    const isTied = picksEdge || ties.has(tail, head);
    this.walk.odds = 1 + this.dyadCount / (isTied ? ties.count : ties.count + 1);
    this.toggle(tail, head, isTied);
  }

  /**
   * Toggles the dyad between the ends of a two-path, which a sparse graph's other proposals hardly
   * ever hit. The toggle leaves those two-paths alone, so only the number of edges enters the odds.
   */
  private toggleShortcut(): void {
    const { ties } = this;
    if (ties.count === 0) return;
    const edge = this.below(ties.count);
    const tail = ties.directed || this.random.bits() < 0 ? ties.tails[edge] : ties.heads[edge];
    const head = this.anyNeighbor(ties.tails[edge] + ties.heads[edge] - tail);
    if (head < 0 || head === tail) return;
    const isTied = ties.has(tail, head);
    const others = isTied ? ties.count - 1 : ties.count;
    this.walk.odds = others / (others + 1);
    this.toggle(tail, head, isTied);
  }

  private anyNeighbor(node: number): number {
    const { starts, sizes, neighbors } = this.ties;
    return sizes[node] === 0 ? -1 : neighbors[starts[node] + this.below(sizes[node])];
  }

  private moveEdge(): void {
    const { ties, walk } = this;
    const tail = this.anyTail();
    const head = this.anyHead(tail);
    if (ties.count === 0 || ties.has(tail, head)) return;
    const edge = this.below(ties.count);
    walk.odds = 1;
    walk.cut(ties.tails[edge], ties.heads[edge]);
    walk.decideWith(tail, head);
  }

  /** Swaps alone cannot reach every directed graph (Rao, Jana and Bandyopadhyay 1996). */
  private keepDegrees(): void {
    if (this.ties.count < 2) return;
    this.walk.odds = 1;
    if (this.ties.directed && (this.random.bits() & 7) === 0) this.reverseTriangle();
    else this.swapHeads();
  }

  private swapHeads(): void {
    const { ties, walk, modes } = this;
    const one = this.below(ties.count);
    const other = this.below(ties.count);
    const tail = ties.tails[one];
    const head = ties.heads[one];
    const isTurned = modes
      ? modes[ties.tails[other]] !== modes[tail]
      : !ties.directed && this.random.bits() < 0;
    const otherTail = isTurned ? ties.heads[other] : ties.tails[other];
    const otherHead = isTurned ? ties.tails[other] : ties.heads[other];
    if (tail === otherHead || otherTail === head) return;
    if (ties.has(tail, otherHead) || ties.has(otherTail, head)) return;
    walk.cut(tail, head);
    walk.cut(otherTail, otherHead);
    walk.join(tail, otherHead);
    walk.decideWith(otherTail, head);
  }

  /** Either way round, the same three out-degrees set the chance of picking the triangle. */
  private reverseTriangle(): void {
    const { ties, walk } = this;
    const edge = this.below(ties.count);
    const first = ties.tails[edge];
    const second = ties.heads[edge];
    const third = this.anyNeighbor(second);
    if (third < 0 || third === first || !ties.has(third, first)) return;
    if (ties.has(second, first) || ties.has(third, second) || ties.has(first, third)) return;
    walk.cut(first, second);
    walk.cut(second, third);
    walk.cut(third, first);
    walk.join(second, first);
    walk.join(third, second);
    walk.decideWith(first, third);
  }
}
