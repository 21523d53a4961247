import { groupByKey, membersOf } from "../../numeric/counting-sort.js";
import type { Network } from "../../record/network.js";
import { range } from "../../support/lists.js";
import type { Random } from "../../support/random.js";
import { weakComponents } from "../structure/components.js";
import {
  atOrigin,
  boundsOf,
  type ConnectedLayout,
  type LayoutSteps,
  type Positions,
  withUnitEdgeLength,
} from "./positions.js";

const GAP = 1;

interface Component {
  readonly members: Int32Array;
  /** Its nodes are numbered by their index in `members`. */
  readonly subgraph: Network;
}

interface ComponentLayout {
  readonly members: Int32Array;
  readonly positions: Positions;
}

/** Lays out each component by itself, and packs them side by side. */
export function* layOutByComponent(
  network: Network,
  layout: ConnectedLayout,
  random: Random,
): LayoutSteps {
  const layouts: ComponentLayout[] = [];
  let nodesDone = 0;
  for (const { members, subgraph } of componentsOf(network)) {
    const steps = members.length > 2 ? layout(subgraph, random) : lineLayout(members.length);
    let step = steps.next();
    while (!step.done) {
      yield (nodesDone + step.value * members.length) / network.nodeCount;
      step = steps.next();
    }
    layouts.push({ members, positions: withUnitEdgeLength(step.value, subgraph) });
    nodesDone += members.length;
  }
  return packOnShelves(layouts, network.nodeCount);
}

function* lineLayout(nodeCount: number): LayoutSteps {
  yield 1;
  return { x: Float64Array.from(range(nodeCount)), y: new Float64Array(nodeCount) };
}

function* componentsOf(network: Network): Generator<Component> {
  const { count, groups } = weakComponents(network);
  const edgeGroups = network.from.map((node) => groups[node]);
  const nodesByComponent = groupByKey(groups, count);
  const edgesByComponent = groupByKey(edgeGroups, count);
  const localIndex = new Int32Array(network.nodeCount);
  for (let component = 0; component < count; component++) {
    const members = membersOf(nodesByComponent, component);
    const edges = membersOf(edgesByComponent, component);
    members.forEach((node, index) => (localIndex[node] = index));
    const from = edges.map((edge) => localIndex[network.from[edge]]);
    const to = edges.map((edge) => localIndex[network.to[edge]]);
    yield { members, subgraph: { directed: false, nodeCount: members.length, from, to } };
  }
}

/** Packs the bounding boxes into a roughly square area, by next-fit decreasing height. */
function packOnShelves(layouts: readonly ComponentLayout[], nodeCount: number): Positions {
  const boxes = layouts
    .map((layout) => ({ ...layout, ...boundsOf(layout.positions) }))
    .sort((a, b) => b.height - a.height || b.width - a.width);
  const area = boxes.reduce((total, box) => total + (box.width + GAP) * (box.height + GAP), 0);
  const shelfWidth = boxes.reduce((max, box) => Math.max(max, box.width), 1.2 * Math.sqrt(area));
  const packed = atOrigin(nodeCount);
  let left = 0;
  let top = 0;
  let shelfHeight = 0;
  for (const box of boxes) {
    if (left + box.width > shelfWidth) {
      left = 0;
      top = top - shelfHeight - GAP;
      shelfHeight = 0;
    }
    box.members.forEach((node, at) => {
      packed.x[node] = left + box.positions.x[at] - box.left;
      packed.y[node] = top - box.height + box.positions.y[at] - box.bottom;
    });
    left += box.width + GAP;
    shelfHeight = Math.max(shelfHeight, box.height);
  }
  return packed;
}
