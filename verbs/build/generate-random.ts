// Each verb adds its nodes beside those that are there, labelled with their IDs by default.
import { growing } from "../../src/algorithms/generators/growing.js";
import { preferentialAttachment } from "../../src/algorithms/generators/preferential-attachment.js";
import { smallWorld } from "../../src/algorithms/generators/small-world.js";
import { gnm, gnp, islands } from "../../src/algorithms/generators/uniform.js";
import {
  finite,
  flag,
  fraction,
  invalid,
  listOf,
  nonNegative,
  oneOf,
  optional,
  type Reader,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type Adding, type NewRowOptions, ROW_OPTIONS, type WithAdded } from "../graph/new-rows.js";
import { addGenerated } from "./generated.js";

export interface RandomGraphOptions extends NewRowOptions {
  /** One seed gives one graph, on every machine. */
  seed?: number;
}

export interface UniformGraphOptions extends RandomGraphOptions {
  /** Allows loops. False by default. */
  loops?: boolean;
}

const count = wholeNumber(0);
const off = optional(flag, false);
const RANDOM_OPTIONS = { ...ROW_OPTIONS, seed };

/**
 * Adds `n` nodes and `m` different edges between them, chosen uniformly.
 * @example createGraph().addGnmGraph(10, 15, { seed: 1 })
 */
export function addGnmGraph<G extends Graph, Options extends UniformGraphOptions = {}>(
  this: G,
  n: number,
  m: number,
  options?: Adding<Options, UniformGraphOptions>,
): WithAdded<G, Options> {
  const read = readOptions(options, { ...RANDOM_OPTIONS, loops: off });
  const rule = { directed: recordOf(this).directed, loops: read.loops };
  const edges = gnm(count(n, "n"), count(m, "m"), rule, new Random(read.seed));
  return addGenerated(this, "addGnmGraph", n, edges, read);
}

/**
 * Adds `n` nodes, and each possible edge between them with the chance `p`.
 * @example createGraph().addGnpGraph(10, 0.2, { seed: 1 })
 */
export function addGnpGraph<G extends Graph, Options extends UniformGraphOptions = {}>(
  this: G,
  n: number,
  p: number,
  options?: Adding<Options, UniformGraphOptions>,
): WithAdded<G, Options> {
  const read = readOptions(options, { ...RANDOM_OPTIONS, loops: off });
  const rule = { directed: recordOf(this).directed, loops: read.loops };
  const edges = gnp(count(n, "n"), fraction(p, "p"), rule, new Random(read.seed));
  return addGenerated(this, "addGnpGraph", n, edges, read);
}

export interface AddGrowingGraphOptions extends RandomGraphOptions {
  /** The edges that come with each node: 1 by default. */
  m?: number;
  /** Makes each edge lead from the new node to an older one. False by default. */
  citation?: boolean;
}

/**
 * Adds `n` nodes one by one, each with edges between random nodes of those so far.
 * @example createGraph().addGrowingGraph(10, { citation: true, seed: 1 })
 */
export function addGrowingGraph<G extends Graph, Options extends AddGrowingGraphOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, AddGrowingGraphOptions>,
): WithAdded<G, Options> {
  const read = readOptions(options, { ...RANDOM_OPTIONS, m: optional(count, 1), citation: off });
  const edges = growing(count(n, "n"), read.m, read.citation, new Random(read.seed));
  return addGenerated(this, "addGrowingGraph", n, edges, read);
}

export interface AddIslandsGraphOptions extends RandomGraphOptions {
  /** The number of islands. */
  nIslands: number;
  /** The nodes in each. */
  islandSize: number;
  /** The chance of each edge within an island. */
  p: number;
  /** The edges between every two islands. */
  edgesBetween: number;
}

/**
 * Adds random groups of nodes, with a few edges between every two groups.
 * @example createGraph().addIslandsGraph({ nIslands: 3, islandSize: 6, p: 0.6, edgesBetween: 1 })
 */
