// The moves that toggle one dyad.

import { Random } from "../../support/random.js";
import { FreeDyads } from "../free-dyads.js";
import { MutableGraph } from "../mutable-graph.js";
import { ChainState } from "./chain-state.js";
import { DyadPicker } from "./dyad-picker.js";
import type { Proposer, ProposerParts } from "./proposals.js";
import { Strata } from "./strata.js";

/** Tries a toggle that is proposed as often as the one back. */
function toggleSymmetrically({ state, random }: ProposerParts, tail: number, head: number): void {
  // A chain that accepted every toggle would keep the parity of its edge count between draws.
  if ((random.bits() & 15) === 0) return;
  state.hastingsRatio = 1;
  if (state.graph.has(tail, head)) state.tryRemoving(tail, head);
  else state.tryAdding(tail, head);
}

export function randomToggles(parts: ProposerParts): Proposer {
  const { picker, free, random } = parts;
  return {
    step() {
      if (picker.pick(random) && free.has(picker.tail, picker.head)) {
        toggleSymmetrically(parts, picker.tail, picker.head);
      }
    },
  };
}

export function missingToggles(parts: ProposerParts): Proposer {
  const { from, to } = parts.model.missing;
  return {
    step() {
      const at = parts.random.below(from.length);
      toggleSymmetrically(parts, from[at], to[at]);
    },
  };
}

/** How often a dyad is picked as an edge, as the ends of a two-path, and by its stratum. */
interface Mixture {
  readonly edge: number;
  readonly twoPath: number;
  readonly dyad: number;
}

const PLAIN: Mixture = { edge: 0.5, twoPath: 0, dyad: 0.5 };
const TRIADIC: Mixture = { edge: 0.4, twoPath: 0.35, dyad: 0.25 };

/**
 * Picks an edge or any dyad (Morris, Handcock and Hunter 2008), or the ends of a two-path, which a
 * sparse graph's other picks hardly ever hit (Wang and Atchadé 2013). The Hastings ratio sums over
 * all the ways to a dyad, so that one way can undo what another has done.
 */
export class TieNoTie implements Proposer {
  private readonly state: ChainState;
  private readonly graph: MutableGraph;
  private readonly random: Random;
  private readonly free: FreeDyads;
  private readonly picker: DyadPicker;
  private readonly strata: Strata;
  private readonly mixture: Mixture;

  constructor({ model, state, random, free, picker }: ProposerParts, isTriadic: boolean) {
    this.state = state;
    this.graph = state.graph;
    this.random = random;
    this.free = free;
    this.picker = picker;
    this.strata = model.strata;
    this.mixture = isTriadic ? TRIADIC : PLAIN;
  }

  step(): void {
    const { graph, random, picker, mixture } = this;
    const bits = random.bits();
    const way = (bits >>> 2) / 2 ** 30;
    let tail: number;
    let head: number;
    if (way < mixture.dyad) {
      if (!picker.pick(random)) return;
      ({ tail, head } = picker);
    } else {
      if (graph.count === 0) return;
      const edge = random.below(graph.count);
      tail = graph.directed || bits & 1 ? graph.tails[edge] : graph.heads[edge];
      head = graph.tails[edge] + graph.heads[edge] - tail;
      if (way < mixture.dyad + mixture.twoPath) head = this.secondStep(tail, head);
    }
    if (head !== tail && this.free.has(tail, head)) this.toggle(tail, head);
  }

  /** Where a walk along an edge goes on to, or its tail again if there is no way on. */
  private secondStep(tail: number, middle: number): number {
    const { starts, sizes, neighbors, directed } = this.graph;
    const choices = directed ? sizes[middle] : sizes[middle] - 1;
    if (choices === 0) return tail;
    const head = neighbors[starts[middle] + this.random.below(choices)];
    // The last neighbour stands in for the way back.
    return head === tail && !directed ? neighbors[starts[middle] + choices] : head;
  }

  private toggle(tail: number, head: number): void {
    const { graph, state, mixture } = this;
    const isTied = graph.has(tail, head);
    const others = isTied ? graph.count - 1 : graph.count;
    const asDyad = mixture.dyad * this.picker.probabilities[this.strata.of(tail, head)];
    const asEnds = mixture.twoPath > 0 ? mixture.twoPath * this.twoPathWeight(tail, head) : 0;
    const toAdd = asEnds > 0 ? asDyad + asEnds / others : asDyad;
    const toRemove = asDyad + (mixture.edge + asEnds) / (others + 1);
    state.hastingsRatio = isTied ? toAdd / toRemove : toRemove / toAdd;
    if (isTied) state.tryRemoving(tail, head);
    else state.tryAdding(tail, head);
  }

  /**
   * The number of edges times the probability of a walk between two nodes. Their own dyad has no
   * part in it.
   */
  private twoPathWeight(tail: number, head: number): number {
    const { graph } = this;
    const { starts, sizes, neighbors } = graph;
    const intoHead = head + graph.inRowOffset;
    const short = sizes[tail] <= sizes[intoHead] ? tail : intoHead;
    const long = tail + intoHead - short;
    const waysBack = graph.directed ? 0 : 1;
    let weight = 0;
    for (let at = starts[short], end = at + sizes[short]; at < end; at++) {
      if (graph.has(long, neighbors[at])) weight += 1 / (sizes[neighbors[at]] - waysBack);
    }
    return weight;
  }
}
