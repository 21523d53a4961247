// Who places the nodes: one of Graphviz's engines, a layout of the library's, or their x and y.
import { layerSizes } from "../../../src/algorithms/layouts/layers.js";
import { type LayoutName, layoutSteps } from "../../../src/algorithms/layouts/layout.js";
import type { Steps } from "../../../src/algorithms/layouts/steps.js";
import { largest } from "../../../src/numeric/vectors.js";
import type { Network } from "../../../src/record/network.js";
import type { GraphRecord } from "../../../src/record/record.js";
import type { Size } from "../../export/svg.js";
import { layoutSettingsOf, type LayoutTuning, warnOfUnusedTuning } from "../../layout-options.js";
import type { GlobalAttributes } from "../global-attributes.js";
import type { Engine } from "../graphviz/engine-names.js";
import type { DotEdge, DotNode, DotSubgraph } from "../syntax.js";
import { MAX_NODES_FOR, useEngine } from "./engines.js";
import { fixPositions } from "./fixed-positions.js";
import { placeByPins } from "./pins.js";
import { spreadOut } from "./spacing.js";

const MAX_EDGES_FOR_DOT = 3000;
/** A hierarchy that is wider, deeper or denser than this reads better without layers. */
const MAX_LAYER_SIZE = 64;
const MAX_LAYERS = 40;
const MAX_LAYERED_EDGES_PER_NODE = 2.5;

/** The attributes by which a user steers neato, and so asks for it. */
const NEATO_ATTRIBUTES = {
  graph: ["mode", "model", "start", "overlap", "sep", "pack", "packmode", "epsilon", "maxiter"],
  node: ["pos", "pin"],
  edge: ["len", "weight"],
};

/** A diagram whose nodes are styled, and wait for their places. */
export interface Diagram {
  readonly globals: GlobalAttributes;
  readonly nodes: readonly DotNode[];
  readonly edges: readonly DotEdge[];
  readonly sizes: readonly Size[];
  readonly network: Network;
  readonly clusters: readonly DotSubgraph[];
  /** Whether it has clusters, ranks or records, which only `dot` does justice to. */
  readonly needsDot: boolean;
}

export interface PlacementSettings extends LayoutTuning {
  readonly layout?: LayoutName;
  readonly engine?: Engine;
  readonly aspectRatio?: number;
  /** Whether a large graph is left to an engine, where only the DOT text is wanted. */
  readonly isTextOnly?: boolean;
}

export function* placeNodes(
  record: GraphRecord,
  diagram: Diagram,
  settings: PlacementSettings,
): Steps<void> {
  if (!settings.layout && (yield* placeByPins(diagram, record.nodes, settings.engine))) {
    return warnOfUnusedTuning(undefined, settings);
  }
  const layout = settings.layout ?? defaultLayout(diagram, settings);
  if (layout === undefined) {
    return useEngine(diagram, settings.engine ?? defaultEngine(diagram), settings);
  }
  const tuning = {
    ...layoutSettingsOf([record], layout, settings),
    aspectRatio: settings.aspectRatio,
  };
  const positions = yield* layoutSteps(diagram.network, layout, tuning);
  const inches = yield* spreadOut(diagram, layout, positions);
  // Under neato, a node that is later added to the text by hand still finds a place.
  const keepsNeato = !settings.layout && diagram.nodes.length <= MAX_NODES_FOR.neato;
  fixPositions(diagram, inches, keepsNeato ? "neato" : "nop");
}

/**
 * The library's layout for a graph whose engine nobody has chosen, unless an engine does better.
 */
function defaultLayout(diagram: Diagram, settings: PlacementSettings): LayoutName | undefined {
  const { globals, network } = diagram;
  if (settings.engine || !hasDefaultEngine(globals) || steersNeato(diagram)) return undefined;
  if (asksForDot(diagram) && suitsDot(diagram)) return undefined;
  const isTuned = settings.seed !== undefined || settings.iterations || settings.weightsAttr;
  if (isTuned) return "nicely";
  if (isHierarchy(network)) return network.directed ? undefined : "tree";
  return settings.isTextOnly && network.nodeCount > MAX_NODES_FOR.neato ? undefined : "nicely";
}

/** The engine to use in place of the graph's own, if any. */
function defaultEngine(diagram: Diagram): Engine | undefined {
  const { globals, nodes, network } = diagram;
  if (globals.get("graph", "layout") === undefined) return suitsDot(diagram) ? undefined : "sfdp";
  if (!hasDefaultEngine(globals) || nodes.some(({ attrs }) => attrs.has("pos"))) return undefined;
  const isLayered = network.directed && !steersNeato(diagram) && isHierarchy(network);
  if (suitsDot(diagram) && (asksForDot(diagram) || isLayered)) return "dot";
  return nodes.length <= MAX_NODES_FOR.neato ? undefined : "sfdp";
}

function hasDefaultEngine(globals: GlobalAttributes): boolean {
  const isNeato = globals.get("graph", "layout") === "neato";
  return isNeato && globals.isFromTheme("graph", "layout") && !globals.get("graph", "mode");
}

function steersNeato({ globals, nodes, edges }: Diagram): boolean {
  const rows = { graph: [], node: nodes, edge: edges };
  return (["graph", "node", "edge"] as const).some((type) =>
    NEATO_ATTRIBUTES[type].some(
      (name) => globals.isFromUser(type, name) || rows[type].some(({ attrs }) => attrs.has(name)),
    ),
  );
}

function asksForDot({ needsDot, globals }: Diagram): boolean {
  return needsDot || globals.isFromUser("graph", "rankdir");
}

function suitsDot({ nodes, edges }: Diagram): boolean {
  return nodes.length <= MAX_NODES_FOR.dot && edges.length <= MAX_EDGES_FOR_DOT;
}

/** Whether it is a DAG or a forest, of a shape that fits a page. */
function isHierarchy(network: Network): boolean {
  const edgeCount = network.from.length;
  if (edgeCount === 0 || edgeCount > MAX_LAYERED_EDGES_PER_NODE * network.nodeCount) return false;
  if (network.nodeCount > MAX_NODES_FOR.dot) return false;
  const sizes = layerSizes(network);
  return sizes !== undefined && sizes.length <= MAX_LAYERS && largest(sizes) <= MAX_LAYER_SIZE;
}
