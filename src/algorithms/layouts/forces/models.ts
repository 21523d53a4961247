import { identity } from "../../../numeric/partition.js";
import { divide, sum } from "../../../numeric/vectors.js";
import { adjacencyOf, degrees, type Network } from "../../../record/network.js";
import type { WeightedNetwork } from "../positions.js";
import type { Attraction } from "./attraction.js";
import type { Repulsion } from "./barnes-hut.js";
import { type Level, mergedEdges } from "./coarsening.js";

/** The forces of a multilevel layout. */
export interface ForceModel {
  /** The masses of the nodes, and the weights with which the edges pull. */
  readonly levelOf: (network: WeightedNetwork) => Level;
  readonly repulsion: Repulsion;
  readonly attraction: Attraction;
  /** The pull of the origin on a unit mass, divided by its distance. */
  readonly gravity: (squaredDistance: number, totalMass: number) => number;
  /** The least distance at which two nodes are left. */
  readonly spacing: number;
}

const INVERSE_THETA = 0.9;
/** The paper's k_r, over its k_g. */
const REPULSION_OVER_GRAVITY = 10;

/**
 * Jacomy, Venturini, Heymann and Bastian 2014, "ForceAtlas2": masses of degree + 1 repel with 1/d,
 * edges pull with d, and gravity is the same at every distance.
 */
export const FORCE_ATLAS_2: ForceModel = {
  levelOf(network) {
    const simple = simplified(network);
    const masses = Float64Array.from(degrees(simple, "all"), (degree) => degree + 1);
    return { ...simple, masses };
  },
  repulsion: { softening: 0, exponent: 1, inverseTheta: INVERSE_THETA },
  attraction: () => 1,
  gravity: (squaredDistance) => 1 / Math.sqrt(REPULSION_OVER_GRAVITY * (squaredDistance + 1)),
  spacing: 3,
};

/**
 * The same masses with a repulsion of 1/d², which holds a small network in a regular shape. Bounded
 * forces would let it fall together, as no other nodes hold it apart.
 */
export const CHARGES: ForceModel = {
  ...FORCE_ATLAS_2,
  repulsion: { softening: 0, exponent: 1.5, inverseTheta: 2 },
  gravity: () => 0.01,
  spacing: 1,
};

/**
 * The paper's α and β. These are weaker at long range than its own, which keeps more neighbours.
 */
const LONG_RANGE_ATTRACTION = 0.03;
const SHORT_RANGE_FACTOR = 30;
const WEIGHT_PER_NODE = 1.2;
const GRAVITY = 0.5;
/** A small network fills its frame without gravity, which would only curl it. */
const GRAVITY_DAMPING = 200;

/**
 * Zhong et al. 2023, "Force-directed graph layouts revisited: a new force based on the
 * t-distribution". Forces are bounded at short range, so neighbours gather and groups stand apart.
 */
export const T_FORCES: ForceModel = {
  levelOf(network) {
    const simple = simplified(network);
    const weights = tieStrengths(simple);
    if (network.weights) {
      weights.forEach((tie, edge) => (weights[edge] = tie * simple.weights[edge]));
    }
    divide(weights, sum(weights) / (WEIGHT_PER_NODE * simple.nodeCount) || 1);
    return { ...simple, weights, masses: new Float64Array(simple.nodeCount).fill(1) };
  },
  repulsion: { softening: 1, exponent: 2, inverseTheta: INVERSE_THETA },
  attraction: (squaredLength) =>
    LONG_RANGE_ATTRACTION * (1 + SHORT_RANGE_FACTOR / (1 + squaredLength)),
  gravity: (_, totalMass) => GRAVITY / (totalMass + GRAVITY_DAMPING),
  spacing: 0.9,
};

const FAR_REACHING_ATTRACTION = 0.3;

/**
 * The same with forces that reach further. A few dozen nodes have room to spare, and so can give up
 * a little of their grouping for distances that follow those in the network.
 */
export const FAR_T_FORCES: ForceModel = {
  ...T_FORCES,
  repulsion: { softening: 1, exponent: 1.5, inverseTheta: 2 },
  attraction: (squaredLength) =>
    FAR_REACHING_ATTRACTION + (LONG_RANGE_ATTRACTION * SHORT_RANGE_FACTOR) / (1 + squaredLength),
};

function simplified(network: WeightedNetwork): Omit<Level, "masses"> {
  return mergedEdges(network, { count: network.nodeCount, groups: identity(network.nodeCount) });
}

/** More neighbours than this are sampled, or a dense network would take cubic time. */
const MAX_COMPARED_NEIGHBORS = 100;

/**
 * An edge counts for more where its ends share neighbours, and where one of them has few others.
 * So groups hold together, and the ties between hubs do not draw all into one ball.
 */
function tieStrengths(network: Network): Float64Array {
  const { nodeCount, offsets, neighbors, edges } = adjacencyOf(network, "all");
  const degree = degrees(network, "all");
  const strengths = new Float64Array(network.from.length);
  const neighborOf = new Int32Array(nodeCount).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) neighborOf[neighbors[arc]] = node;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const other = neighbors[arc];
      if (degree[other] > degree[node]) continue;
      const stride = Math.ceil(degree[other] / MAX_COMPARED_NEIGHBORS);
      let shared = 0;
      for (let next = offsets[other]; next < offsets[other + 1]; next += stride) {
        if (neighborOf[neighbors[next]] === node) shared += stride;
      }
      strengths[edges[arc]] = Math.sqrt(1 + shared) / degree[other];
    }
  }
  return strengths;
}
