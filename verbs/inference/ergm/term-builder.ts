import type { Term } from "../../../src/ergm/model.js";
import type { ErgmGraphView } from "../../../src/ergm/terms/custom.js";
import type { Graph } from "../../graph/graph.js";
import type { NodeAttr, NodeRow, NodesOf } from "../../graph/types.js";
import type { Relation } from "../relations.js";

/** A term of an ERGM, as the builder of a formula makes it. */
export class ErgmTerm {
  /** The names of its statistics. */
  readonly names: readonly string[];
  /** @internal */
  readonly parts: readonly Term[];

  /** @internal */
  constructor(...parts: Term[]) {
    this.parts = parts.filter(({ names }) => names.length > 0);
    this.names = Object.freeze(parts.flatMap(({ names }) => names));
    Object.freeze(this);
  }
}

/** The terms of a model, such as `(t) => [t.edges(), t.gwesp(0.25)]`. */
export type ErgmFormula<G extends Graph = Graph> = (
  t: ErgmTerms<G>,
) => ErgmTerm | readonly ErgmTerm[];

/** The name of a node attribute that may hold numbers. */
type NumericAttr<G extends Graph> = {
  [Name in NodeAttr<G>]: [NodesOf<G>[Name] & number] extends [never] ? never : Name;
}[NodeAttr<G>];

/** A list gives one statistic for each of its numbers. */
type Counts = number | readonly number[];

export interface DecayOptions {
  /** With false the decay is estimated too, starting from the one given. True by default. */
  fixed?: boolean;
}

export interface CovariateOptions {
  /** Ends the statistic's name: by default the covariate's graph name, or else `"x"`. */
  name?: string;
}

/** A term of your own, defined by its change statistic. */
export interface CustomTerm<G extends Graph = Graph> {
  /** The name of its statistic, or one name for each of several. */
  name: string | readonly string[];
  /**
   * What adding an edge would add to each statistic. `graph` never has that edge. `from` and `to`
   * are positions in `graph.nodes`, with `from < to` if the graph is undirected.
   */
  change: (
    graph: ErgmGraphView<NodeRow<G>>,
    from: number,
    to: number,
  ) => number | boolean | readonly number[];
  /** The statistics of the graph without edges: 0 by default. */
  empty?: number | readonly number[];
  /** Says that `change` looks at no other edge, which allows an exact fit. False by default. */
  independent?: boolean;
}

/**
 * The builder of a formula. Terms and statistics are named as in statnet's ergm. A shared partner
 * of i and j is tied to both; in a directed graph, it is a k with i → k → j.
 */