export function addIslandsGraph<G extends Graph, Options extends AddIslandsGraphOptions>(
  this: G,
  options: Adding<Options, AddIslandsGraphOptions>,
): WithAdded<G, Options> {
  const read = readOptions(options, {
    ...RANDOM_OPTIONS,
    nIslands: count,
    islandSize: count,
    p: fraction,
    edgesBetween: count,
  });
  const edges = islands(read, new Random(read.seed));
  return addGenerated(this, "addIslandsGraph", read.nIslands * read.islandSize, edges, read);
}

export interface AddPaGraphOptions extends RandomGraphOptions {
  /** The edges that each new node sends: 1 by default. */
  m?: number;
  /** The power of the degree in a node's appeal: 1 by default. */
  power?: number;
  /** In place of `m`, the chances that a new node sends 0, 1, 2, … edges. */
  outDist?: readonly number[];
  /** Counts a node's own edges in its appeal, as undirected graphs always do. False by default. */
  useTotalDegree?: boolean;
  /** The appeal of a node without edges: 1 by default. */
  zeroAppeal?: number;
  /**
   * `"psumtree"`, the default, makes no parallel edges; the others may. `"bag"` is quickest, and
   * needs `power` and `zeroAppeal` at 1.
   */
  algo?: "psumtree" | "psumtree-multiple" | "bag";
}

const chances: Reader<number[]> = (value, name) => {
  const weights = listOf(nonNegative)(value, name);
  if (weights.some((weight) => weight > 0)) return weights;
  throw invalid(name, "a list with a chance above 0", value);
};

/**
 * Adds `n` nodes by preferential attachment: each joins older nodes, and favours those with many
 * edges.
 * @example createGraph().addPaGraph(50, { m: 2, seed: 23 })
 */
export function addPaGraph<G extends Graph, Options extends AddPaGraphOptions = {}>(
  this: G,
  n: number,
  options?: Adding<Options, AddPaGraphOptions>,
): WithAdded<G, Options> {
  const read = readOptions(options, {
    ...RANDOM_OPTIONS,
    m: optional(count),
    power: optional(finite, 1),
    outDist: optional(chances),
    useTotalDegree: off,
    zeroAppeal: optional(nonNegative, 1),
    algo: optional(oneOf(["psumtree", "psumtree-multiple", "bag"]), "psumtree"),
  });
  if (read.m !== undefined && read.outDist) throw invalid("m", "left out beside outDist", read.m);
  const useTotalDegree = read.useTotalDegree || !recordOf(this).directed;
  const model = { ...read, m: read.m ?? 1, useTotalDegree };
  const edges = preferentialAttachment(count(n, "n"), model, new Random(read.seed));
  return addGenerated(this, "addPaGraph", n, edges, read);
}

export interface AddSmallworldGraphOptions extends UniformGraphOptions {
  /** The axes of the lattice. */
  dimension: number;
  /** The nodes along each axis. */
  size: number;
  /** Nodes this many steps apart, or fewer, are joined. */
  neighborhood: number;
  /** The chance that an edge is rewired. */
  p: number;
  /** Allows parallel edges. False by default. */
  multiple?: boolean;
}

/**
 * Adds a Watts-Strogatz small world: a lattice that wraps round, with some edges rewired.
 * @example createGraph().addSmallworldGraph({ dimension: 1, size: 20, neighborhood: 2, p: 0.1 })
 */
export function addSmallworldGraph<G extends Graph, Options extends AddSmallworldGraphOptions>(
  this: G,
  options: Adding<Options, AddSmallworldGraphOptions>,
): WithAdded<G, Options> {
  const read = readOptions(options, {
    ...RANDOM_OPTIONS,
    dimension: wholeNumber(1),
    size: wholeNumber(1),
    neighborhood: wholeNumber(1),
    p: fraction,
    loops: off,
    multiple: off,
  });
  const edges = smallWorld(read, new Random(read.seed));
  return addGenerated(this, "addSmallworldGraph", read.size ** read.dimension, edges, read);
}
