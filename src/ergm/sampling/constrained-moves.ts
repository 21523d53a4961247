// The moves that keep the number of edges, or every degree.

import { Random } from "../../support/random.js";
import { FreeDyads } from "../free-dyads.js";
import { MutableGraph } from "../mutable-graph.js";
import { ChainState } from "./chain-state.js";
import type { Proposer, ProposerParts } from "./proposals.js";

/** Moves an edge to another dyad. */
export function edgeMoves({
  model: { strata },
  state,
  random,
  free,
  picker,
}: ProposerParts): Proposer {
  const { graph } = state;
  const probabilityOf = (tail: number, head: number): number =>
    picker.probabilities[strata.of(tail, head)];
  return {
    step() {
      if (graph.count === 0 || !picker.pick(random)) return;
      const { tail, head } = picker;
      const edge = random.below(graph.count);
      const oldTail = graph.tails[edge];
      const oldHead = graph.heads[edge];
      if (graph.has(tail, head) || !free.has(tail, head) || !free.has(oldTail, oldHead)) return;
      state.hastingsRatio = probabilityOf(oldTail, oldHead) / probabilityOf(tail, head);
      state.removeEdge(oldTail, oldHead);
      state.tryAdding(tail, head);
    },
  };
}

export class DegreePreservingMoves implements Proposer {
  private readonly state: ChainState;
  private readonly graph: MutableGraph;
  private readonly random: Random;
  private readonly free: FreeDyads;
  private readonly modes: Uint8Array | undefined;

  constructor({ model, state, random, free }: ProposerParts) {
    this.state = state;
    this.graph = state.graph;
    this.random = random;
    this.free = free;
    this.modes = model.space.modes;
  }

  /** Swaps alone cannot reach every directed graph (Rao, Jana and Bandyopadhyay 1996). */
  step(): void {
    if (this.graph.count < 2) return;
    this.state.hastingsRatio = 1;
    if (this.graph.directed && (this.random.bits() & 7) === 0) this.reverseTriangle();
    else this.swapHeads();
  }

  /** Whether an edge may be given another head. */
  private mayTurn(tail: number, head: number, newHead: number): boolean {
    const { free, graph } = this;
    return (
      tail !== newHead &&
      !graph.has(tail, newHead) &&
      free.has(tail, head) &&
      free.has(tail, newHead)
    );
  }

  private swapHeads(): void {
    const { graph, state, modes, random } = this;
    const one = random.below(graph.count);
    const other = random.below(graph.count);
    const tail = graph.tails[one];
    const head = graph.heads[one];
    const isTurned = modes
      ? modes[graph.tails[other]] !== modes[tail]
      : !graph.directed && random.bits() < 0;
    const otherTail = isTurned ? graph.heads[other] : graph.tails[other];
    const otherHead = isTurned ? graph.tails[other] : graph.heads[other];
    if (!this.mayTurn(tail, head, otherHead) || !this.mayTurn(otherTail, otherHead, head)) return;
    state.removeEdge(tail, head);
    state.removeEdge(otherTail, otherHead);
    state.addEdge(tail, otherHead);
    state.tryAdding(otherTail, head);
  }

  /** Either way round, the same three out-degrees set the probability of picking the triangle. */
  private reverseTriangle(): void {
    const { graph, state, random } = this;
    const edge = random.below(graph.count);
    const first = graph.tails[edge];
    const second = graph.heads[edge];
    if (graph.sizes[second] === 0) return;
    const third = graph.neighbors[graph.starts[second] + random.below(graph.sizes[second])];
    if (!graph.has(third, first) || !this.mayTurn(first, second, third)) return;
    if (!this.mayTurn(second, third, first) || !this.mayTurn(third, first, second)) return;
    state.removeEdge(first, second);
    state.removeEdge(second, third);
    state.removeEdge(third, first);
    state.addEdge(second, first);
    state.addEdge(third, second);
    state.tryAdding(first, third);
  }
}
