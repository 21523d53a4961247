import type { Random } from "../../support/random.js";
import type { Model } from "../model.js";
import { MutableGraph } from "../mutable-graph.js";
import { countDyads, sidesOf, type TieList } from "../sample-space.js";
import type { ChainState } from "./chain-state.js";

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
  private readonly state: ChainState;
  private readonly graph: MutableGraph;
  private readonly random: Random;
  private readonly firstSide: Int32Array;
  private readonly secondSide: Int32Array;
  private readonly modes: Uint8Array | undefined;
  private readonly dyadCount: number;
  private readonly missing: TieList;
  private readonly fixedDyads: MutableGraph | undefined;

  constructor(model: Model, state: ChainState, random: Random, proposal: Proposal, scope: Scope) {
    const { space, missing } = model;
    this.state = state;
    this.graph = state.graph;
    this.random = random;
    [this.firstSide, this.secondSide] = sidesOf(space);
    this.modes = space.modes;
    this.dyadCount = countDyads(space);
    this.missing = missing;
    this.fixedDyads =
      scope === "observed" && missing.from.length ? new MutableGraph(space, missing) : undefined;
    this.step = this.choose(model, proposal, scope);
  }

  private choose({ constraints }: Model, proposal: Proposal, scope: Scope): () => void {
    const freeDyads = scope === "missing" ? this.missing.from.length : this.dyadCount;
    if (freeDyads === 0) return () => {};
    if (scope === "missing") return () => this.toggleMissing();
    if (constraints.degrees) return () => this.keepDegrees();
    if (constraints.edges) return () => this.moveEdge();
    if (proposal === "random") return () => this.toggleRandomDyad();
    if (proposal === "TNT" || this.modes) return () => this.tieNoTie();
    return () => ((this.random.bits() & 3) === 0 ? this.toggleTwoPathEnds() : this.tieNoTie());
  }

  private randomBelow(bound: number): number {
    return (((this.random.bits() >>> 0) / 2 ** 32) * bound) | 0;
  }

  private randomTail(): number {
    return this.firstSide[this.randomBelow(this.firstSide.length)];
  }

  private randomHead(tail: number): number {
    if (this.modes) return this.secondSide[this.randomBelow(this.secondSide.length)];
    const head = this.randomBelow(this.graph.nodeCount - 1);
    return head < tail ? head : head + 1;
  }

  /** A chain that accepted every toggle would keep the parity of its edge count between draws. */
  private staysPut(): boolean {
    return (this.random.bits() & 15) === 0;
  }

  /** Tries a toggle. The state holds the Hastings ratio for adding the edge. */
  private toggle(tail: number, head: number, isTied: boolean): void {
    const { state } = this;
    if (this.fixedDyads?.has(tail, head)) return;
    if (!isTied) return state.tryAdding(tail, head);
    state.hastingsRatio = 1 / state.hastingsRatio;
    state.tryRemoving(tail, head);
  }

  private toggleSymmetrically(tail: number, head: number): void {
    this.state.hastingsRatio = 1;
    if (!this.staysPut()) this.toggle(tail, head, this.graph.has(tail, head));
  }

  private toggleRandomDyad(): void {
    const tail = this.randomTail();
    this.toggleSymmetrically(tail, this.randomHead(tail));
  }

  private toggleMissing(): void {
    const at = this.randomBelow(this.missing.from.length);
    this.toggleSymmetrically(this.missing.from[at], this.missing.to[at]);
  }

  /** An edge half the time, and any dyad otherwise (Morris, Handcock and Hunter 2008). */
  private tieNoTie(): void {
    const { graph } = this;
    const picksEdge = this.random.bits() < 0;
    if (picksEdge && graph.count === 0) return;
    const edge = picksEdge ? this.randomBelow(graph.count) : 0;
    const tail = picksEdge ? graph.tails[edge] : this.randomTail();
    const head = picksEdge ? graph.heads[edge] : this.randomHead(tail);
    const isTied = picksEdge || graph.has(tail, head);
    this.state.hastingsRatio = 1 + this.dyadCount / (isTied ? graph.count : graph.count + 1);
    this.toggle(tail, head, isTied);
  }

  /**
   * Toggles the dyad between the ends of a two-path, which a sparse graph's other proposals hardly
   * ever hit. The toggle leaves those two-paths alone, so only the number of edges enters the
   * Hastings ratio.
   */
  private toggleTwoPathEnds(): void {
    const { graph } = this;
    if (graph.count === 0) return;
    const edge = this.randomBelow(graph.count);
    const tail = graph.directed || this.random.bits() < 0 ? graph.tails[edge] : graph.heads[edge];
    const middle = graph.tails[edge] + graph.heads[edge] - tail;
    const head = this.randomNeighbor(middle);
    if (head < 0 || head === tail) return;
    const isTied = graph.has(tail, head);
    const others = isTied ? graph.count - 1 : graph.count;
    this.state.hastingsRatio = others / (others + 1);
    this.toggle(tail, head, isTied);
  }

  private randomNeighbor(node: number): number {
    const { starts, sizes, neighbors } = this.graph;
    return sizes[node] === 0 ? -1 : neighbors[starts[node] + this.randomBelow(sizes[node])];
  }

  private moveEdge(): void {
    const { graph, state } = this;
    const tail = this.randomTail();
    const head = this.randomHead(tail);
    if (graph.count === 0 || graph.has(tail, head)) return;
    const edge = this.randomBelow(graph.count);
    state.hastingsRatio = 1;
    state.removeEdge(graph.tails[edge], graph.heads[edge]);
    state.tryAdding(tail, head);
  }

  /** Swaps alone cannot reach every directed graph (Rao, Jana and Bandyopadhyay 1996). */
  private keepDegrees(): void {
    if (this.graph.count < 2) return;
    this.state.hastingsRatio = 1;
    if (this.graph.directed && (this.random.bits() & 7) === 0) this.reverseTriangle();
    else this.swapHeads();
  }

  private swapHeads(): void {
    const { graph, state, modes } = this;
    const one = this.randomBelow(graph.count);
    const other = this.randomBelow(graph.count);
    const tail = graph.tails[one];
    const head = graph.heads[one];
    const isTurned = modes
      ? modes[graph.tails[other]] !== modes[tail]
      : !graph.directed && this.random.bits() < 0;
    const otherTail = isTurned ? graph.heads[other] : graph.tails[other];
    const otherHead = isTurned ? graph.tails[other] : graph.heads[other];
    if (tail === otherHead || otherTail === head) return;
    if (graph.has(tail, otherHead) || graph.has(otherTail, head)) return;
    state.removeEdge(tail, head);
    state.removeEdge(otherTail, otherHead);
    state.addEdge(tail, otherHead);
    state.tryAdding(otherTail, head);
  }

  /** Either way round, the same three out-degrees set the chance of picking the triangle. */
  private reverseTriangle(): void {
    const { graph, state } = this;
    const edge = this.randomBelow(graph.count);
    const first = graph.tails[edge];
    const second = graph.heads[edge];
    const third = this.randomNeighbor(second);
    if (third < 0 || third === first || !graph.has(third, first)) return;
    if (graph.has(second, first) || graph.has(third, second) || graph.has(first, third)) return;
    state.removeEdge(first, second);
    state.removeEdge(second, third);
    state.removeEdge(third, first);
    state.addEdge(second, first);
    state.addEdge(third, second);
    state.tryAdding(first, third);
  }
}
