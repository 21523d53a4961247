import type { Partition } from "../../numeric/partition.js";
import { finish, Pacer } from "../../platform/pacer.js";
import type { Report } from "../../platform/progress.js";
import type { Network } from "../../record/network.js";
import { GraphError } from "../../support/errors.js";
import { checkLimit } from "../../support/limits.js";
import { Random } from "../../support/random.js";
import { byComponent } from "./component-packing.js";
import { fruchtermanReingoldLayout, graphoptLayout } from "./force-directed.js";
import { mdsLayout } from "./pivot-mds.js";
import type { Positions, Steps } from "./positions.js";
import { kamadaKawaiLayout, stressLayout } from "./stress.js";
import { circleLayout, modesLayout, treeLayout } from "./tree.js";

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
const MOST_NODES = 1_000_000;

function* stepsOf(network: Network, name: LayoutName, { seed, modes }: LayoutSettings): Steps {
  if (name === "circle") return circleLayout(network);
  if (name === "tree") return treeLayout(network);
  if (name !== "bipartite") {
    checkLimit(network.nodeCount, MOST_NODES, "node", 'Use "circle" or "tree", or a subgraph.');
    return yield* byComponent(network, CONNECTED_LAYOUTS[name], new Random(seed ?? DEFAULT_SEED));
  }
  if (modes && (modes.count >= 2 || network.nodeCount === 0)) return modesLayout(network, modes);
  const found = "the bipartite layout needs a type on every node, and at least two types";
  throw new GraphError("unsuitableGraph", `${found}. Set them with setNodeAttrs("type", …).`);
}

function* reporting(steps: Steps, { report }: LayoutSettings): Generator<void, Positions> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    yield report?.(Math.min(99, Math.floor(step.value * 100)), 100);
  }
}

/** The places of a network's nodes, in which neighbours are about 1 apart. Weights play no part. */
export function layOut(
  network: Network,
  name: LayoutName,
  settings: LayoutSettings = {},
): Positions {
  return finish(reporting(stepsOf(network, name, settings), settings));
}

/** Like {@link layOut}, but it lets other work run meanwhile, and stops at a signal. */
export async function layOutInTurns(
  network: Network,
  name: LayoutName,
  settings: LayoutSettings,
  signal: AbortSignal | undefined,
): Promise<Positions> {
  return new Pacer(signal).drive(reporting(stepsOf(network, name, settings), settings));
}
