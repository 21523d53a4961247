import { mean } from "../../numeric/moments.js";
import type { Partition } from "../../numeric/partition.js";
import type { Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { checkLimit } from "../../support/limits.js";
import { Random } from "../../support/random.js";
import { bipartiteLayout } from "./bipartite.js";
import { circleLayout } from "./circle.js";
import { layOutByComponent } from "./component-packing.js";
import { fruchtermanReingoldLayout, graphoptLayout } from "./forces/force-directed.js";
import {
  CHARGES,
  FAR_T_FORCES,
  FORCE_ATLAS_2,
  type ForceModel,
  T_FORCES,
} from "./forces/models.js";
import { MAX_SMALL_NODES, multilevelLayout } from "./forces/multilevel.js";
import { kamadaKawaiLayout } from "./kamada-kawai.js";
import { mdsLayout } from "./pivot-mds.js";
import {
  type ConnectedLayout,
  type LayoutRun,
  type LayoutSteps,
  type WeightedNetwork,
  withUnitEdgeLength,
} from "./positions.js";
import { stressLayout } from "./stress.js";
import { treeLayout } from "./tree.js";

export const LAYOUT_NAMES = [
  "nicely",
  "circle",
  "tree",
  "kk",
  "fr",
  "stress",
  "graphopt",
  "bipartite",
  "mds",
  "forceAtlas2",
] as const;

/** The layouts that the library works out itself. */
export type LayoutName = (typeof LAYOUT_NAMES)[number];

export interface LayoutSettings {
  readonly seed?: number;
  readonly iterations?: number;
  readonly weights?: Float64Array;
  /** The modes of the nodes, which `bipartite` needs. */
  readonly modes?: Partition;
  /** The width over the height of the frame that the components are to fill. */
  readonly aspectRatio?: number;
}

const SINGLE_LEVEL_LAYOUTS = {
  stress: stressLayout,
  kk: kamadaKawaiLayout,
  fr: fruchtermanReingoldLayout,
  graphopt: graphoptLayout,
  mds: mdsLayout,
};

/** A graph looks the same each time that it is drawn, unless a seed asks for another look. */
const DEFAULT_SEED = 1;
const DEFAULT_ASPECT_RATIO = 4 / 3;
/** The pivots' distances take 1.2 kB a node. */
const MAX_NODES = 1_000_000;
/** A frame has room to spare for a component of this size. */
const MAX_ROOMY_NODES = 40;
/** Between the components of a multilevel layout, in node spacings. */
const MULTILEVEL_GAP = 1.8;

export function* layoutSteps(
  network: Network,
  name: LayoutName,
  settings: LayoutSettings,
): LayoutSteps {
  if (name === "circle") return circleLayout(network);
  if (name === "tree") return treeLayout(network);
  if (name === "bipartite") return bipartiteLayout(network, checkModes(network, settings.modes));
  checkLimit(network.nodeCount, MAX_NODES, "node", 'Use "circle" or "tree", or a subgraph.');
  const { seed = DEFAULT_SEED, aspectRatio = DEFAULT_ASPECT_RATIO, iterations } = settings;
  const run = { random: new Random(seed), iterations };
  const weighted = { ...network, weights: settings.weights && relativeWeights(settings.weights) };
  if (name === "nicely" || name === "forceAtlas2") {
    const layout = (part: WeightedNetwork): LayoutSteps =>
      multilevelLayout(part, run, modelFor(name, part));
    const packing = { gap: MULTILEVEL_GAP, aspectRatio };
    return withUnitEdgeLength(yield* layOutByComponent(weighted, layout, packing), network);
  }
  const layout = (part: WeightedNetwork): LayoutSteps =>
    inEdgeLengths(SINGLE_LEVEL_LAYOUTS[name], part, run);
  return yield* layOutByComponent(weighted, layout, { gap: 1, aspectRatio });
}

function modelFor(name: LayoutName, { nodeCount }: Network): ForceModel {
  if (name === "forceAtlas2") return FORCE_ATLAS_2;
  if (nodeCount <= MAX_SMALL_NODES) return CHARGES;
  return nodeCount <= MAX_ROOMY_NODES ? FAR_T_FORCES : T_FORCES;
}

function* inEdgeLengths(layout: ConnectedLayout, network: Network, run: LayoutRun): LayoutSteps {
  return withUnitEdgeLength(yield* layout(network, run), network);
}

/** Weights have no unit that a layout could know, so their mean counts as 1. */
function relativeWeights(weights: Float64Array): Float64Array {
  const unit = mean(weights);
  return weights.map((weight) => (unit > 0 ? weight / unit : 1));
}

function checkModes(network: Network, modes: Partition | undefined): Partition {
  if (modes && (modes.count >= 2 || network.nodeCount === 0)) return modes;
  const found = "the bipartite layout needs a type on every node, and at least two types";
  throw new GraphError("unsuitableGraph", `${found}. Set them with setNodeAttrs("type", …).`);
}
