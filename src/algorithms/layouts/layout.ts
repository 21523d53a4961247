import type { Partition } from "../../numeric/partition.js";
import { finish, Pacer } from "../../platform/pacer.js";
import type { Report } from "../../platform/progress.js";
import type { Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { checkLimit } from "../../support/limits.js";
import { show } from "../../support/messages.js";
import { warnOfUnusedOptions } from "../../support/options.js";
import { Random } from "../../support/random.js";
import { bipartiteLayout } from "./bipartite.js";
import { circleLayout } from "./circle.js";
import { layOutByComponent } from "./component-packing.js";
import { fruchtermanReingoldLayout, graphoptLayout } from "./force-directed.js";
import { kamadaKawaiLayout } from "./kamada-kawai.js";
import { mdsLayout } from "./pivot-mds.js";
import type { LayoutSteps, Positions } from "./positions.js";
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
] as const;

/** The layouts that the library works out itself. */
export type LayoutName = (typeof LAYOUT_NAMES)[number];

export interface LayoutSettings {
  readonly seed?: number;
  /** The modes of the nodes, which `bipartite` needs. */
  readonly modes?: Partition;
  readonly report?: Report;
}

/** The options that each layout has no use for. */
const UNUSED_OPTIONS: Partial<Record<LayoutName, readonly string[]>> = {
  circle: ["seed"],
  tree: ["seed"],
  bipartite: ["seed"],
};

function warnOfUnusedLayoutOptions(name: LayoutName, options: object): void {
  warnOfUnusedOptions(options, UNUSED_OPTIONS[name] ?? [], `the layout ${show(name)}`);
}

const CONNECTED_LAYOUTS = {
  nicely: stressLayout,
  stress: stressLayout,
  kk: kamadaKawaiLayout,
  fr: fruchtermanReingoldLayout,
  graphopt: graphoptLayout,
  mds: mdsLayout,
};

/** A graph looks the same each time that it is drawn, unless a seed asks for another look. */
const DEFAULT_SEED = 1;
/** The pivots' distances take 1.2 kB a node. */
const MAX_NODES = 1_000_000;

function* stepsOf(network: Network, name: LayoutName, settings: LayoutSettings): LayoutSteps {
  warnOfUnusedLayoutOptions(name, settings);
  if (name === "circle") return circleLayout(network);
  if (name === "tree") return treeLayout(network);
  if (name === "bipartite") return bipartiteLayout(network, checkModes(network, settings.modes));
  checkLimit(network.nodeCount, MAX_NODES, "node", 'Use "circle" or "tree", or a subgraph.');
  const random = new Random(settings.seed ?? DEFAULT_SEED);
  return yield* layOutByComponent(network, CONNECTED_LAYOUTS[name], random);
}

function checkModes(network: Network, modes: Partition | undefined): Partition {
  if (modes && (modes.count >= 2 || network.nodeCount === 0)) return modes;
  const found = "the bipartite layout needs a type on every node, and at least two types";
  throw new GraphError("unsuitableGraph", `${found}. Set them with setNodeAttrs("type", …).`);
}

function* withReports(steps: LayoutSteps, { report }: LayoutSettings): Generator<void, Positions> {
  let step = steps.next();
  while (!step.done) {
    yield report?.(Math.min(99, Math.floor(step.value * 100)), 100);
    step = steps.next();
  }
  return step.value;
}

/** The positions of a network's nodes, in which neighbours are about 1 apart. Weights play no part. */
export function layOut(
  network: Network,
  name: LayoutName,
  settings: LayoutSettings = {},
): Positions {
  return finish(withReports(stepsOf(network, name, settings), settings));
}

/** Like {@link layOut}, but it lets other work run meanwhile, and stops at a signal. */
export async function layOutAsync(
  network: Network,
  name: LayoutName,
  settings: LayoutSettings,
  signal: AbortSignal | undefined,
): Promise<Positions> {
  return new Pacer(signal).drive(withReports(stepsOf(network, name, settings), settings));
}
