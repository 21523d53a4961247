// Random graphs with given degrees or blocks.
import { blockModel } from "../../src/algorithms/generators/block-model.js";
import { withDegrees } from "../../src/algorithms/generators/degree-sequence.js";
import { EdgeList } from "../../src/algorithms/generators/edge-list.js";
import { enoughSwaps, SwapChain } from "../../src/algorithms/generators/edge-swaps.js";
import { idsAt } from "../../src/record/lookup.js";
import { networkOf } from "../../src/record/network-cache.js";
import { GraphError } from "../../src/support/errors.js";
import { repeated } from "../../src/support/lists.js";
import { counted } from "../../src/support/messages.js";
import {
  flag,
  fraction,
  listOf,
  optional,
  readOptions,
  wholeNumber,
} from "../../src/support/options.js";
import { Random, seed } from "../../src/support/random.js";
import { cellsOf, type MatrixInput, readMatrix } from "../../src/table/matrix.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import { type Adding, ROW_OPTIONS, type WithAdded } from "../graph/new-rows.js";
import type { Grown } from "../graph/types.js";
import type { RandomGraphOptions, UniformGraphOptions } from "./generate-random.js";
import { addGenerated } from "./generated.js";

const counts = listOf(wholeNumber(0));

export interface DegreeSequenceOptions extends RandomGraphOptions {
  /** Each node's in-degree in a directed graph. The other degrees are then the out-degrees. */
  inDegrees?: ArrayLike<number>;
}

/**
 * Adds a node for each degree, and random edges that give it that many, without loops or parallel
 * edges. Degrees that no such graph has are an error. In a directed graph without `inDegrees`, they
 * are the total degrees, and each edge points a random way.
 * @example createGraph({ directed: false }).addDegreeSequenceGraph([3, 2, 2, 2, 1], { seed: 1 })
 */
export function addDegreeSequenceGraph<G extends Graph, Options extends DegreeSequenceOptions = {}>(
  this: G,
  degrees: ArrayLike<number>,
  options?: Adding<Options, DegreeSequenceOptions>,
): WithAdded<G, Options> {
  const read = readOptions(options, { ...ROW_OPTIONS, seed, inDegrees: optional(counts) });
  if (read.inDegrees && !recordOf(this).directed) {
    const wayOut = "Leave it out, or call setGraphDirected first.";
    throw new GraphError("unsuitableGraph", `inDegrees needs a directed graph. ${wayOut}`);
  }
  const start = withDegrees(counts(degrees, "each degree"), read.inDegrees);
  const random = new Random(read.seed);
  const { from, to } = new SwapChain(start, random).run(enoughSwaps(start));
  const edges = new EdgeList();
  from.forEach((tail, edge) => {
    if (start.directed || random.bits() < 0) edges.add(tail, to[edge]);
    else edges.add(to[edge], tail);
  });
  return addGenerated(this, "addDegreeSequenceGraph", start.nodeCount, edges, read);
}

export interface RewireOptions {
  /** How many swaps are tried: by default ten for each edge, and more in a dense graph. */
  swaps?: number;
  /** One seed gives one graph, on every machine. */
  seed?: number;
}

/**
 * Shuffles the edges by swapping their ends, so that every node keeps its degrees. No loop or
 * parallel edge is made, so a simple graph stays simple. Edges keep their IDs and attributes.
 * @example friends.transformToRewired({ seed: 1 }).getTransitivity()
 */
export function transformToRewired<G extends Graph>(this: G, options?: RewireOptions): G {
  const record = recordOf(this);
  const network = networkOf(record);
  const read = readOptions(options, {
    swaps: optional(wholeNumber(0), enoughSwaps(network)),
    seed,
  });
  const { from, to } = new SwapChain(network, new Random(read.seed)).run(read.swaps);
  const edges = record.edges
    .withColumn("from", idsAt(record.nodes, from))
    .withColumn("to", idsAt(record.nodes, to));
  return commit(this, "transformToRewired", { edges });
}

function readChances(given: unknown, blockCount: number, directed: boolean): Float64Array {
  const chances = readMatrix(given, "probabilities");
  const { rowCount, columnCount } = chances;
  if (rowCount !== blockCount || columnCount !== blockCount) {
    const blocks = counted(blockCount, "block");
    const found = `probabilities is ${rowCount} by ${columnCount}, for ${blocks}`;
    throw new GraphError("wrongLength", `${found}. Give a row and a column for each.`);
  }
  const cells = cellsOf(chances).map((cell) => fraction(cell, "each probability"));
  const mirrored = cellsOf(chances.transpose());
  if (directed || cells.every((cell, at) => cell === mirrored[at])) return cells;
  const wayOut = "Make it symmetric, or call setGraphDirected first.";
  throw new GraphError("invalidArgument", `probabilities has a direction. ${wayOut}`);
}

/**
 * Adds a stochastic block model: blocks of nodes of these sizes, and each possible edge with the
 * chance in the row of its tail's block and the column of its head's. `block` counts from 1.
 * @example createGraph().addBlockModelGraph([6, 4], [[0.6, 0.1], [0.1, 0.8]], { seed: 1 })
 */
export function addBlockModelGraph<G extends Graph, Options extends UniformGraphOptions = {}>(
  this: G,
  sizes: ArrayLike<number>,
  probabilities: MatrixInput,
  options?: Adding<Options, UniformGraphOptions>,
): Grown<WithAdded<G, Options>, { block: number }> {
  const read = readOptions(options, { ...ROW_OPTIONS, seed, loops: optional(flag, false) });
  const { directed } = recordOf(this);
  const blocks = counts(sizes, "each size");
  const chances = readChances(probabilities, blocks.length, directed);
  const edges = blockModel(blocks, chances, { directed, loops: read.loops }, new Random(read.seed));
  const block = blocks.flatMap((size, at) => repeated(at + 1, size));
  const nodeData = { block, ...read.nodeData };
  return addGenerated(this, "addBlockModelGraph", block.length, edges, { ...read, nodeData });
}