export interface ErgmTerms<G extends Graph = Graph> {
  /** The number of edges. */
  edges(): ErgmTerm;
  /** Edges over dyads. */
  density(): ErgmTerm;
  /** 2m/n, or m/n in a directed graph. */
  meandeg(): ErgmTerm;
  /** Pairs tied both ways. Directed only. */
  mutual(): ErgmTerm;
  /** Pairs tied one way. Directed only. */
  asymmetric(): ErgmTerm;
  /** Nodes without edges. */
  isolates(): ErgmTerm;
  /** Nodes of degree 2 or more. Undirected only. */
  concurrent(): ErgmTerm;
  /** Triangles; in a directed graph, `ttriple` + `ctriple`. */
  triangle(): ErgmTerm;
  /** Transitive triples: i → j → k with i → k. Directed only. */
  ttriple(): ErgmTerm;
  /** Cyclic triples: i → j → k → i. Directed only. */
  ctriple(): ErgmTerm;
  /** Paths of two edges between different nodes. */
  twopath(): ErgmTerm;
  /** Cycles of `k` edges, up to 12. The time grows as the degree to the power k − 2. */
  cycle(k: Counts): ErgmTerm;
  /** The triads of each kind but the empty one. */
  triadcensus(): ErgmTerm;
  /** Sets of `k` edges at one node. Undirected only. */
  kstar(k: Counts): ErgmTerm;
  /** Sets of `k` edges into one node. Directed only. */
  istar(k: Counts): ErgmTerm;
  /** Sets of `k` edges out of one node. Directed only. */
  ostar(k: Counts): ErgmTerm;
  /** Sets of `k` edges at a node of the first mode. It needs `bipartite`. */
  b1star(k: Counts): ErgmTerm;
  /** Sets of `k` edges at a node of the second mode. It needs `bipartite`. */
  b2star(k: Counts): ErgmTerm;
  /** Nodes of degree `d`. Undirected only. */
  degree(d: Counts): ErgmTerm;
  /** Nodes of in-degree `d`. Directed only. */
  idegree(d: Counts): ErgmTerm;
  /** Nodes of out-degree `d`. Directed only. */
  odegree(d: Counts): ErgmTerm;
  /** Nodes of the first mode with degree `d`. It needs `bipartite`. */
  b1degree(d: Counts): ErgmTerm;
  /** Nodes of the second mode with degree `d`. It needs `bipartite`. */
  b2degree(d: Counts): ErgmTerm;
  /** Edges with `d` shared partners. */
  esp(d: Counts): ErgmTerm;
  /** Pairs of nodes with `d` shared partners. */
  dsp(d: Counts): ErgmTerm;
  /** Adds eᵃ(1 − (1 − e⁻ᵃ)ᶜ) for each edge with c shared partners, where a is the decay. */
  gwesp(decay: number, options?: DecayOptions): ErgmTerm;
  /** Like `gwesp`, over all pairs of nodes. */
  gwdsp(decay: number, options?: DecayOptions): ErgmTerm;
  /** Like `gwesp`, over the nodes' degrees. Undirected only. */
  gwdegree(decay: number, options?: DecayOptions): ErgmTerm;
  /** Like `gwesp`, over the nodes' in-degrees. Directed only. */
  gwidegree(decay: number, options?: DecayOptions): ErgmTerm;
  /** Like `gwesp`, over the nodes' out-degrees. Directed only. */
  gwodegree(decay: number, options?: DecayOptions): ErgmTerm;
  /** The out-degree of each node but the first. Directed only. */
  sender(): ErgmTerm;
  /** The in-degree of each node but the first. Directed only. */
  receiver(): ErgmTerm;
  /** Sums an attribute over both ends of each edge. */
  nodecov(attr: NumericAttr<G>): ErgmTerm;
  /** Sums an attribute over the heads of the edges. Directed only. */
  nodeicov(attr: NumericAttr<G>): ErgmTerm;
  /** Sums an attribute over the tails of the edges. Directed only. */
  nodeocov(attr: NumericAttr<G>): ErgmTerm;
  /** Sums the gap in an attribute between the ends of each edge. */
  absdiff(attr: NumericAttr<G>): ErgmTerm;
  /** The edge ends at each value of an attribute but the first in sorted order. */
  nodefactor(attr: NodeAttr<G>): ErgmTerm;
  /** Like `nodefactor`, for heads alone. Directed only. */
  nodeifactor(attr: NodeAttr<G>): ErgmTerm;
  /** Like `nodefactor`, for tails alone. Directed only. */
  nodeofactor(attr: NodeAttr<G>): ErgmTerm;
  /** Edges whose ends have the same value; with `diff`, one statistic for each value. */
  nodematch(attr: NodeAttr<G>, options?: { diff?: boolean }): ErgmTerm;
  /** The edges between each pair of values but the first pair. */
  nodemix(attr: NodeAttr<G>): ErgmTerm;
  /**
   * Sums a matrix's cells over the edges, or counts the edges that another graph has too. An
   * undirected edge reads the cell above the diagonal. A two-mode matrix may be first mode by
   * second.
   */
  edgecov(covariate: Relation, options?: CovariateOptions): ErgmTerm;
  /**
   * Undirected, `edgecov`. Directed, it sums over mutual pairs, one-way ties to an earlier node
   * (`utri`) and those to a later one (`ltri`).
   */
  dyadcov(covariate: Relation, options?: CovariateOptions): ErgmTerm;
  /** Holds a term's coefficients at one value, or at one each. −Infinity forbids what it counts. */
  offset(term: ErgmTerm, value: number | readonly number[]): ErgmTerm;
  /** A term of your own. Its chains run in the calling thread. */
  custom(term: CustomTerm<G>): ErgmTerm;
}
