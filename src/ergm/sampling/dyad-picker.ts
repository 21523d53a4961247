import { AliasTable } from "../../numeric/alias-table.js";
import { dot, sum } from "../../numeric/vectors.js";
import { Random } from "../../support/random.js";
import { Strata } from "./strata.js";

/** The share of picks that ignore the model, so that no stratum is starved. */
const UNIFORM_SHARE = 0.05;

/** Picks a stratum, and then a dyad in it. */
export class DyadPicker {
  tail: number = 0;
  head: number = 0;
  /** For each stratum, the probability of picking any one of its dyads. */
  readonly probabilities: Float64Array;
  private readonly strata: Strata;
  private readonly table: AliasTable;

  /** Dyads are picked in proportion to their probability of an edge, or without log-odds alike. */
  constructor(strata: Strata, directed: boolean, logOdds: Float64Array | undefined) {
    const { sizes } = strata;
    const uniform = 1 / sum(sizes);
    // Engines differ in the last bit of `Math.exp`. Unrounded, that bit would break the ties among
    // equal strata in the alias table, and so give a seed another chain.
    const weights = logOdds?.map((value) => Math.fround(1 / (1 + Math.exp(-value))));
    const total = weights ? dot(weights, sizes) : 0;
    const perPair = sizes.map((_, at) =>
      total > 0 ? UNIFORM_SHARE * uniform + ((1 - UNIFORM_SHARE) * weights![at]) / total : uniform,
    );
    this.strata = strata;
    this.table = new AliasTable(perPair.map((probability, at) => probability * sizes[at]));
    // An undirected dyad can be picked from either end.
    this.probabilities = perPair.map((probability) => (directed ? probability : 2 * probability));
  }

  /** Sets `tail` and `head`, and tells whether they differ. */
  pick(random: Random): boolean {
    const stratum = this.table.draw(random);
    const tails = this.strata.tails[stratum];
    const heads = this.strata.heads[stratum];
    this.tail = tails[random.below(tails.length)];
    this.head = heads[random.below(heads.length)];
    return this.tail !== this.head;
  }
}
